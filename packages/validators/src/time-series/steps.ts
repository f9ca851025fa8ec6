// What happens between one point and the next.
import { defineValidator, type Expr, expr, option, z } from "@truthound/core";
import { parseDuration, subtractDuration } from "@truthound/core/internal";
import { outsideWords, within, withinWords } from "../shared/bounds.ts";
import { series } from "../shared/methods.ts";
import { numericBounds, role } from "../shared/options.ts";
import { isCounted } from "../shared/statistic.ts";
import { axisOptions, DAY, daily, lengthOf, march, medianStep, stepOf } from "./axis.ts";
import { say } from "./messages.ts";

export const positiveDuration = () =>
  option.duration().refine((text) => !/^[^1-9]*$/.test(text), "it must be longer than zero.");

export const intervalOption = () => positiveDuration().optional().describe("The usual step. Default: the median step.");

export const timeseriesGap = defineValidator({
  name: "timeseries_gap",
  category: "time-series",
  description: "Fails when the step from the time before is longer than `threshold` × `interval`.",
  options: () =>
    z.object({
      ...axisOptions(),
      interval: intervalOption(),
      threshold: z.number().positive().default(1.5).describe("How many intervals a step may last."),
    }),
  rows({ options: { time: name, timeZone, interval, threshold }, resolve }) {
    const step = stepOf(resolve(name), timeZone);
    const usual = interval === undefined ? medianStep(step) : expr.asFloat(lengthOf(parseDuration(interval)));
    return {
      problem: say("afterGap", { threshold, interval: interval ?? say("medianStep") }),
      values: [resolve(name)],
      fails: expr.gt(step, expr.multiply(usual, threshold)),
    };
  },
  examples: {
    pass: [{ table: { at: march(3, 1, 2, 2, 4) }, options: { time: "at" } }],
    fail: [{ table: { at: march(1, 2, 3, 6, 7) }, options: { time: "at" }, unexpectedCount: 1 }],
  },
});

/** Months differ in length, so a duration has a shortest and a longest reading. */
function readingsOf(text: string): number[] {
  const duration = parseDuration(text);
  return series(48, (month) => Date.UTC(2001, month)).map((end) => (end - subtractDuration(end, duration)) * 1000);
}

export const timeseriesInterval = defineValidator({
  name: "timeseries_interval",
  category: "time-series",
  description: "Fails when the step from the time before is out of bounds. A month is 28 to 31 days.",
  options: () =>
    z
      .object({
        ...axisOptions(),
        min: option.duration().optional().describe("The shortest step."),
        max: option.duration().optional().describe("The longest step."),
        equals: positiveDuration().optional().describe("The exact step."),
        tolerance: option.duration().optional().describe('How far from "equals" is still right.'),
      })
      .superRefine(({ min, max, equals, tolerance }, context) => {
        const complain = (message: string): void => context.addIssue({ code: "custom", message });
        if ((equals === undefined) === ((min ?? max) === undefined))
          complain('Give "equals", or else "min", "max" or both.');
        else if (tolerance && !equals) complain('"tolerance" goes with "equals".');
        else if (
          min &&
          max &&
          context.issues.length === 0 &&
          lengthOf(parseDuration(min)) > lengthOf(parseDuration(max))
        )
          complain(`"min" (${min}) is above "max" (${max}). Swap them.`);
      }),
  rows({ options, resolve }) {
    const { equals, tolerance, min = equals, max = equals } = options;
    const step = stepOf(resolve(options.time), options.timeZone);
    const slack = tolerance ? lengthOf(parseDuration(tolerance)) : 0;
    const bounds = {
      min: min && Math.min(...readingsOf(min)) - slack,
      max: max && Math.max(...readingsOf(max)) + slack,
    };
    return {
      problem: say("oddStep", { expected: tolerance ? `${equals} ± ${tolerance}` : withinWords({ min, max }) }),
      values: [resolve(options.time)],
      fails: expr.and(expr.gt(step, 0), expr.not(within(step, bounds))),
    };
  },
  examples: {
    pass: [{ table: { at: march(1, 8, 15) }, options: { time: "at", equals: "1w" } }],
    fail: [{ table: { at: march(1, 2, 4, 9) }, options: { time: "at", min: "2d", max: "3d" }, unexpectedCount: 2 }],
  },
});

/** How many intervals a step lasts. One within three days of whole months is so many months. */
function intervalsIn(step: Expr, interval: string | undefined): Expr {
  if (interval === undefined) return expr.divide(step, medianStep(step));
  const duration = parseDuration(interval);
  const exact = expr.divide(step, lengthOf(duration));
  if (duration.months === 0) return exact;
  const whole = expr.round(exact);
  const isWhole = expr.and(
    expr.ge(whole, 1),
    expr.le(expr.abs(expr.subtract(exact, whole)), (3 * DAY) / lengthOf(duration)),
  );
  return expr.caseWhen([[isWhole, whole]], exact);
}

export const timeseriesRateOfChange = defineValidator({
  name: "timeseries_rate_of_change",
  category: "time-series",
  description: "Fails when the change from the value before, per interval, is out of bounds.",
  options: () =>
    numericBounds().safeExtend({
      ...axisOptions(),
      column: role("The column of numbers."),
      interval: intervalOption(),
    }),
  rows({ options, resolve }) {
    const [time, value] = [resolve(options.time), resolve(options.column)];
    const before = (operand: Expr): Expr => expr.previous(operand, { orderBy: [time, value], among: isCounted(value) });
    const step = stepOf(time, options.timeZone, before);
    const rate = expr.divide(expr.subtract(value, before(value)), intervalsIn(step, options.interval));
    return {
      problem: say("oddRate", { outside: outsideWords(options), interval: options.interval ?? say("medianStep") }),
      values: [time, value],
      blames: value,
      fails: expr.or(expr.not(isCounted(value)), expr.and(expr.gt(step, 0), expr.not(within(rate, options)))),
    };
  },
  examples: {
    pass: [{ table: daily([1, 3, null, 7]), options: { time: "at", column: "value", max: 2, interval: "1d" } }],
    fail: [
      { table: daily([1, 2, 9, 8, 1]), options: { time: "at", column: "value", min: -2, max: 2 }, unexpectedCount: 2 },
    ],
  },
});
