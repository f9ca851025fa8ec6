import { defineValidator, expr, type Value, type Verdict, z } from "@truthound/core";
import { INTEGER } from "@truthound/core/engine";
import { type Bounds, boundOptions, checkBounds, isGiven, isWithin, withinWords } from "../shared/bounds.ts";
import { countBounds, countTarget } from "../shared/target.ts";
import { say } from "./messages.ts";
import { orders, queryOption, refuses } from "./shared.ts";

const judgeSize = (rows: Value, bounds: Bounds): Verdict => ({
  status: isWithin(rows, INTEGER, bounds) ? "passed" : "failed",
  observedValue: rows,
  message: say("rows", { rows, expected: withinWords(bounds) }),
});

const negative = "SELECT id FROM data WHERE total < 0";

export const queryReturnsNoRows = defineValidator({
  name: "query_returns_no_rows",
  category: "query",
  description: "Fails when a query gives any row.",
  options: () => z.object({ query: queryOption() }),
  refuses,
  needs: ({ options, reference }) => ({ rows: reference(options.query).measure(expr.count()) }),
  judge: ({ rows }) => judgeSize(rows, { min: 0, max: 0 }),
  examples: {
    pass: [{ table: orders, options: { query: negative, where: "id <> 3" }, observedValue: 0 }],
    fail: [
      { table: orders, options: { query: `${negative};` }, observedValue: 1 },
      {
        table: orders,
        sources: { paid: { id: [1, 2] } },
        options: { query: "SELECT data.id FROM data LEFT JOIN paid ON data.id = paid.id WHERE paid.id IS NULL" },
        observedValue: 2,
      },
    ],
  },
});

const hasTarget = ({ min, max, equals }: Bounds & { equals?: unknown }): boolean => [min, max, equals].some(isGiven);

export const queryRowCount = defineValidator({
  name: "query_row_count",
  aliases: ["query_returns_rows"],
  category: "query",
  description: "Fails when the number of rows that a query gives is off. With no bound, it must give at least one.",
  options: () =>
    z.object({ query: queryOption(), ...countTarget().shape }).superRefine(({ query: _query, ...target }, context) => {
      for (const { message } of countTarget().safeParse(hasTarget(target) ? target : { ...target, min: 1 }).error
        ?.issues ?? [])
        context.addIssue({ code: "custom", message });
    }),
  refuses,
  needs: ({ options, reference }) => ({ rows: reference(options.query).measure(expr.count()) }),
  judge: ({ rows }, { options }) => judgeSize(rows, hasTarget(options) ? countBounds(options) : { min: 1 }),
  examples: {
    pass: [{ table: orders, options: { query: negative }, observedValue: 1 }],
    fail: [{ table: orders, options: { query: "SELECT * FROM data", equals: 3 }, observedValue: 4 }],
  },
});

export const queryRowCountRatio = defineValidator({
  name: "query_row_count_ratio",
  category: "query",
  description: "Fails when a query's rows, divided by the table's, are out of bounds.",
  options: () => z.object({ query: queryOption(), ...boundOptions(z.number().min(0)) }).superRefine(checkBounds),
  refuses,
  needs: ({ options, reference }) => ({ rows: reference(options.query).measure(expr.count()), total: expr.count() }),
  judge({ rows, total }, { options }) {
    const ratio = total ? Number(rows) / Number(total) : null;
    return {
      status: ratio !== null && isWithin(ratio, { kind: "float" }, options) ? "passed" : "failed",
      observedValue: ratio,
      message: say("ratio", { rows, total, expected: withinWords(options) }),
    };
  },
  examples: {
    pass: [{ table: orders, options: { query: negative, max: 0.25 }, observedValue: 0.25 }],
    fail: [{ table: orders, options: { query: negative, max: 0.1 }, observedValue: 0.25 }],
  },
});
