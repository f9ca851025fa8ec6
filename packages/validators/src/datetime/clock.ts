import { defineValidator, type Expr, expr, option, type RowRule, z } from "@truthound/core";
import { parseMoment, whole, zoneOffset } from "@truthound/core/internal";
import { type Bounds, boundOptions, isGiven, outsideWords, within } from "../shared/bounds.ts";
import { timeZoneOption } from "../shared/clock.ts";
import { goodAndBad } from "../shared/examples.ts";
import { say } from "./messages.ts";

function microsecondsOf(clock: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = clock.split(":").map(Number);
  return Math.round((hours * 3600 + minutes * 60 + seconds) * 1e6);
}

const sinceMidnight = (wall: Expr): Expr =>
  whole.subtract(expr.epochMicroseconds(wall), expr.epochMicroseconds(expr.dateOf(wall)));

export const timeOfDay = defineValidator({
  name: "time_of_day",
  category: "datetime",
  description: "Fails when the clock time is out of bounds. A min after the max spans midnight.",
  perColumn: { accepts: ["datetime", "time"] },
  options: () =>
    z
      .object({
        ...boundOptions(
          z.string().regex(/^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,6})?)?$/, 'write a time such as "09:00".'),
        ),
        timeZone: timeZoneOption(),
      })
      .refine(({ min, max }) => isGiven(min ?? max), 'Give "min", "max" or both.'),
  rows({ column, options }) {
    const { min, max, strictMin, strictMax } = options;
    const isTime = column.type.kind === "time";
    const clock = isTime ? column : sinceMidnight(expr.wallClock(column, options.timeZone));
    const read = (bound?: string | null): Bounds["min"] => (isTime || !isGiven(bound) ? bound : microsecondsOf(bound));
    const sides = [within(clock, { min: read(min), strictMin }), within(clock, { max: read(max), strictMax })];
    const overnight = isGiven(min) && isGiven(max) && microsecondsOf(min) > microsecondsOf(max);
    return { problem: outsideWords(options), fails: expr.not(overnight ? expr.or(...sides) : expr.and(...sides)) };
  },
  examples: goodAndBad(
    [new Date("2025-03-01T23:30:00Z"), new Date("2025-03-01T06:00:00Z")],
    [new Date("2025-03-01T06:00:01Z")],
    { min: "22:00", max: "06:00" },
  ),
});

const AFTER_CLOCK = "\\d:\\d\\d(:\\d\\d([.,]\\d+)?)? ?";
const ZERO_OFFSET = "([Zz]|UTC|GMT|[+-]00(:?00)?)";

const canonicalZone = (timeZone: string): string =>
  /^[+-]/.test(timeZone) || timeZone === "UTC"
    ? timeZone
    : new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;

/** Text carries an offset and not a zone, so it must be the offset that the zone has at that instant. */
function writtenZone(text: Expr, timeZone: string): Omit<RowRule, "problem"> {
  const zone = timeZone === "UTC" ? ZERO_OFFSET : `(${ZERO_OFFSET}|[+-]\\d\\d(:?\\d\\d)?)`;
  const rule = { values: [text], fails: expr.not(expr.matches(text, `${AFTER_CLOCK}${zone}\\s*$`)) };
  if (timeZone === "any" || timeZone === "UTC") return rule;
  const offsetAt = zoneOffset(timeZone);
  return {
    ...rule,
    test([cell]) {
      const written = String(cell)
        .trim()
        .replace(/UTC|GMT/, "Z");
      const [instant, wall] = [parseMoment(written), parseMoment(written.replace(/ ?(Z|[+-]\d\d(:?\d\d)?)$/i, ""))];
      return instant !== undefined && wall?.epochMs === instant.epochMs + offsetAt(instant.epochMs);
    },
  };
}

export const timezone = defineValidator({
  name: "timezone",
  category: "datetime",
  description:
    "Fails when a timestamp carries no zone, or another one. Text is judged by each cell's offset, and a typed column by its type.",
  perColumn: { accepts: ["datetime", "string"], picks: ({ type }) => type.kind === "datetime" },
  options: () =>
    z.object({
      timeZone: z
        .union([z.literal("any"), option.timeZone()])
        .default("any")
        .describe("The zone that values must be in."),
    }),
  rows({ column, columnInfo, options: { timeZone } }) {
    const problem = timeZone === "any" ? say("noZone") : say("otherZone", { timeZone });
    if (columnInfo.written || column.type.kind === "string")
      return { problem, ...writtenZone(expr.asText(column), timeZone) };
    const own = column.type.timeZone;
    const fits = own !== undefined && (timeZone === "any" || canonicalZone(own) === canonicalZone(timeZone));
    return { problem, fails: expr.literal(!fits) };
  },
  examples: {
    pass: [{ table: { at: ["2025-03-01T08:00:00Z", "2025-03-01T09:00:00+01:00"] }, options: { column: "at" } }],
    fail: [{ table: { at: ["2025-03-01T08:00:00"] }, options: { column: "at" }, unexpectedCount: 1 }],
  },
});
