// Runs of like points. The rows of a run share the time at which it began, so the engine can count them.
import { defineValidator, type Expr, expr, type Value, z } from "@truthound/core";
import { orderable } from "../shared/statistic.ts";
import { daily, localTime, microsOf } from "./axis.ts";
import { type SeriesContext, seriesOptions } from "./fetched.ts";
import { say } from "./messages.ts";

interface Runs {
  /** The rows that are checked. */
  readonly applies: Expr;
  /** Of each row's run. Null or 0 for a row that is in none. */
  readonly length: Expr;
}

type Context = SeriesContext<{ max: number }>;

function nullRuns(time: Expr, value: Expr): Runs {
  const [applies, missing] = [expr.isNotNull(time), expr.isNull(value)];
  const lastKnown = expr.previous(expr.caseWhen([[expr.not(missing), microsOf(time)]]), {
    orderBy: [time, expr.caseWhen([[missing, 1]], 0)],
    among: applies,
    pick: "greatest",
  });
  return {
    applies,
    length: expr.caseWhen([[missing, expr.over(expr.count(expr.and(applies, missing)), [lastKnown])]], 0),
  };
}

function equalRuns(time: Expr, given: Expr): Runs {
  const value = orderable(given);
  const applies = expr.and(expr.isNotNull(time), expr.isNotNull(value));
  const order = { orderBy: [time, value], among: applies };
  const starts = expr.not(expr.isTrue(expr.eq(value, expr.previous(value, order))));
  const start = expr.caseWhen([[starts, microsOf(time)]]);
  // Among rows equal in time and value, the one that starts the run must come first.
  const orderBy = [time, value, expr.caseWhen([[starts, 0]], 1)];
  const begun = expr.coalesce(start, expr.previous(start, { orderBy, among: applies, pick: "greatest" }));
  return { applies, length: expr.over(expr.count(applies), [begun, value]) };
}

function limiting(runsOf: (time: Expr, value: Expr) => Runs, problem: "inNullRun" | "inFlatRun") {
  function planned({ options, resolve }: Context) {
    const [time, value] = [resolve(options.time), resolve(options.column)];
    const { applies, length } = runsOf(time, value);
    return { time, value, applies, length, fails: expr.gt(length, options.max) };
  }
  return {
    category: "time-series",
    needs(context: Context): Record<"longest" | "first", Expr> {
      const { time, applies, length, fails } = planned(context);
      return {
        longest: expr.filtered(expr.max(length), applies),
        first: expr.filtered(expr.min(microsOf(time)), expr.and(applies, fails)),
      };
    },
    rows(context: Context) {
      const { time, value, applies, fails } = planned(context);
      const { max, timeZone } = context.options;
      return {
        problem: say(problem, { max }),
        values: [time, value],
        blames: value,
        applies,
        fails,
        figures: ({ longest, first }: Record<"longest" | "first", Value>) => ({
          observedValue: longest ?? 0,
          note: first === null ? undefined : say("firstAt", { time: localTime(Number(first), time, timeZone) }),
        }),
      };
    },
  };
}

const options = { time: "at", column: "value" };

export const timeseriesValueCompleteness = defineValidator({
  name: "timeseries_value_completeness",
  description: "Fails when a run of nulls is longer than `max`. Every row of such a run counts.",
  options: () =>
    z.object({ ...seriesOptions("The column of values."), max: z.int().min(0).describe("The longest run.") }),
  ...limiting(nullRuns, "inNullRun"),
  examples: {
    pass: [{ table: daily([1, null, 2, null]), options: { ...options, max: 1 }, observedValue: 1 }],
    fail: [{ table: daily([null, 1, null, null, 2]), options: { ...options, max: 1 }, unexpectedCount: 2 }],
  },
});

export const timeseriesFlatline = defineValidator({
  name: "timeseries_flatline",
  description: "Fails when a run of equal values is longer than `max`. Every row of such a run counts.",
  options: () =>
    z.object({
      ...seriesOptions("The column of values."),
      max: z.int().min(1).default(10).describe("The longest run."),
    }),
  ...limiting(equalRuns, "inFlatRun"),
  examples: {
    pass: [{ table: daily([1, 1, 2, 1]), options: { ...options, max: 2 }, observedValue: 2 }],
    fail: [{ table: daily([2, 1, 1, null, 1]), options: { ...options, max: 2 }, unexpectedCount: 3 }],
  },
});
