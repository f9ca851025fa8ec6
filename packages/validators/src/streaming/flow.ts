// Whether events keep coming.
import { defineValidator, type Expr, expr, option, type TableContext, tallies, z } from "@truthound/core";
import { formatDuration } from "@truthound/core/internal";
import { checkBounds, withinWords } from "../shared/bounds.ts";
import { instantOf } from "../shared/clock.ts";
import { positiveDuration } from "../time-series/steps.ts";
import { arrivalOf, arrivalOption, latest, microsIn, seconds } from "./arrival.ts";
import { say } from "./messages.ts";

export const heartbeat = defineValidator({
  name: "heartbeat",
  category: "streaming",
  description: "Fails when nothing arrives for longer than `maxAge`, between two events or since the last.",
  options: () =>
    z.object({
      maxAge: positiveDuration().describe("The longest silence allowed. On a stream it is checked on a timer."),
      arrivalColumn: arrivalOption(),
      now: option.instant().optional().describe("The time to measure from. Default: the run's start."),
    }),
  stream: { carries: (context) => latest(arrivalOf(context).at), wakesAfter: ({ maxAge }) => microsIn(maxAge) / 1000 },
  needs(context) {
    const { at, order } = arrivalOf(context);
    return { last: expr.max(at), gap: expr.max(expr.subtract(at, expr.previous(at, { orderBy: [order] }))) };
  },
  judge({ last, gap }, { options: { maxAge, now: given }, now }) {
    if (last === null) return { status: "failed", message: say("nothingArrived") };
    const since = (given === undefined ? now : instantOf(given, "UTC")) * 1000 - Number(last);
    const longest = Math.max(since, Number(gap), 0);
    return {
      status: longest > microsIn(maxAge) ? "failed" : "passed",
      message: say("silence", { longest: formatDuration(longest / 1000), maxAge }),
      observedValue: longest / 1000,
    };
  },
  examples: {
    pass: [
      {
        table: { seen: seconds(0, 10, 20) },
        options: { maxAge: "10s", arrivalColumn: "seen", now: "2025-03-01T00:00:25Z" },
      },
    ],
    fail: [
      {
        table: { seen: seconds(0, 10, 20) },
        options: { maxAge: "10s", arrivalColumn: "seen", now: "2025-03-01T00:00:31Z" },
        observedValue: 11_000,
      },
      {
        table: { seen: seconds(0, 20) },
        options: { maxAge: "10s", arrivalColumn: "seen", now: "2025-03-01T00:00:21Z" },
        observedValue: 20_000,
      },
    ],
  },
});

const periodOf = (context: TableContext<{ window: string; arrivalColumn?: string }>): Expr =>
  expr.floor(expr.divide(arrivalOf(context).at, microsIn(context.options.window)));

export const throughput = defineValidator({
  name: "throughput",
  category: "streaming",
  description: "Fails when the events of a complete window, even an empty one, are too few or too many.",
  options: () =>
    z
      .object({
        window: positiveDuration()
          .default("1m")
          .describe("The length of a window. Windows are counted from 1970 in UTC."),
        arrivalColumn: arrivalOption(),
        min: z.number().min(0).optional().describe("The fewest events in a window."),
        max: z.number().min(0).optional().describe("The most events in a window."),
      })
      .superRefine(checkBounds),
  stream: {
    carries: (context) => latest(periodOf(context), 1),
    wakesAfter: ({ window, min, arrivalColumn }) =>
      min && arrivalColumn === undefined ? microsIn(window) / 1000 : undefined,
  },
  needs: (context) => ({
    first: expr.min(arrivalOf(context).at),
    counts: tallies({ by: [periodOf(context)], where: expr.isNotNull(arrivalOf(context).at) }),
  }),
  judge({ first, counts }, { options, now }) {
    const { window, min = 0, max = Number.POSITIVE_INFINITY, arrivalColumn } = options;
    const length = microsIn(window);
    if (first === null) return { status: min > 0 ? "failed" : "passed", message: say("nothingArrived") };
    const latestSeen = counts.reduce((most, [period]) => Math.max(most, Number(period)), Number.NEGATIVE_INFINITY);
    // The clock completes a window of receipt, but only a later event completes one of a column's times.
    const end = arrivalColumn === undefined ? Math.max(Math.floor((now * 1000) / length), latestSeen) : latestSeen;
    const start = Math.ceil(Number(first) / length);
    const complete = counts.filter(([period]) => Number(period) >= start && Number(period) < end);
    const found = complete.map(([, count]) => Number(count));
    const [total, empty] = [Math.max(end - start, 0), Math.max(end - start, 0) - found.length];
    if (total === 0) return { status: "skipped", message: say("noCompleteWindow", { window }) };
    const fewest = empty > 0 ? 0 : found.reduce((least, count) => Math.min(least, count));
    const most = found.reduce((greatest, count) => Math.max(greatest, count), 0);
    const off = found.filter((count) => count < min || count > max).length + (min > 0 ? empty : 0);
    return {
      status: off > 0 ? "failed" : "passed",
      message: say("counts", { total, window, fewest, most, expected: withinWords(options) }),
      observedValue: fewest < min || options.max === undefined ? fewest : most,
    };
  },
  examples: {
    pass: [
      { table: { seen: seconds(5, 10, 15, 20, 29, 31) }, options: { window: "10s", arrivalColumn: "seen", min: 2 } },
    ],
    fail: [
      {
        table: { seen: seconds(0, 5, 20, 25, 30) },
        options: { window: "10s", arrivalColumn: "seen", min: 1 },
        observedValue: 0,
      },
      {
        table: { seen: seconds(0, 1, 2, 10) },
        options: { window: "10s", arrivalColumn: "seen", max: 2 },
        observedValue: 3,
      },
    ],
  },
});
