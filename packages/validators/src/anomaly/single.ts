// Anomalies within one column.
import { batches, defineValidator, type Expr, expr, option, type Row, type Value, z } from "@truthound/core";
import { LEAST_FOR_GRUBBS, MAD_FACTOR, MEAN_DEVIATION_FACTOR, repeatedGrubbs } from "@truthound/stats/internal";
import { referenceOption } from "../shared/link.ts";
import { NUMBERS, series, thresholdOption } from "../shared/methods.ts";
import { share } from "../shared/options.ts";
import { isCounted, tooFew } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const LEAST_VALUES = 4;

const usual = [10, 11, 12, 12, 13, 14, 15, 11];
const examples = {
  pass: [{ table: { weight: [...usual, null] }, options: { column: "weight" } }],
  fail: [{ table: { weight: [...usual, 90, -900] }, options: { column: "weight" }, unexpectedCount: 2 }],
};

export const madAnomaly = defineValidator({
  name: "mad_anomaly",
  category: "anomaly",
  description:
    "Fails when 0.6745 × a number's distance from the median ÷ the median such distance tops the threshold. Where that median is 0, the mean distance stands in.",
  perColumn: NUMBERS,
  options: () => z.object({ threshold: thresholdOption(3.5, "The highest MAD score.") }),
  needs: ({ column }) => ({ count: expr.count(isCounted(column)) }),
  rows({ column, options }) {
    const value = expr.asFloat(column);
    const among = (figure: Parameters<typeof expr.over>[0]): Expr =>
      expr.over(expr.filtered(figure, expr.isFiniteNumber(value)));
    const distance = expr.abs(expr.subtract(value, among(expr.quantile(value, 0.5))));
    const mad = among(expr.quantile(distance, 0.5));
    const unit = expr.caseWhen(
      [[expr.gt(mad, 0), expr.divide(mad, MAD_FACTOR)]],
      expr.multiply(among(expr.mean(distance)), MEAN_DEVIATION_FACTOR),
    );
    return {
      problem: say("anomalous", { method: "mad_anomaly" }),
      fails: expr.or(
        expr.gt(distance, expr.multiply(unit, options.threshold)),
        expr.gt(expr.abs(value), Number.MAX_VALUE),
      ),
    };
  },
  judge: ({ count }) => (Number(count) < LEAST_VALUES ? tooFew(Number(count), LEAST_VALUES) : undefined),
  examples,
});

/** `counted` holds each distinct value with its number of rows. */
function grubbsOf(counted: readonly (readonly [Value, number])[], alpha: number) {
  const finite = counted.filter(([value]) => Number.isFinite(Number(value)));
  const values = new Float64Array(finite.reduce((rows, [, count]) => rows + count, 0));
  let filled = 0;
  for (const [value, count] of finite) {
    values.fill(Number(value), filled, filled + count);
    filled += count;
  }
  const { score, pValue, kept } = repeatedGrubbs(values.sort(), alpha);
  const [low = 0, high = 0] = [kept[0], kept.at(-1)];
  const removed: Row[] = counted.filter(([value]) => Number(value) < low || Number(value) > high);
  return { count: values.length, score, pValue, removed };
}

export const grubbsTest = defineValidator({
  name: "grubbs_test",
  category: "anomaly",
  description: "Fails when repeated two-sided Grubbs tests remove a number. They assume a normal distribution.",
  perColumn: NUMBERS,
  options: () =>
    z.object({ alpha: z.number().gt(0).lt(1).default(0.05).describe("The significance level of each test.") }),
  needs: ({ column, options }) => ({
    found: batches({
      values: [column],
      where: isCounted(column),
      distinct: true,
      start() {
        const counted: [Value, number][] = [];
        return {
          add: ([value = null], count) => void counted.push([value, count]),
          finish: () => grubbsOf(counted, options.alpha),
        };
      },
    }),
  }),
  rows: () => ({
    problem: say("anomalous", { method: "grubbs_test" }),
    failingValues: ({ found }) => (found.count < LEAST_FOR_GRUBBS ? [] : found.removed),
    figures: ({ found }) => ({ observedValue: found.score, pValue: found.pValue }),
  }),
  judge: ({ found }) => (found.count < LEAST_FOR_GRUBBS ? tooFew(found.count, LEAST_FOR_GRUBBS) : undefined),
  examples,
});

const rest = {
  sources: { before: { weight: series(11, (i) => i * 10) } },
  options: { column: "weight", reference: "before", quantiles: [0.1, 0.9] },
};

export const percentileAnomaly = defineValidator({
  name: "percentile_anomaly",
  category: "anomaly",
  description: "Fails when a number is outside two quantiles of the reference.",
  perColumn: NUMBERS,
  options: () =>
    z.object({
      reference: referenceOption(),
      referenceColumn: option.column().optional().describe("The column in the reference. Default: the same name."),
      quantiles: z
        .tuple([share(), share()])
        .refine(([low, high]) => low < high, "give the lower quantile, then a greater one.")
        .readonly()
        .default([0.001, 0.999])
        .describe("The lower and the upper quantile."),
    }),
  needs({ options, reference, columnInfo }) {
    const other = reference(options.reference);
    return { count: other.measure(expr.count(isCounted(other.resolve(options.referenceColumn ?? columnInfo.name)))) };
  },
  rows({ column, columnInfo, options, reference }) {
    const other = reference(options.reference);
    const [value, theirs] = [expr.asFloat(column), other.resolve(options.referenceColumn ?? columnInfo.name)];
    const at = (quantile: number): Expr =>
      other.lookup([], expr.filtered(expr.quantile(theirs, quantile), expr.isFiniteNumber(theirs)));
    const [low, high] = options.quantiles;
    return {
      problem: say("outsideQuantiles", { low, high, reference: other.name }),
      fails: expr.not(expr.and(expr.ge(value, at(low)), expr.le(value, at(high)))),
    };
  },
  judge: ({ count }) => (Number(count) < LEAST_VALUES ? tooFew(Number(count), LEAST_VALUES) : undefined),
  examples: {
    pass: [{ table: { weight: [11, 89, null] }, ...rest }],
    fail: [{ table: { weight: [9, 50, 91] }, ...rest, unexpectedCount: 2 }],
  },
});
