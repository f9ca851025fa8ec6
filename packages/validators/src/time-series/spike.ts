import { defineValidator, expr, type Row, z } from "@truthound/core";
import { spikeScores } from "@truthound/stats/internal";
import { series, thresholdOption } from "../shared/methods.ts";
import { isCounted, tooFew } from "../shared/statistic.ts";
import { daily, localTime, timeValue } from "./axis.ts";
import { fetchSeries, numberColumn, numbersOf, type Series, type SeriesContext, seriesOptions } from "./fetched.ts";
import { say } from "./messages.ts";

const LEAST_POINTS = 5;

function findSpikes(points: Series, { options, resolve }: SeriesContext<{ points: number; threshold: number }>) {
  const { times, values } = points;
  const [time, scores] = [resolve(options.time), spikeScores(numbersOf(points), options.points)];
  const isSpike = (score: number): boolean => score > options.threshold;
  const flagged: Row[] = [];
  // Rows that agree in time and value cannot be told apart, so they fail together.
  for (let from = 0, to = 1, spiked = false; to <= times.length; to++) {
    spiked ||= isSpike(scores[to - 1] as number);
    if (times[to] === times[from] && values[to] === values[from]) continue;
    if (spiked) flagged.push([timeValue(times[from] as number, time), values[from] ?? null, to - from]);
    [from, spiked] = [to, false];
  }
  const first = times[scores.findIndex(isSpike)];
  return {
    count: times.length,
    flagged: times.length < LEAST_POINTS ? [] : flagged,
    observedValue: scores.reduce((most, score) => Math.max(most, score), 0),
    note: first === undefined ? undefined : say("firstAt", { time: localTime(first, time, options.timeZone) }),
  };
}

const wave = series(12, (i) => 10 + (i % 3));
const options = { time: "at", column: "value" };

export const timeseriesSpike = defineValidator({
  name: "timeseries_spike",
  category: "time-series",
  description: "Fails when a number's MAD score among its neighbours tops the threshold.",
  options: () =>
    z.object({
      ...seriesOptions(),
      points: z.int().min(LEAST_POINTS).max(1001).default(21).describe("The size of the window around a point."),
      threshold: thresholdOption(3.5, "The highest MAD score."),
    }),
  needs: (context) => ({
    found: fetchSeries(context, isCounted(numberColumn(context)), (points) => findSpikes(points, context)),
  }),
  rows(context) {
    const [time, value] = [context.resolve(context.options.time), numberColumn(context)];
    return {
      problem: say("spike"),
      values: [time, value],
      blames: value,
      applies: expr.and(expr.isNotNull(time), isCounted(value)),
      failingValues: ({ found }) => found.flagged,
      figures: ({ found: { observedValue, note } }) => ({ observedValue, note }),
    };
  },
  judge: ({ found }) => (found.count < LEAST_POINTS ? tooFew(found.count, LEAST_POINTS) : undefined),
  examples: {
    pass: [{ table: daily(wave), options }],
    fail: [{ table: daily(wave.with(5, 40)), options, unexpectedCount: 1 }],
  },
});
