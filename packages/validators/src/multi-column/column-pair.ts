import { defineValidator, expr, option, z } from "@truthound/core";
import { COMPARISONS } from "@truthound/core/internal";
import { common } from "../shared/messages.ts";

export const columnPair = defineValidator({
  name: "column_pair",
  aliases: ["column_comparison"],
  category: "multi-column",
  description: "Fails when the comparison of two columns is false. A row with a null in either is skipped.",
  options: () =>
    z.object({
      left: option.column().describe("The column before the operator."),
      operator: option.operator().describe("How the two must compare."),
      right: option.column().describe("The column after the operator."),
    }),
  rows({ options: { left, operator, right }, resolve }) {
    const values = [resolve(left), resolve(right)] as const;
    return {
      problem: common("breach", { rule: `${left} ${operator} ${right}` }),
      values,
      fails: expr.not(expr.compare(COMPARISONS[operator], ...values)),
    };
  },
  examples: {
    pass: [{ table: { low: [1, 2, null], high: [1, 3, 0] }, options: { left: "low", operator: "<=", right: "high" } }],
    fail: [
      {
        table: { low: [1, 2.5], high: [1, 2] },
        options: { left: "low", operator: "<", right: "high" },
        unexpectedCount: 2,
      },
    ],
  },
});
