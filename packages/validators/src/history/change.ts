import { defineValidator, expr, z } from "@truthound/core";
import { compareExact, type Exact, parseExact } from "@truthound/core/internal";
import { holds, natureOf, toleranceOption } from "../shared/relation.ts";
import { say } from "./messages.ts";
import { COLUMN_METRIC_NAMES, COLUMN_METRICS, metricLabel, rows } from "./metrics.ts";

const LAST_RUN = { runs: 1, minRuns: 1 };

export const metricChange = defineValidator({
  name: "metric_change",
  category: "history",
  description: "Fails when a column's metric has moved too far since the last stored run that passed or was accepted.",
  perColumn: { required: true },
  options: () =>
    z.object({
      metric: z.enum(COLUMN_METRIC_NAMES).describe("What to measure."),
      tolerance: toleranceOption()
        .unwrap()
        .default("10%")
        .describe('How far it may move: a number, or a percentage of the earlier value such as "5%".'),
    }),
  history: ({ options, columnInfo }) => ({ ...LAST_RUN, metric: metricLabel(options.metric, columnInfo.name) }),
  needs: ({ column, options }) => ({ value: COLUMN_METRICS[options.metric](column) }),
  judge({ value }, { column, options: { metric, tolerance } }, [earlier]) {
    if (earlier === undefined)
      return { status: "skipped", observedValue: value, message: say("tooFewRuns", { needed: 1, found: 0 }) };
    // A column with no values has no type to tell, and is then judged by being null.
    const nature = natureOf(COLUMN_METRICS[metric](column)) === "exact" ? "exact" : "float";
    return {
      status: holds(value, "=", earlier, tolerance, nature) ? "passed" : "failed",
      observedValue: value,
      message: say("metricChange", { metric, value, earlier, tolerance }),
    };
  },
  examples: {
    pass: [],
    fail: [],
    overTime: [
      {
        status: "passed",
        earlier: [{ price: [10, 30] }],
        table: { price: [22] },
        options: { column: "price", metric: "mean" },
        observedValue: 22,
      },
      {
        status: "failed",
        earlier: [{ price: [10, 30] }],
        table: { price: [23] },
        options: { column: "price", metric: "mean" },
        observedValue: 23,
      },
    ],
  },
});

type Change = number | string | null;

const change = (fallback: string, description: string) =>
  z
    .union([z.number(), z.string().regex(/^[+-]?\d{1,15}(\.\d{1,15})?%$/), z.null()], {
      error: 'expected a number of rows, or a percentage such as "-20%".',
    })
    .default(fallback)
    .describe(description);

/** In rows, exactly, so that a change of just 20% is within 20%. */
function rowsOf(bound: number | string, earlier: number): Exact {
  const { digits = 0n, scale = 0 } = parseExact(String(bound).replace("%", "")) ?? {};
  return typeof bound === "number" ? { digits, scale } : { digits: digits * BigInt(earlier), scale: scale + 2 };
}

function checkChanges({ min, max }: { min: Change; max: Change }, context: z.RefinementCtx): void {
  const complain = (message: string): void => context.addIssue({ code: "custom", message });
  if (min === null || max === null) {
    if (min === max) complain('Give "min", "max" or both.');
  } else if (typeof min === typeof max && compareExact(rowsOf(min, 1), rowsOf(max, 1)) > 0)
    complain(`"min" (${min}) is above "max" (${max}). Change one, or set it to null.`);
}

export const rowCountChange = defineValidator({
  name: "row_count_change",
  category: "history",
  description:
    "Fails when the number of rows has changed too much since the last stored run that passed or was accepted.",
  options: () =>
    z
      .object({
        min: change("-20%", "The lowest change: rows, a percentage, or null for no limit."),
        max: change("20%", "The highest change: rows, a percentage, or null for no limit."),
      })
      .superRefine(checkChanges),
  history: () => ({ ...LAST_RUN, metric: "row_count" }),
  needs: () => ({ count: expr.count() }),
  judge({ count }, { options: { min, max } }, [last]) {
    if (last === undefined)
      return { status: "skipped", observedValue: count, message: say("tooFewRuns", { needed: 1, found: 0 }) };
    const [value, earlier] = [Number(count), Number(last)];
    const against = (bound: Change): number =>
      bound === null ? 0 : compareExact({ digits: BigInt(value - earlier), scale: 0 }, rowsOf(bound, earlier));
    const sign = value > earlier ? "+" : "";
    const share = earlier === 0 ? "" : `, ${sign}${Number((((value - earlier) / earlier) * 100).toPrecision(4))}%`;
    return {
      status: against(min) >= 0 && against(max) <= 0 ? "passed" : "failed",
      observedValue: count,
      message: say("rowCountChange", {
        value,
        earlier,
        change: `${sign}${value - earlier}${share}`,
        min: min ?? "-∞",
        max: max ?? "∞",
      }),
    };
  },
  examples: {
    pass: [],
    fail: [],
    overTime: [
      { status: "passed", earlier: [rows(5)], table: rows(4), observedValue: 4 },
      { status: "failed", earlier: [rows(5)], table: rows(3), observedValue: 3 },
    ],
  },
});
