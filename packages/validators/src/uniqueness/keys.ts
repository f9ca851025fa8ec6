import { defineValidator, expr, option, z } from "@truthound/core";
import { goodAndBadRows } from "../shared/examples.ts";
import { common } from "../shared/messages.ts";
import { say } from "./messages.ts";

export const unique = defineValidator({
  name: "unique",
  aliases: ["duplicate_within_group"],
  category: "uniqueness",
  description: "Fails when a value repeats. Every row involved counts, and nulls are ignored.",
  perColumn: {},
  rows: () => ({ problem: say("notUnique"), repeats: true }),
  examples: {
    pass: [{ table: { id: [1, 2, null, null] }, options: { column: "id" } }],
    fail: [{ table: { code: ["a", "A", "a ", "b", "b", "b"] }, options: { column: "code" }, unexpectedCount: 3 }],
  },
});

export const primaryKey = defineValidator({
  name: "primary_key",
  category: "uniqueness",
  description: "Fails when the key is null or repeats.",
  perColumn: { required: true },
  rows: ({ column }) => ({
    problem: say("badKey"),
    applies: expr.literal(true),
    fails: expr.isNull(column),
    repeats: true,
  }),
  examples: {
    pass: [{ table: { id: [1, 2, 3] }, options: { column: "id" } }],
    fail: [{ table: { id: [1, 1, 2, null] }, options: { column: "id" }, unexpectedCount: 3 }],
  },
});

export const compoundKey = defineValidator({
  name: "compound_key",
  category: "uniqueness",
  description: "Fails when a part of the key is null, or the key repeats.",
  options: () => z.object({ columns: option.columns().describe("The parts of the key.") }),
  rows({ options, resolve }) {
    const values = options.columns.map(resolve);
    return {
      problem: say("badKey"),
      values,
      applies: expr.literal(true),
      fails: expr.or(...values.map(expr.isNull)),
      repeats: true,
    };
  },
  examples: goodAndBadRows(
    ["order_id", "line"],
    [
      [1, 1],
      [1, 2],
    ],
    [
      [2, 1],
      [2, 1],
      [3, null],
    ],
    { columns: ["order_id", "line"] },
  ),
});

export const multiColumnUnique = defineValidator({
  name: "multi_column_unique",
  category: "uniqueness",
  description:
    "Fails when a combination repeats. Null equals null, and a row is skipped only when all its parts are null.",
  options: () => z.object({ columns: option.columns().describe("The columns that are unique together.") }),
  rows({ options, resolve }) {
    const values = options.columns.map(resolve);
    return {
      problem: say("notUniqueOn", { columns: options.columns }),
      values,
      applies: expr.or(...values.map(expr.isNotNull)),
      repeats: true,
    };
  },
  examples: {
    pass: [{ table: { a: [1, 1, null, null], b: [1, 2, null, null] }, options: { columns: ["a", "b"] } }],
    fail: [{ table: { a: [1, 1, 2], b: [null, null, 5] }, options: { columns: ["a", "b"] }, unexpectedCount: 2 }],
  },
});

export const duplicate = defineValidator({
  name: "duplicate",
  aliases: ["duplicate_rows"],
  category: "uniqueness",
  description: "Fails when rows agree on every compared column. Null equals null, and all copies count.",
  options: () => z.object({ columns: option.columns().optional().describe("The columns to compare. Default: all.") }),
  rows(context) {
    const values = (context.options.columns ?? context.schema.map(({ name }) => name)).map(context.resolve);
    if (values.length === 0) return { status: "skipped", message: common("noColumns") };
    return { problem: say("duplicated"), values, applies: expr.literal(true), repeats: true };
  },
  examples: {
    pass: [{ table: { a: [1, 1], b: ["x", "y"] } }],
    fail: [
      { table: { a: [1, 1, 1], b: [null, null, "x"] }, unexpectedCount: 2 },
      { table: { a: [null, null, 1], b: ["x", "y", "z"] }, options: { columns: ["a"] }, unexpectedCount: 2 },
    ],
  },
});
