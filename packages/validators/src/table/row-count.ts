import { defineValidator, expr, z } from "@truthound/core";
import { figureOf } from "../shared/examples.ts";
import { boundsOf } from "../shared/options.ts";
import { judgeNumber } from "../shared/statistic.ts";
import { countBounds, countTarget } from "../shared/target.ts";
import { say } from "./messages.ts";

const needs = () => ({ rows: expr.count() });

export const rowCount = defineValidator({
  name: "row_count",
  aliases: ["table_row_count_range", "table_row_count_exact"],
  category: "table",
  description: "Fails when the number of rows is off.",
  options: () => countTarget(),
  needs,
  judge: ({ rows }, { options }) => judgeNumber(say("rowCount"), Number(rows), countBounds(options)),
  examples: {
    pass: [{ table: { id: [1, 2, null] }, options: { equals: 4, tolerance: "25%" }, observedValue: 3 }],
    fail: [{ table: { id: [1, 2] }, options: { min: 3 }, observedValue: 2 }],
  },
});

export const tableNotEmpty = defineValidator({
  name: "table_not_empty",
  category: "table",
  description: "Fails when there are no rows.",
  needs,
  judge: ({ rows }) => judgeNumber(say("rowCount"), Number(rows), { min: 1 }),
  examples: { pass: [{ table: { id: [1] } }], fail: [{ table: { id: [] }, observedValue: 0 }] },
});

export const tableRowColumnRatio = defineValidator({
  name: "table_row_column_ratio",
  category: "table",
  description: "Fails when the number of rows over that of columns is out of bounds.",
  options: () => boundsOf(z.number().min(0)),
  needs,
  judge: ({ rows }, { schema, options }) => judgeNumber(say("rowsPerColumn"), Number(rows) / schema.length, options),
  examples: figureOf({ x: [1, 2, 3], y: [4, 5, 6] }, {}, 1.5),
});
