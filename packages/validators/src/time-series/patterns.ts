// Seasons and trends of the series as a whole.
import { type BatchesNeed, defineValidator, type Expr, type Verdict, z } from "@truthound/core";
import { detrendedAutocorrelation, mannKendall, residualShare, widestBreak } from "@truthound/stats/internal";
import { boundOptions, checkBounds, isGiven } from "../shared/bounds.ts";
import { series, thresholdOption } from "../shared/methods.ts";
import { share } from "../shared/options.ts";
import { isCounted, judgeNumber, tidy, tooFew, verdictOf } from "../shared/statistic.ts";
import { daily, localTime } from "./axis.ts";
import { fetchSeries, numberColumn, numbersOf, type SeriesContext, seriesOptions } from "./fetched.ts";
import { say } from "./messages.ts";

const LEAST_FOR_TREND = 8;

/** Judges the series' numbers, and adds its span to the message. With `holes`, a null keeps its place as NaN. */
function judged(
  context: SeriesContext,
  { least, holes = false }: { least: number; holes?: boolean },
  judge: (values: Float64Array, times: Float64Array) => Verdict,
): { verdict: BatchesNeed<Verdict> } {
  const present: Expr = isCounted(numberColumn(context));
  return {
    verdict: fetchSeries(context, holes ? undefined : present, (points) => {
      const values = numbersOf(points);
      const count = values.reduce((known, value) => known + Number(!Number.isNaN(value)), 0);
      if (count < least) return tooFew(count, least);
      const verdict = judge(values, points.times);
      const [first, last] = [0, -1].map((at) => shownTime(points.times.at(at), context));
      return {
        ...verdict,
        message: say("sentences", { first: verdict.message, second: say("span", { first, last }) }),
      };
    }),
  };
}

const shownTime = (micros: number | undefined, { options, resolve }: SeriesContext): string =>
  localTime(micros ?? 0, resolve(options.time), options.timeZone);

const common = { category: "time-series", judge: ({ verdict }: { verdict: Verdict }) => verdict };
const periodOption = () => z.int().min(2).describe("How many points a season lasts.");

const options = { time: "at", column: "value" };
const [seasonal, jumbled] = [daily(series(16, (i) => (i % 4) * 5 + i)), daily(series(16, (i) => i % 3))];
const seasonExamples = {
  pass: [{ table: seasonal, options: { ...options, period: 4 } }],
  fail: [{ table: jumbled, options: { ...options, period: 4 } }],
};

export const seasonality = defineValidator({
  ...common,
  name: "seasonality",
  description:
    "Fails when the autocorrelation at the period, once a straight line is taken out, is out of bounds. With no bound, `min` is 0.3.",
  options: () =>
    z
      .object({ ...seriesOptions(), period: periodOption(), ...boundOptions(z.number().min(-1).max(1)) })
      .superRefine((bounds, context) => (isGiven(bounds.min) ? checkBounds(bounds, context) : undefined)),
  needs(context) {
    const { period, min, max } = context.options;
    const bounds = isGiven(min) || isGiven(max) ? context.options : { ...context.options, min: 0.3 };
    return judged(context, { least: 2 * period, holes: true }, (values) =>
      judgeNumber(say("autocorrelation", { period }), tidy(detrendedAutocorrelation(values, period)), bounds),
    );
  },
  examples: seasonExamples,
});

export const seasonalDecomposition = defineValidator({
  ...common,
  name: "seasonal_decomposition",
  description: "Fails when a moving average and a fixed season leave too large a share of the variance unexplained.",
  options: () =>
    z.object({
      ...seriesOptions(),
      period: periodOption(),
      max: share().default(0.3).describe("The largest share."),
    }),
  needs(context) {
    const { period, max } = context.options;
    // The moving average takes one period. With a single one left, the season would explain everything.
    return judged(context, { least: 3 * period, holes: true }, (values) =>
      judgeNumber(say("residual"), tidy(residualShare(values, period)), { max }),
    );
  },
  examples: seasonExamples,
});

export const trend = defineValidator({
  ...common,
  name: "trend",
  description:
    "Fails when the Mann-Kendall test finds another direction. With no significant trend, a series is stable.",
  options: () =>
    z.object({
      ...seriesOptions(),
      direction: z.enum(["increasing", "decreasing", "stable"]).describe("The expected direction."),
      alpha: z.number().gt(0).lt(1).default(0.05).describe("The level of the two-sided test."),
    }),
  needs: (context) =>
    judged(context, { least: LEAST_FOR_TREND }, (values, times) => {
      const { direction: wanted, alpha } = context.options;
      const { score, pValue } = mannKendall(times, values);
      const found = pValue >= alpha ? "stable" : score > 0 ? "increasing" : "decreasing";
      const [tau, p] = [score, pValue].map((figure) => Number(figure.toPrecision(4)));
      return { ...verdictOf(found === wanted, say("trend", { found, wanted, tau, p }), score), pValue };
    }),
  examples: {
    pass: [{ table: seasonal, options: { ...options, direction: "increasing" } }],
    fail: [{ table: jumbled, options: { ...options, direction: "increasing" } }],
  },
});

export const trendBreak = defineValidator({
  ...common,
  name: "trend_break",
  description: "Fails when the means of two adjoining stretches differ by too many pooled standard deviations.",
  options: () =>
    z.object({
      ...seriesOptions(),
      points: z.int().min(2).max(1000).default(10).describe("The length of each stretch."),
      threshold: thresholdOption(3, "The largest difference."),
    }),
  needs: (context) =>
    judged(context, { least: 2 * context.options.points }, (values, times) => {
      const { score, at } = widestBreak(values, context.options.points);
      return judgeNumber(say("jump", { time: shownTime(times[at], context) }), score, {
        max: context.options.threshold,
      });
    }),
  examples: {
    pass: [{ table: jumbled, options: { ...options, points: 7 } }],
    fail: [{ table: daily([1, 2, 3, 11, 12, 13]), options: { ...options, points: 3 }, observedValue: 10 }],
  },
});
