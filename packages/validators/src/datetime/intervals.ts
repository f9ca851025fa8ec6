import { ConfigurationError, defineValidator, type Expr, expr, type Value, z } from "@truthound/core";
import { FLOAT } from "@truthound/core/engine";
import {
  CALENDAR_KINDS,
  type Duration,
  NUMERIC_KINDS,
  parseDuration,
  parsedBy,
  requireKind,
  subtractDuration,
  whole,
} from "@truthound/core/internal";
import { boundOptions, isGiven, isWithin, within, withinWords } from "../shared/bounds.ts";
import { instantOf } from "../shared/clock.ts";
import { goodAndBadRows } from "../shared/examples.ts";
import { flag, role } from "../shared/options.ts";
import { isCounted } from "../shared/statistic.ts";
import { say } from "./messages.ts";

function signedDuration(text: string): Duration {
  const { months, ms } = parseDuration(text.replace(/^-/, ""));
  return text.startsWith("-") ? { months: -months, ms: -ms } : { months, ms };
}

const MEAN_MONTH_MS = 2_629_746_000;
const roughMs = ({ months, ms }: Duration): number => months * MEAN_MONTH_MS + ms;

const days = (...rows: (string | null)[][]): (Date | null)[][] =>
  rows.map((row) => row.map((day) => (day ? new Date(day) : null)));

export const dateDifference = defineValidator({
  name: "date_difference",
  category: "datetime",
  description: "Fails when the duration from left to right is out of bounds. A value with no zone is read as UTC.",
  options: () =>
    z
      .object({
        left: role("The earlier date or timestamp."),
        right: role("The later one."),
        ...boundOptions(
          z.string({ error: 'a duration needs its unit, as in "0s".' }).superRefine(parsedBy(signedDuration)),
        ),
      })
      .refine(({ min, max }) => isGiven(min ?? max), 'Give "min", "max" or both.'),
  async load({ min, max }) {
    const limits = [min, max].map((text) => (isGiven(text) ? signedDuration(text) : undefined));
    if (limits[0] && limits[1] && roughMs(limits[0]) > roughMs(limits[1]))
      throw new ConfigurationError(`"min" (${min}) is above "max" (${max}). Swap them.`);
    return limits;
  },
  rows({ options, resolve, loaded: limits }) {
    const values = [resolve(options.left), resolve(options.right)] as const;
    const gap = whole.subtract(expr.epochMicroseconds(values[1]), expr.epochMicroseconds(values[0]));
    const problem = say("apart", { expected: withinWords(options) });
    if (!limits.some((limit) => limit?.months)) {
      const [min, max] = limits.map((limit) => limit && Math.round(limit.ms * 1000));
      return { problem, values, fails: expr.not(within(gap, { ...options, min, max })) };
    }
    // The length of a month depends on the date that it is counted from.
    const test = (row: readonly Value[]): boolean => {
      const [start = 0, end = 0] = row.map((moment) => instantOf(String(moment), "UTC"));
      const [min, max] = limits.map(
        (limit) => limit && subtractDuration(start, { months: -limit.months, ms: -limit.ms }),
      );
      return isWithin(end, FLOAT, { ...options, min, max });
    };
    return { problem, values, test };
  },
  examples: goodAndBadRows(
    ["ordered", "shipped"],
    days(["2025-03-01", "2025-03-08"], ["2025-03-01", null]),
    days(["2025-03-01", "2025-03-08T00:00:01Z"], ["2025-03-01", "2025-02-28"]),
    { left: "ordered", right: "shipped", min: "0s", max: "7d" },
  ),
});

export const nonOverlappingRanges = defineValidator({
  name: "non_overlapping_ranges",
  category: "datetime",
  description:
    "Fails when half-open ranges of dates or numbers overlap, are reversed or leave a barred gap. The range that starts later counts.",
  options: () =>
    z.object({
      left: role("Where a range starts. It holds this value."),
      right: role("Where it ends. It does not hold this value, and null means that it never ends."),
      allowGaps: flag(true, "A range may start after all earlier ones have ended."),
    }),
  rows({ options: { left, right, allowGaps }, resolve }) {
    const [start, end] = [resolve(left), resolve(right)];
    for (const side of [start, end])
      requireKind(side, [...NUMERIC_KINDS, ...CALENDAR_KINDS, "time"], "dates or numbers");
    const open = expr.isNull(end);
    const filled = expr.and(isCounted(start), expr.or(open, expr.isTrue(expr.lt(start, end))));
    const [openness, closedEnd] = [expr.caseWhen([[open, 1]], 0), expr.coalesce(end, start)];
    const greatestBefore = (value: Expr): Expr =>
      expr.previous(value, { pick: "greatest", among: filled, orderBy: [start, openness, closedEnd] });
    const clashes = expr.or(
      expr.eq(greatestBefore(openness), 1),
      expr.compare(allowGaps ? "lt" : "ne", start, greatestBefore(closedEnd)),
    );
    return {
      problem: say("overlapping", { allowGaps }),
      values: [start, end],
      applies: expr.isNotNull(start),
      // A range that ends where it starts holds nothing, so it overlaps nothing.
      fails: expr.caseWhen([[filled, clashes]], expr.not(expr.isTrue(expr.eq(start, end)))),
    };
  },
  examples: goodAndBadRows(
    ["low", "high"],
    [
      [0, 10],
      [10, 20],
      [30, null],
    ],
    [
      [2, 3],
      [5, 6],
      [25, 24],
      [40, 50],
    ],
    { left: "low", right: "high" },
  ),
});
