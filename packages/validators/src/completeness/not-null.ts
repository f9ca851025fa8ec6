import { defineValidator, expr, z } from "@truthound/core";
import { boundOptions, checkBounds, isGiven } from "../shared/bounds.ts";
import { figureOf } from "../shared/examples.ts";
import { share } from "../shared/options.ts";
import { judgeNumber, verdictOf } from "../shared/statistic.ts";
import { say } from "./messages.ts";

export const notNull = defineValidator({
  name: "not_null",
  aliases: ["null"],
  category: "completeness",
  description: "Fails when a value is null.",
  perColumn: {},
  rows: ({ column }) => ({ problem: say("missing"), values: [], fails: expr.isNull(column) }),
  examples: {
    pass: [{ table: { email: ["a@example.com", ""] }, options: { column: "email" } }],
    fail: [{ table: { email: ["a@example.com", null] }, options: { column: "email" }, unexpectedCount: 1 }],
  },
});

const orders = { status: ["new", "paid"], paid_on: [null, "Monday"] };

export const mustBeNull = defineValidator({
  name: "must_be_null",
  category: "completeness",
  description: "Fails when a value is present. It is meant for use with where.",
  perColumn: {},
  rows: ({ column }) => ({ problem: say("present"), applies: expr.literal(true), fails: expr.isNotNull(column) }),
  examples: {
    pass: [{ table: orders, options: { column: "paid_on", where: "status = 'new'" } }],
    fail: [{ table: orders, options: { column: "paid_on" }, unexpectedCount: 1 }],
  },
});

export const completenessRatio = defineValidator({
  name: "completeness_ratio",
  category: "completeness",
  description: "Fails when the share of non-null values is out of bounds. With no bounds, it must be at least 0.95.",
  perColumn: {},
  options: () =>
    z.object(boundOptions(share())).superRefine((bounds, context) => {
      if (isGiven(bounds.min)) checkBounds(bounds, context);
    }),
  needs: ({ column }) => ({ rows: expr.count(), values: expr.count(expr.isNotNull(column)) }),
  judge: ({ rows, values }, { options }) =>
    judgeNumber(
      say("presentShare"),
      Number(values) / Number(rows),
      isGiven(options.min ?? options.max) ? options : { ...options, min: 0.95 },
    ),
  examples: figureOf({ email: ["a", "", null, "b"] }, { column: "email" }, 0.75),
});

export const allNull = defineValidator({
  name: "all_null",
  category: "completeness",
  description: "Fails when a column has rows but no values.",
  perColumn: {},
  needs: ({ column }) => ({ rows: expr.count(), values: expr.count(expr.isNotNull(column)) }),
  judge(measured) {
    const [rows, values] = [Number(measured.rows), Number(measured.values)];
    return verdictOf(rows === 0 || values > 0, say("filled", { rows, values }), values);
  },
  examples: {
    pass: [{ table: { note: [null, "late"] }, options: { column: "note" } }],
    fail: [{ table: { id: [1, 2], note: [null, null] }, options: { column: "note" }, observedValue: 0 }],
  },
});
