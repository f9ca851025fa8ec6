import { defineValidator, type Example, type Expr, expr, z } from "@truthound/core";
import { inEnglish, NUMERIC_KINDS, ORDERED_KINDS } from "@truthound/core/internal";
import { anyBounds, boundOptions, checkBounds, numericLimit, within } from "../shared/bounds.ts";
import { judgeStatistic } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const numericBounds = z.object(boundOptions(numericLimit())).superRefine(checkBounds);
const orderedBounds = anyBounds();

function examplesOf(observedValue: number, extra: object = {}): { pass: Example[]; fail: Example[] } {
  const table = { x: [2, 4, null, 9] };
  return {
    pass: [
      {
        table,
        options: { column: "x", ...extra, min: Math.floor(observedValue), max: Math.ceil(observedValue) },
        observedValue,
      },
    ],
    fail: [
      { table, options: { column: "x", ...extra, max: 1 }, observedValue },
      { table: { x: [null] }, options: { column: "x", ...extra, min: 0 }, observedValue: null },
    ],
  };
}

/** `example` is the statistic of 2, 4 and 9. An `ordered` statistic also takes dates, times and text. */
function statistic<const Name extends string>(
  name: Name,
  code: Parameters<typeof say>[0],
  of: (column: Expr) => Expr,
  example: number,
  ordered = false,
) {
  return defineValidator({
    name,
    category: "aggregate",
    description: `Fails when the ${inEnglish(say(code))} is out of bounds.`,
    perColumn: { accepts: ordered ? ORDERED_KINDS : NUMERIC_KINDS },
    options: (ordered ? orderedBounds : numericBounds) as typeof orderedBounds,
    needs({ column, options }) {
      // Built only so that bounds of another type than the column's are refused now.
      within(column, options);
      return { value: of(column) };
    },
    judge: ({ value }, { column, options }) => judgeStatistic(say(code), value, of(column).type, options),
    examples: examplesOf(example),
  });
}

export const meanBetween = statistic("mean_between", "mean", expr.mean, 5);
export const medianBetween = statistic("median_between", "median", (column) => expr.quantile(column, 0.5), 4);
export const stdBetween = statistic("std_between", "std", expr.std, Math.sqrt(13));
export const varianceBetween = statistic("variance_between", "variance", expr.variance, 13);
export const sumBetween = statistic("sum_between", "sum", expr.sum, 15);
export const minBetween = statistic("min_between", "min", expr.min, 2, true);
export const maxBetween = statistic("max_between", "max", expr.max, 9, true);

export const quantileBetween = defineValidator({
  name: "quantile_between",
  aliases: ["quantile"],
  category: "aggregate",
  description: "Fails when the linearly interpolated quantile is out of bounds.",
  perColumn: { accepts: NUMERIC_KINDS },
  options: () =>
    numericBounds.safeExtend({ quantile: z.number().min(0).max(1).describe("From 0 to 1: 0.5 is the median.") }),
  needs: ({ column, options }) => ({ value: expr.quantile(column, options.quantile) }),
  judge: ({ value }, { options }) =>
    judgeStatistic(say("quantile", { quantile: options.quantile }), value, { kind: "float" }, options),
  examples: examplesOf(6.5, { quantile: 0.75 }),
});
