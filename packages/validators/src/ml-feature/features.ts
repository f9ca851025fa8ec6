// How features stand to each other.
import { defineValidator, expr, tallies, z } from "@truthound/core";
import { labelOf } from "@truthound/core/internal";
import { varianceInflation } from "@truthound/stats/internal";
import { correlationNeeds, correlationsOf } from "../shared/correlations.ts";
import {
  CONSTANT,
  highest,
  NO_COLUMNS,
  numericColumns,
  numericColumnsOption,
  numericNames,
  series,
  thresholdOption,
} from "../shared/methods.ts";
import { allColumns, chosenColumns, share } from "../shared/options.ts";
import { judgeNumber, tidy, tooFew, verdictOf } from "../shared/statistic.ts";
import { say } from "./messages.ts";

/** Fewer points always lie close to a line. */
const LEAST_ROWS = 4;

export const featureNullImpact = defineValidator({
  name: "feature_null_impact",
  category: "ml-feature",
  description: "Fails when two columns' patterns of nulls correlate, in either direction, more than the threshold.",
  options: () =>
    z.object({ columns: allColumns(), threshold: share().default(0.7).describe("The strongest correlation.") }),
  needs: (context) => ({ patterns: tallies({ by: chosenColumns(context).map(expr.isNull) }) }),
  judge({ patterns }, context) {
    const names = chosenColumns(context).map(labelOf);
    const together = names.map(() => new Float64Array(names.length));
    let rows = 0;
    for (const pattern of patterns) {
      const [count, nulls] = [Number(pattern.at(-1)), [...names.keys()].filter((column) => pattern[column])];
      rows += count;
      for (const counts of nulls.flatMap((left) => [together[left] ?? []]))
        for (const right of nulls) counts[right] = Number(counts[right]) + count;
    }
    const both = (left: number, right: number): number => together[left]?.[right] ?? 0;
    const partly = [...names.keys()].filter((column) => both(column, column) > 0 && both(column, column) < rows);
    const pairs = partly.flatMap((right, i) =>
      partly.slice(0, i).map((left) => {
        const [a, b] = [both(left, left), both(right, right)];
        const size = Math.abs(rows * both(left, right) - a * b) / Math.sqrt(a * (rows - a) * b * (rows - b));
        return { left: names[left], right: names[right], size: tidy(size) };
      }),
    );
    const worst = highest(pairs, ({ size }) => size);
    if (!worst) return verdictOf(true, say("noNullPairs"), 0);
    return judgeNumber(say("nullCorrelation", worst), worst.size, { max: context.options.threshold });
  },
  examples: {
    pass: [{ table: { a: [1, null, 3, null], b: [1, 2, null, null] }, observedValue: 0 }],
    fail: [{ table: { a: [1, null, 3, null], b: ["x", null, "y", null] }, observedValue: 1 }],
  },
});

export const featureScale = defineValidator({
  name: "feature_scale",
  category: "ml-feature",
  description: "Fails when the widest column's range ÷ the narrowest range other than 0 is over `max`.",
  options: () =>
    z.object({
      columns: numericColumnsOption(),
      max: z.number().min(1).default(100).describe("The largest ratio."),
    }),
  needs: (context) =>
    Object.fromEntries(
      numericColumns(context).map((column, i) => [i, expr.subtract(expr.max(column), expr.min(column))]),
    ),
  judge(measured, context) {
    const all = numericNames(context).map((name, i) => ({ name, range: Number(measured[i]) }));
    const ranges = all.filter(({ range }) => range > 0).sort((a, b) => b.range - a.range || 0);
    const [widest, narrowest] = [ranges[0], ranges.at(-1)];
    if (!widest || !narrowest || widest === narrowest) return all.length < 2 ? NO_COLUMNS : CONSTANT;
    const name = say("scale", { left: widest.name, right: narrowest.name });
    return judgeNumber(name, tidy(widest.range / narrowest.range), { max: context.options.max });
  },
  examples: {
    pass: [{ table: { age: [20, 60], rooms: [1, 5], flat: [1, 1] }, observedValue: 10 }],
    fail: [{ table: { age: [20, 60], income: [0, 80_000] }, observedValue: 2000 }],
  },
});

const x = [1, 2, 3, 4, 5, 6];
const unrelated = { x, y: [2, 6, 1, 5, 3, 4] };

export const featureCorrelationMatrix = defineValidator({
  name: "feature_correlation_matrix",
  category: "ml-feature",
  description: "Fails when a pair of columns' absolute Pearson correlation tops the threshold.",
  options: () =>
    z.object({
      columns: numericColumnsOption(),
      threshold: share().default(0.9).describe("The strongest correlation."),
    }),
  needs: (context) => correlationNeeds(numericColumns(context)),
  judge(measured, context) {
    const names = numericNames(context);
    if (names.length < 2) return NO_COLUMNS;
    const pairs = correlationsOf(measured, names.length);
    const known = pairs.filter(({ count, coefficient }) => count >= LEAST_ROWS && !Number.isNaN(coefficient));
    const worst = highest(known, ({ coefficient }) => Math.abs(coefficient));
    const most = highest(pairs, ({ count }) => count)?.count ?? 0;
    if (!worst) return most < LEAST_ROWS ? tooFew(most, LEAST_ROWS) : CONSTANT;
    const name = say("correlation", { left: names[worst.left], right: names[worst.right] });
    return judgeNumber(name, Math.abs(worst.coefficient), { max: context.options.threshold });
  },
  examples: { pass: [{ table: unrelated }], fail: [{ table: { x, y: [12, 10, 8, 6, 4, null] }, observedValue: 1 }] },
});

export const multicollinearity = defineValidator({
  name: "multicollinearity",
  aliases: ["vif"],
  category: "ml-feature",
  description:
    "Fails when a column's variance inflation factor tops the threshold. It leaves out rows with a null, and constant columns.",
  options: () => z.object({ columns: numericColumnsOption(), threshold: thresholdOption(10, "The highest factor.") }),
  needs(context) {
    const columns = numericColumns(context);
    return correlationNeeds(columns, "", expr.and(...columns.map(expr.isFiniteNumber)));
  },
  judge(measured, context) {
    const names = numericNames(context);
    if (names.length < 2) return NO_COLUMNS;
    const pairs = correlationsOf(measured, names.length);
    const rows = pairs[0]?.count ?? 0;
    if (rows < names.length + 2) return tooFew(rows, names.length + 2);
    const known = new Map(pairs.map(({ left, right, coefficient }) => [`${left} ${right}`, coefficient || 0]));
    if (pairs.every(({ coefficient }) => Number.isNaN(coefficient))) return CONSTANT;
    const factors = varianceInflation(
      series(names.length, (i) => series(names.length, (j) => known.get(`${Math.min(i, j)} ${Math.max(i, j)}`) ?? 1)),
    ).map(tidy);
    const worst = Math.max(...factors);
    return judgeNumber(say("inflation", { column: names[factors.indexOf(worst)] }), worst, {
      max: context.options.threshold,
    });
  },
  examples: { pass: [{ table: unrelated }], fail: [{ table: { ...unrelated, sum: [3, 8, 4, 9, 8, 10] } }] },
});
