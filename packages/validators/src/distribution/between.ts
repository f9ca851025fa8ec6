import { defineValidator, expr } from "@truthound/core";
import { ORDERED_KINDS } from "@truthound/core/internal";
import { anyBounds, outsideWords, within } from "../shared/bounds.ts";

export const between = defineValidator({
  name: "between",
  category: "distribution",
  description: "Fails when a value is out of bounds. NaN breaks any bound.",
  perColumn: { accepts: ORDERED_KINDS },
  options: () => anyBounds(),
  rows: ({ column, options }) => ({ problem: outsideWords(options), fails: expr.not(within(column, options)) }),
  examples: {
    pass: [{ table: { price: [0, 9.5, null] }, options: { column: "price", min: 0, max: 9.5 } }],
    fail: [
      { table: { price: [-1, 5, 11] }, options: { column: "price", min: 0, max: 10 }, unexpectedCount: 2 },
      { table: { price: [0, 5] }, options: { column: "price", min: 0, strictMin: true }, unexpectedCount: 1 },
    ],
  },
});
