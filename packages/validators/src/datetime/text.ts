import { defineValidator, expr, z } from "@truthound/core";
import { parsedBy } from "@truthound/core/internal";
import { either } from "../shared/characters.ts";
import { goodAndBad } from "../shared/examples.ts";
import { flag, TEXT } from "../shared/options.ts";
import { type Days, realDate } from "../shared/real-date.ts";
import { say } from "./messages.ts";
import { layoutOf, strftimePattern } from "./strftime.ts";

export const dateFormat = defineValidator({
  name: "date_format",
  category: "datetime",
  description: "Fails when a whole string is not a real date in the strftime format.",
  perColumn: TEXT,
  options: () =>
    z.object({
      format: z
        .string()
        .max(200)
        .superRefine(parsedBy(strftimePattern))
        .default("%Y-%m-%d")
        .describe("%m and %d want two digits, and %-m and %-d take one too. %z takes Z, +0100 and +01:00."),
    }),
  rows: ({ column, options: { format } }) => ({
    problem: say("offFormat", { format }),
    fails: expr.not(expr.matches(column, strftimePattern(format), { fullMatch: true })),
  }),
  examples: goodAndBad(["29.02.2024", "31.12.1999"], ["29.02.2023", "31.04.2024", "1.1.2024", "01.01.2024 "], {
    format: "%d.%m.%Y",
  }),
});

const CLOCK = either(
  "([01]?\\d|2[0-3]):[0-5]\\d(:[0-5]\\d([.,]\\d{1,9})?)?",
  "(0?[1-9]|1[0-2])(:[0-5]\\d){0,2} ?[AaPp][Mm]",
  "([01]\\d|2[0-3])([0-5]\\d){0,2}",
);
const ZONE = " ?(Z|UTC?|GMT|[ECMP][SD]T|(GMT|UTC)?[+-]([01]\\d|2[0-3])(:?[0-5]\\d)?)";
const TIME = `((T|,? )${CLOCK}(${ZONE})?)?`;
const WEEKDAY = "((Mon|Tues?|Wed(nes)?|Thu(rs)?|Fri|Sat(ur)?|Sun)(day)?,? )?";
const WEEK_DATE = "\\d{4}-?W(0[1-9]|[1-4]\\d|5[0-3])-?[1-7]";

function datesWritten(days: Days, dayFirst: boolean): string {
  const of = (format: string): string => layoutOf(format, days);
  const year = either(of("%Y"), of("%y"));
  const month = `${either(of("%B"), of("%b"), ...(days.months.includes(9) ? ["[Ss]ept"] : []))}\\.?`;
  const day = `${of("%-d")}(st|nd|rd|th)?`;
  const numeric = ["-", "/", "."].flatMap((mark) => [
    of(`%Y${mark}%-m${mark}%-d`),
    of(dayFirst ? `%-d${mark}%-m${mark}` : `%-m${mark}%-d${mark}`) + year,
  ]);
  return either(
    ...numeric,
    of("%Y%m%d"),
    of("%Y-%j"),
    `${day}\\.?[ -]${month},?[ -]${year}`,
    `${month} ${day},? ${of("%Y")}`,
  );
}

export const dateParseable = defineValidator({
  name: "date_parseable",
  category: "datetime",
  description:
    "Fails when a string is not a real date in ISO 8601, RFC 2822 or numeric form, or with an English month name. A time may follow.",
  perColumn: TEXT,
  options: () =>
    z.object({
      dayFirst: flag(false, "Reads 03/04/2025 as 3 April, so 31/12/2025 passes and 12/31/2025 fails."),
    }),
  rows({ column, options }) {
    const date = either(
      realDate((days) => datesWritten(days, options.dayFirst)),
      WEEK_DATE,
    );
    return { problem: say("unreadable"), fails: expr.not(expr.matches(column, `^${WEEKDAY}${date}${TIME}$`)) };
  },
  examples: goodAndBad(
    ["2024-02-29T10:00:00Z", "Thu, 29 Feb 2024 10:00:00 +0100", "12/31/2024", "March 5, 2024"],
    ["2023-02-29", "31/12/2024", "soon", "2024"],
  ),
});
