// Drift in how columns go together.
import { type BatchesNeed, batches, defineValidator, type Expr, expr, z } from "@truthound/core";
import { LEAST_VALUES, MMD_ROWS, maximumMeanDiscrepancy, PointList, type Points } from "@truthound/stats/internal";
import { correlationNeeds, correlationsOf } from "../shared/correlations.ts";
import { referenceOption } from "../shared/link.ts";
import {
  CONSTANT,
  highest,
  NO_COLUMNS,
  numericColumns,
  numericColumnsOption,
  numericNames,
  seedOption,
  series,
  thresholdOption,
} from "../shared/methods.ts";
import { toleranceOption } from "../shared/relation.ts";
import { judgeNumber, tooFew } from "../shared/statistic.ts";
import { judgeMoves } from "./figures.ts";
import { say } from "./messages.ts";

const pointsOf = (values: readonly Expr[]): BatchesNeed<Points> =>
  batches({ values, start: () => new PointList(values.length) });

const rising = { x: series(12, (i) => i), y: series(12, (i) => i + (i % 3)) };
const rest = { sources: { before: rising }, options: { reference: "before" } };
const examples = {
  pass: [{ table: rising, ...rest }],
  fail: [{ table: { x: rising.x, y: rising.y.toReversed() }, ...rest }],
};

export const mmd = defineValidator({
  name: "mmd",
  category: "drift",
  description: `Fails when the columns' joint maximum mean discrepancy from the reference tops the threshold. It takes a seeded sample of ${MMD_ROWS} rows from each side.`,
  options: () =>
    z.object({
      reference: referenceOption(),
      columns: numericColumnsOption(),
      threshold: thresholdOption(0.1, "The highest discrepancy."),
      bandwidth: z
        .number()
        .positive()
        .default(1)
        .describe("The Gaussian kernel's width, in the reference's standard deviations."),
      seed: seedOption(),
    }),
  needs(context) {
    const other = context.reference(context.options.reference);
    const theirs = numericNames(context).map((name) => expr.asFloat(other.resolve(name)));
    const needs = { current: pointsOf(numericColumns(context)), baseline: other.measure(pointsOf(theirs)) };
    return theirs.length > 0 ? needs : ({} as typeof needs);
  },
  judge({ baseline, current }, { options }) {
    if (!current) return NO_COLUMNS;
    const fewer = Math.min(baseline.count, current.count);
    if (fewer < LEAST_VALUES) return tooFew(fewer, LEAST_VALUES);
    const name = say("score", { method: "mmd", reference: options.reference.toJSON() });
    return judgeNumber(
      Math.max(baseline.count, current.count) > MMD_ROWS ? say("ofSample", { name, rows: MMD_ROWS }) : name,
      maximumMeanDiscrepancy(baseline, current, options.bandwidth, options.seed),
      { max: options.threshold },
    );
  },
  examples,
});

export const correlationDrift = defineValidator({
  name: "correlation_drift",
  category: "drift",
  description: "Fails when a pair's Pearson coefficient is further from the reference's than the tolerance.",
  options: () =>
    z.object({
      reference: referenceOption(),
      columns: numericColumnsOption(),
      tolerance: toleranceOption().default(0.2).describe("How far a coefficient may move."),
    }),
  needs(context) {
    const other = context.reference(context.options.reference);
    const theirs = Object.entries(correlationNeeds(numericNames(context).map(other.resolve), "reference "));
    return {
      ...correlationNeeds(numericColumns(context)),
      ...Object.fromEntries(theirs.map(([name, need]) => [name, other.measure(need)])),
    };
  },
  judge(measured, context) {
    const names = numericNames(context);
    if (names.length < 2) return NO_COLUMNS;
    const before = correlationsOf(measured, names.length, "reference ");
    const pairs = correlationsOf(measured, names.length);
    const most = highest(pairs, ({ count }) => count)?.count ?? 0;
    if (most < LEAST_VALUES) return tooFew(most, LEAST_VALUES);
    // A column that has become constant goes with nothing any more.
    const moves = pairs.map(({ left, right, coefficient }, i) => ({
      statistic: `r(${names[left]}, ${names[right]})`,
      before: Number.isNaN(before[i]?.coefficient) ? null : (before[i]?.coefficient ?? null),
      after: coefficient || 0,
    }));
    return judgeMoves(moves, context.options.tolerance, context.options.reference.toJSON()) ?? CONSTANT;
  },
  examples,
});
