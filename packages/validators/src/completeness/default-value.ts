import { defineValidator, type Expr, expr, option, type Scalar, z } from "@truthound/core";
import { isNumeric } from "@truthound/core/internal";
import { say } from "../shared/dirt-messages.ts";
import { escapePattern, SPACE } from "../shared/text-faults.ts";

const PLACEHOLDERS = ["n/a", "na", "tbd", "unknown", "none", "null", "undefined", "-", "--", "---", -999, 9999, 99999];

function isPlaceholder(column: Expr, values: readonly Scalar[]): Expr {
  const words = values.filter((value) => value !== null).map((value) => escapePattern(String(value).trim()));
  if (column.type.kind !== "string" || words.length === 0) return expr.isIn(column, values);
  return expr.matches(column, `^${SPACE}*(${words.join("|")})${SPACE}*$`, { ignoreCase: true });
}

export const defaultValue = defineValidator({
  name: "default_value",
  aliases: ["placeholder"],
  category: "completeness",
  description: "Fails when a value is a stand-in for missing data, such as n/a or -999. Text is trimmed, in any case.",
  perColumn: { picks: ({ type }) => type.kind === "string" || isNumeric(type) },
  options: () =>
    z.object({
      values: z.array(option.scalar()).min(1).readonly().default(PLACEHOLDERS).describe("The stand-ins."),
    }),
  rows({ column, columnInfo, options: { values } }) {
    const views = columnInfo.strays ? [expr.asText(column), column] : [column];
    return {
      problem: say("placeholder"),
      values: views.slice(0, 1),
      fails: expr.or(...views.map((view) => isPlaceholder(view, values))),
    };
  },
  examples: {
    pass: [{ table: { balance: [0, -1, 250] }, options: { column: "balance" } }],
    fail: [
      { table: { city: ["Nantes", " N/A", "--", "TBD"] }, options: { column: "city" }, unexpectedCount: 3 },
      { table: { age: [31, -1, -999] }, options: { column: "age", values: [-1] }, unexpectedCount: 1 },
    ],
  },
});
