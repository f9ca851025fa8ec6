import { defineValidator, type Expr, expr, option, z } from "@truthound/core";
import { findNodes } from "@truthound/core/engine";
import { labelOf } from "@truthound/core/internal";
import { common } from "../shared/messages.ts";

/** Each column that the expression mentions, once, in order. */
export const columnsIn = (node: Expr): Expr[] => [
  ...new Map(findNodes(node, "column").map((column) => [labelOf(column), column])).values(),
];

export const customExpression = defineValidator({
  name: "custom_expression",
  category: "query",
  description: "Fails when the expression is false for a row. A row where it is null is skipped.",
  options: () => z.object({ expression: option.condition().describe("A condition that every row must meet.") }),
  rows({ options, condition }) {
    const holds = condition(options.expression);
    return {
      problem: common("breach", { rule: options.expression }),
      values: columnsIn(holds),
      applies: expr.isNotNull(holds),
      fails: expr.not(holds),
    };
  },
  examples: {
    pass: [{ table: { a: [5, 1, null], b: [2, 0, 1] }, options: { expression: "a / b > 2" } }],
    fail: [
      {
        table: { net: [10, 20], tax: [2, 4], total: [12, 25] },
        options: { expression: "net + tax = total" },
        unexpectedCount: 1,
      },
    ],
  },
});
