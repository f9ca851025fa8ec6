// Whether the series covers the time that it should, and evenly.
import { ConfigurationError, defineValidator, type Expr, expr, option, tallies, type Value, z } from "@truthound/core";
import { formatCount, parseDuration, parseMoment, subtractDuration, toInstant } from "@truthound/core/internal";
import { madScore, spreadOf } from "@truthound/stats/internal";
import { instantOf } from "../shared/clock.ts";
import { series, thresholdOption } from "../shared/methods.ts";
import { share } from "../shared/options.ts";
import { judgeNumber, tooFew, verdictOf } from "../shared/statistic.ts";
import { type AxisContext, axisOptions, DAY, localTime, march, medianStep, microsOf, onClock, stepOf } from "./axis.ts";
import { say } from "./messages.ts";
import { periodsOf } from "./periods.ts";
import { intervalOption, positiveDuration } from "./steps.ts";

const LEAST_PERIODS = 5;
const MOST_PERIODS = 10_000_000;

type Span = { readonly start?: string; readonly end?: string };
type SpanContext = AxisContext<Span & { interval?: string }>;
type Figures = Readonly<Record<string, Value>>;

function inOrder({ start, end }: Span): boolean {
  const [from, to] = [start, end].map((text) => (text === undefined ? undefined : parseMoment(text)));
  return !from || !to || toInstant(from) <= toInstant(to);
}

const OUT_OF_ORDER = { error: '"start" is after "end". Swap them.' };

const instantsOf = ({ options: { start, end, timeZone } }: SpanContext): (number | undefined)[] =>
  [start, end].map((text) => (text === undefined ? undefined : instantOf(text, timeZone) * 1000));

const between = (value: Expr, [low, high]: readonly (number | undefined)[]): Expr =>
  expr.and(
    expr.isNotNull(value),
    low === undefined ? undefined : expr.ge(value, expr.asFloat(low)),
    high === undefined ? undefined : expr.le(value, expr.asFloat(high)),
  );

interface Coverage {
  readonly needs: Record<string, Expr>;
  count(figures: Figures): { filled: number; periods: number };
}

function byPeriods(context: SpanContext, interval: string): Coverage {
  const instants = instantsOf(context);
  const periods = periodsOf(context.resolve(context.options.time), context.options.timeZone, interval, instants[0]);
  const [start, end] = instants.map((instant) => (instant === undefined ? undefined : periods.ofInstant(instant)));
  const period = expr.caseWhen([[between(periods.ofRow, [start, end]), periods.ofRow]]);
  return {
    needs: { filled: expr.countDistinct(period), first: expr.min(period), last: expr.max(period) },
    count(figures) {
      const [first = 0, last = 0] = [start ?? figures.first, end ?? figures.last].map((each) =>
        Number(each ?? Number.NaN),
      );
      const real = last - first + 1 - periods.within("skipped", first, last).length;
      return { filled: Number(figures.filled), periods: Math.max(real || 0, Number(figures.filled)) };
    },
  };
}

/** With no interval, each step counts as its nearest number of median steps. That suits months, and clocks that wander. */
function bySteps(context: SpanContext): Coverage {
  const { timeZone } = context.options;
  const time = context.resolve(context.options.time);
  const [start, end] = instantsOf(context).map((instant) =>
    instant === undefined || time.type.timeZone ? instant : onClock(instant, timeZone),
  );
  const inside = between(microsOf(time), [start, end]);
  const step = stepOf(time, timeZone, (value) => expr.previous(value, { orderBy: [time], among: inside }));
  const usual = medianStep(expr.caseWhen([[inside, step]]));
  const steps = expr.round(expr.divide(step, usual));
  const figures = {
    usual: expr.max(usual),
    steps: expr.sum(steps),
    taken: expr.count(expr.ge(steps, 1)),
    first: expr.min(microsOf(time)),
    last: expr.max(microsOf(time)),
  };
  return {
    needs: Object.fromEntries(Object.entries(figures).map(([name, figure]) => [name, expr.filtered(figure, inside)])),
    count({ usual: length, steps: all, taken, first, last }) {
      if (first === null) return { filled: 0, periods: 0 };
      // With a lone time there is no step, and any distance is at least one.
      const absent = (gap: number): number =>
        length === null ? Number(gap > 0) : Math.floor(gap / Number(length) + 0.1);
      const atEnds = absent(Number(first) - (start ?? Number(first))) + absent((end ?? Number(last)) - Number(last));
      return { filled: Number(taken) + 1, periods: Number(all) + 1 + atEnds };
    },
  };
}

const coverageOf = (context: SpanContext): Coverage =>
  context.options.interval === undefined ? bySteps(context) : byPeriods(context, context.options.interval);

export const timeseriesCompleteness = defineValidator({
  name: "timeseries_completeness",
  aliases: ["date_part_coverage", "table_update_frequency"],
  category: "time-series",
  description: "Fails when too small a share of the periods from `start` to `end` has rows.",
  options: () =>
    z
      .object({
        ...axisOptions(),
        interval: intervalOption(),
        start: option.instant().optional().describe("Where the first period starts. Default: the first time."),
        end: option.instant().optional().describe("A time in the last period. Default: the last time."),
        min: share().default(1).describe("The least share."),
      })
      .refine(inOrder, OUT_OF_ORDER),
  needs: (context) => coverageOf(context).needs,
  judge(figures, context) {
    const { filled, periods } = coverageOf(context).count(figures);
    return judgeNumber(say("covered", { filled, periods }), filled / periods, { min: context.options.min });
  },
  examples: {
    pass: [{ table: { at: march(2, 1, 3, 3) }, options: { time: "at" }, observedValue: 1 }],
    fail: [
      { table: { at: march(1, 2, 4) }, options: { time: "at", interval: "1d", end: "2025-03-05" }, observedValue: 0.6 },
      { table: { at: march(1, 2, 3, 5) }, options: { time: "at" }, observedValue: 0.8 },
    ],
  },
});

function extentNeeds({ options, resolve }: AxisContext): Record<"first" | "last", Expr> {
  const micros = microsOf(resolve(options.time));
  return { first: expr.min(micros), last: expr.max(micros) };
}

export const timeseriesDateRange = defineValidator({
  name: "timeseries_date_range",
  category: "time-series",
  description: "Fails when the series starts after `start` or ends before `end`.",
  options: () =>
    z
      .object({
        ...axisOptions(),
        start: option.instant().optional().describe("The series must have begun by then."),
        end: option.instant().optional().describe("The series must reach this."),
        tolerance: option.duration().default("0s").describe("How late it may start, and how early it may end."),
      })
      .refine(({ start, end }) => (start ?? end) !== undefined, { error: 'Give "start", "end" or both.' })
      .refine(inOrder, OUT_OF_ORDER),
  needs: extentNeeds,
  judge(extent, context) {
    if (extent.first === null) return verdictOf(false, say("empty"), null);
    const { timeZone, tolerance, start = "…", end = "…" } = context.options;
    const time = context.resolve(context.options.time);
    const [from, to] = instantsOf(context).map((instant) =>
      instant === undefined || time.type.timeZone ? instant : onClock(instant, timeZone),
    );
    const earlier = (micros: number): number =>
      subtractDuration(Math.floor(micros / 1000), parseDuration(tolerance)) * 1000;
    // A date stands for its whole day.
    const reach = Number(extent.last) + (time.type.kind === "date" ? DAY - 1 : 0);
    const passed =
      (from === undefined || earlier(Number(extent.first)) <= from) && (to === undefined || reach >= earlier(to));
    const [first = "", last = ""] = [extent.first, extent.last].map((micros) =>
      localTime(Number(micros), time, timeZone),
    );
    return verdictOf(passed, say("spanExpected", { first, last, start, end }), { first, last });
  },
  examples: {
    pass: [{ table: { at: march(2, 9) }, options: { time: "at", start: "2025-03-01", tolerance: "1d" } }],
    fail: [{ table: { at: march(2, 9) }, options: { time: "at", end: "2025-03-10" } }],
  },
});

const busy = (counts: readonly number[]) => ({
  at: march(...counts.flatMap((count, i) => series(count, () => i + 1))),
});

export const timeseriesVolume = defineValidator({
  name: "timeseries_volume",
  category: "time-series",
  description:
    "Fails when the MAD score of a complete period's row count tops the threshold. Empty periods count, and a first or last period that may be partial does not.",
  options: () =>
    z.object({
      ...axisOptions(),
      interval: positiveDuration().describe("The length of a period."),
      threshold: thresholdOption(3.5, "The highest MAD score."),
    }),
  needs(context) {
    const { time, timeZone, interval } = context.options;
    const { ofRow } = periodsOf(context.resolve(time), timeZone, interval);
    return { ...extentNeeds(context), counts: tallies({ by: [ofRow], where: expr.isNotNull(context.resolve(time)) }) };
  },
  judge({ first, last, counts }, { options, resolve, now }) {
    if (first === null) return tooFew(0, LEAST_PERIODS);
    const time = resolve(options.time);
    const periods = periodsOf(time, options.timeZone, options.interval);
    const tick = time.type.kind === "date" ? DAY : 1;
    const from = periods.ofValue(Number(first) - tick) + 1;
    const reached = periods.ofValue(Number(last) + tick) - 1;
    const to = reached === periods.ofInstant(now * 1000) ? reached - 1 : reached;
    if (to - from > MOST_PERIODS)
      throw new ConfigurationError(
        `The series spans over ${formatCount(MOST_PERIODS)} periods. Give a longer "interval".`,
      );
    const uneven = new Set([...periods.within("skipped", from, to), ...periods.within("repeated", from, to)]);
    const complete = Float64Array.from({ length: to - from + 1 }, (_, i) => from + i).filter(
      (each) => !uneven.has(each),
    );
    if (complete.length < LEAST_PERIODS) return tooFew(complete.length, LEAST_PERIODS);
    const rowsIn = new Map(counts.map(([period, count]) => [Number(period), Number(count)]));
    const spread = spreadOf(complete.map((period) => rowsIn.get(period) ?? 0).sort());
    const scoreOf = (period: number): number => madScore(rowsIn.get(period) ?? 0, spread);
    const worst = complete.reduce((best, period) => (scoreOf(period) > scoreOf(best) ? period : best));
    const name = say("volume", { start: periods.startOf(worst), rows: rowsIn.get(worst) ?? 0, median: spread.median });
    return judgeNumber(name, scoreOf(worst), { max: options.threshold });
  },
  examples: {
    pass: [{ table: busy([4, 5, 4, 3, 5, 4, 1]), options: { time: "at", interval: "1d" } }],
    fail: [{ table: busy([4, 4, 4, 0, 4, 4, 4]), options: { time: "at", interval: "1d" } }],
  },
});
