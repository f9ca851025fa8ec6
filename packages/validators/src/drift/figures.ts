// A figure against the same figure of the reference.
import { defineValidator, type Expr, expr, type Value, type Verdict, z } from "@truthound/core";
import { highest, NUMBERS } from "../shared/methods.ts";
import { share } from "../shared/options.ts";
import { holds, toleranceOption } from "../shared/relation.ts";
import { tidy, tooFew, verdictOf } from "../shared/statistic.ts";
import { say } from "./messages.ts";
import { type DriftContext, shiftExamples, sideOptions, sidesOf } from "./sides.ts";

type Tolerance = number | string;

export interface Move {
  readonly statistic: string;
  readonly before: Value;
  readonly after: Value;
}

const readable = (value: Value): Value => (typeof value === "number" ? Number(value.toPrecision(7)) : value);
const gapOf = ({ before, after }: Move): number => Math.abs(Number(after) - Number(before)) || 0;

/** Reports the figure that moved furthest, among those that broke the tolerance if any did. */
export function judgeMoves(moves: readonly Move[], tolerance: Tolerance, reference: string): Verdict | undefined {
  const known = moves.filter(({ before }) => before !== null);
  // A hair of slack, since 0.35 − 0.3 is over 0.05 in floating point.
  const slack = typeof tolerance === "number" && Number.isFinite(tolerance) ? tolerance * (1 + 1e-12) : tolerance;
  const broken = known.filter(({ before, after }) => !holds(after, "=", before, slack, "float"));
  const move = highest(broken.length > 0 ? broken : known, gapOf);
  if (!move) return undefined;
  const { statistic, before, after } = move;
  const words = {
    statistic,
    reference,
    before: readable(before),
    after: readable(after),
    tolerance: readable(tolerance),
  };
  return verdictOf(broken.length === 0, say("moved", words), after);
}

type Figures<Options> = (column: Expr, options: Options) => Readonly<Record<string, Expr>>;

/** `least` is how many values the reference needs to have such a figure. */
function comparing<Options extends { tolerance: Tolerance }>(
  figures: Figures<Options>,
  least: number,
  toleranceOf = (options: Options, _moves: readonly Move[]): Tolerance => options.tolerance,
) {
  return {
    category: "drift",
    needs(context: DriftContext<Options>) {
      const { own, theirs, other } = sidesOf(context);
      const before = Object.entries(figures(theirs, context.options));
      return {
        ...figures(own, context.options),
        ...Object.fromEntries(before.map(([name, figure]) => [`reference ${name}`, other.measure(figure)])),
      };
    },
    judge(measured: Readonly<Record<string, Value>>, { column, options }: DriftContext<Options>): Verdict {
      const moves = Object.keys(figures(column, options)).map((statistic) => ({
        statistic,
        before: measured[`reference ${statistic}`] ?? null,
        after: measured[statistic] ?? null,
      }));
      return judgeMoves(moves, toleranceOf(options, moves), options.reference.toJSON()) ?? tooFew(least - 1, least);
    },
  };
}

const withTolerance = (fallback: Tolerance, whole = "the reference's") => ({
  ...sideOptions(),
  tolerance: toleranceOption()
    .default(fallback)
    .describe(`How far it may move: a number, or a percentage of ${whole} such as "5%".`),
});

export const meanDrift = defineValidator({
  name: "mean_drift",
  description: "Fails when the mean is further from the reference's than the tolerance.",
  perColumn: NUMBERS,
  options: () => z.object(withTolerance("10%")),
  ...comparing((column) => ({ mean: expr.mean(column) }), 1),
  examples: shiftExamples(),
});

export const varianceDrift = defineValidator({
  name: "variance_drift",
  description: "Fails when the variance is further from the reference's than the tolerance.",
  perColumn: NUMBERS,
  options: () => z.object(withTolerance("40%")),
  ...comparing((column) => ({ variance: expr.variance(column) }), 2),
  examples: shiftExamples(),
});

export const quantileDrift = defineValidator({
  name: "quantile_drift",
  description: "Fails when a quantile is further from the reference's than the tolerance.",
  perColumn: NUMBERS,
  options: () =>
    z.object({
      ...withTolerance("15%"),
      quantiles: z.array(share()).min(1).max(100).readonly().default([0.25, 0.5, 0.75]).describe("Which quantiles."),
    }),
  ...comparing<{ tolerance: Tolerance; quantiles: readonly number[] }>(
    (column, { quantiles }) =>
      Object.fromEntries(quantiles.map((at) => [`p${tidy(at * 100)}`, expr.quantile(column, at)])),
    1,
  ),
  examples: shiftExamples(),
});

export const rangeDrift = defineValidator({
  name: "range_drift",
  description: "Fails when the minimum or maximum is further from the reference's than the tolerance.",
  perColumn: NUMBERS,
  options: () => z.object(withTolerance("10%", "the reference's range")),
  ...comparing(
    (column) => ({ min: expr.min(expr.asFloat(column)), max: expr.max(expr.asFloat(column)) }),
    1,
    ({ tolerance }, [min, max]) =>
      typeof tolerance === "number"
        ? tolerance
        : ((Number(max?.before) - Number(min?.before)) * Number.parseFloat(tolerance)) / 100,
  ),
  examples: shiftExamples(),
});

const nulls = { sources: { before: { x: [1, 2, 3, null] } }, options: { column: "x", reference: "before" } };

export const nullRateDrift = defineValidator({
  name: "null_rate_drift",
  description: "Fails when the share of nulls is further from the reference's than the tolerance.",
  perColumn: {},
  options: () => z.object(withTolerance(0.05)),
  ...comparing((column) => ({ null_rate: expr.divide(expr.count(expr.isNull(column)), expr.count()) }), 1),
  examples: {
    pass: [{ table: { x: [null, 7, 8, 9] }, ...nulls }],
    fail: [{ table: { x: [null, 7] }, ...nulls, observedValue: 0.5 }],
  },
});
