import { defineValidator, expr, option, type Row, type Value, z } from "@truthound/core";
import { say } from "../shared/dirt-messages.ts";
import { escapePattern } from "../shared/text-faults.ts";

export const misplacedValue = defineValidator({
  name: "misplaced_value",
  category: "multi-column",
  description:
    "Fails when a cell holds a value that belongs in another column, or ends with one while that column is empty.",
  perColumn: { accepts: ["string"], required: true },
  options: () =>
    z.object({
      homeColumn: option.column().describe("The column where the values belong."),
      values: z.array(z.string().min(1)).min(1).readonly().describe("The values that belong there."),
    }),
  rows({ column, options: { homeColumn, values }, resolve }) {
    const home = expr.asText(resolve(homeColumn));
    const ending = `[ ,;](${values.map(escapePattern).join("|")})$`;
    function likely([text, other = null]: Row): Value {
      const cell = String(text);
      if (values.includes(cell)) return values.includes(String(other)) ? null : other;
      return cell.replace(new RegExp(ending, "u"), "").replace(/[,;]$/, "");
    }
    return {
      problem: say("misplaced", { home: homeColumn }),
      fails: expr.or(expr.isIn(column, values), expr.and(expr.isNull(home), expr.matches(column, ending))),
      suggestion: { from: [column, home], value: likely },
    };
  },
  examples: {
    pass: [
      {
        table: { city: ["Salem", "Washington DC"], state: [null, "DC"] },
        options: { column: "city", homeColumn: "state", values: ["OR", "DC"] },
      },
    ],
    fail: [
      {
        table: { city: ["Salem OR", "OR", "Bend"], state: [null, "Eugene", "OR"] },
        options: { column: "city", homeColumn: "state", values: ["OR", "DC"] },
        unexpectedCount: 2,
      },
    ],
  },
});
