import { defineValidator, type Expr, expr, option, z } from "@truthound/core";
import { CALENDAR_KINDS, parseDuration, parseMoment, subtractDuration, whole } from "@truthound/core/internal";
import { outsideWords, within } from "../shared/bounds.ts";
import { clockOptions, localDate, momentFor, nowOf, timeZoneOption } from "../shared/clock.ts";
import { goodAndBad } from "../shared/examples.ts";
import { boundsOf, flag } from "../shared/options.ts";
import { say } from "./messages.ts";

const about = { category: "datetime", perColumn: { accepts: CALENDAR_KINDS } };

const day = () =>
  z.preprocess(
    (value: string | Date) => (value instanceof Date ? value.toJSON()?.slice(0, 10) : value),
    z.string().refine((text) => parseMoment(text)?.hasTime === false, 'write a date such as "2025-03-01".'),
  );

const at = (...times: string[]): Date[] => times.map((time) => new Date(time));

export const dateBetween = defineValidator({
  ...about,
  name: "date_between",
  description: "Fails when the calendar date is out of bounds. A timestamp on the last day passes, whatever its time.",
  options: () => boundsOf(day()).safeExtend({ timeZone: timeZoneOption() }),
  rows: ({ column, options }) => ({
    problem: outsideWords(options),
    fails: expr.not(within(localDate(column, options.timeZone), options)),
  }),
  examples: goodAndBad(at("2025-01-01", "2025-12-31T23:59:59Z"), at("2024-12-31T23:59:59Z", "2026-01-01"), {
    min: "2025-01-01",
    max: "2025-12-31",
  }),
});

export const futureDate = defineValidator({
  ...about,
  name: "future_date",
  description: "Fails when a timestamp is later than now, or a date is later than today.",
  options: () =>
    z.object({
      ...clockOptions(),
      tolerance: option.duration().default("0s").describe("How far ahead a value may be."),
    }),
  rows(context) {
    const { column, options } = context;
    const { months, ms } = parseDuration(options.tolerance);
    const latest = subtractDuration(nowOf(context), { months: -months, ms: -ms });
    return { problem: say("future"), fails: expr.gt(column, momentFor(column, latest, options.timeZone)) };
  },
  examples: goodAndBad(at("2025-03-01T12:05:00Z"), at("2025-03-01T12:05:01Z"), {
    now: "2025-03-01T12:00:00Z",
    tolerance: "5m",
  }),
});

export const pastDate = defineValidator({
  ...about,
  name: "past_date",
  description: "Fails when a date is implausibly early.",
  options: () =>
    z.object({
      min: day().default("1900-01-01").describe("The earliest plausible date."),
      strictMin: flag(false, "Leaves that date itself out."),
    }),
  rows: ({ column, options }) => ({
    problem: outsideWords(options),
    fails: expr.not(within(expr.dateOf(column), options)),
  }),
  examples: goodAndBad(["1900-01-01", "2025-03-01"], ["1899-12-31"]),
});

const SENTINELS = ["0001-01-01", "1753-01-01", "1899-12-30", "1900-01-01", "1970-01-01", "9999-12-31"];

export const placeholderDate = defineValidator({
  ...about,
  name: "placeholder_date",
  description: "Fails when a date is one that systems use in place of none.",
  options: () => z.object({ values: z.array(day()).readonly().default(SENTINELS).describe("The placeholder dates.") }),
  rows: ({ column, options }) => ({
    problem: say("placeholder"),
    fails: expr.isIn(expr.dateOf(column), options.values),
  }),
  examples: goodAndBad(["1970-01-02"], ["1970-01-01", "1900-01-01"]),
});

const DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;
const MONDAY: Expr = { kind: "literal", type: { kind: "date" }, value: "1970-01-05" };
/** Keeps the count of days positive for any date. */
const MANY_WEEKS = 7 * 100_000_000;

const dayName = () =>
  z.preprocess(
    (name: string) =>
      String(name)
        .toLowerCase()
        .replace(/^(mon|tue|wed|thu|fri|sat|sun)(s|nes|rs|ur)?day$/, "$1"),
    z.enum(DAYS),
  );

export const weekday = defineValidator({
  ...about,
  name: "weekday",
  description: "Fails when a date falls on a day of the week that is not listed, or on a listed holiday.",
  options: () =>
    z.object({
      values: z.array(dayName()).min(1).readonly().default(DAYS.slice(0, 5)).describe("The allowed days."),
      holidays: z.array(day()).readonly().optional().describe("Dates that fail on any day."),
      timeZone: timeZoneOption(),
    }),
  rows({ column, options: { values, holidays, timeZone } }) {
    const date = localDate(column, timeZone);
    const place = whole.remainder(whole.add(expr.subtract(date, MONDAY), MANY_WEEKS), DAYS.length);
    const allowed = expr.isIn(
      place,
      values.map((name) => DAYS.indexOf(name)),
    );
    return {
      problem: say("offDay", { days: values }),
      fails: expr.or(expr.not(allowed), holidays && expr.isIn(date, holidays)),
    };
  },
  examples: goodAndBad(["2025-12-24", "1969-12-26"], ["2025-12-25", "2025-12-27", "1969-12-28"], {
    holidays: ["2025-12-25"],
  }),
});
