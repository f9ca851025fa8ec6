import { defineValidator, option, z } from "@truthound/core";
import { INTEGER } from "@truthound/core/engine";
import { loadPatternCompiler } from "../shared/linear-pattern.ts";
import { flag, patternFlags } from "../shared/options.ts";
import { judgeStatistic } from "../shared/statistic.ts";
import { countBounds, countTarget } from "../shared/target.ts";
import { compareNames, judgeNames } from "./faults.ts";
import { say } from "./messages.ts";

const table = { id: [1], name: ["Ada"], joined: [2024] };

export const columnCount = defineValidator({
  name: "column_count",
  aliases: ["table_column_count"],
  category: "schema",
  description: "Fails when the number of columns is off.",
  options: () => countTarget(),
  judge: (_measured, { schema, options }) =>
    judgeStatistic(say("columnCount"), schema.length, INTEGER, countBounds(options)),
  examples: {
    pass: [{ table, options: { min: 3 } }],
    fail: [{ table, options: { max: 2 } }],
  },
});

export const columnOrder = defineValidator({
  name: "column_order",
  category: "schema",
  description: "Fails when the columns are absent or not in that relative order, or a barred extra column exists.",
  options: () =>
    z.object({
      columns: option.columns().describe("The columns, in order."),
      allowExtra: flag(true, "Other columns may stand before, between and after them."),
    }),
  judge: (_measured, { schema, options: { columns, allowExtra } }) =>
    judgeNames(
      compareNames(
        schema.map(({ name }) => name),
        columns,
        { allowExtra, ordered: true },
      ),
    ),
  examples: {
    pass: [{ table, options: { columns: ["id", "joined"] } }],
    fail: [
      { table, options: { columns: ["name", "id"] } },
      { table, options: { columns: ["id", "name"], allowExtra: false } },
      { table, options: { columns: ["id", "email"] } },
    ],
  },
});

export const columnNamePattern = defineValidator({
  name: "column_name_pattern",
  category: "schema",
  description: "Fails when a column's name does not match the pattern.",
  options: () => z.object({ pattern: option.pattern().describe("Searched for in each name."), ...patternFlags() }),
  load: async ({ pattern, ...flags }) => (await loadPatternCompiler())(pattern, flags),
  judge: (_measured, { schema, loaded: matches, options }) =>
    judgeNames({ unmatched: schema.map(({ name }) => name).filter((name) => !matches(name)) }, options.pattern),
  examples: {
    pass: [{ table, options: { pattern: "^[a-z_]+$" } }],
    fail: [{ table: { id: [1], "Full Name": ["Ada"] }, options: { pattern: "^[a-z_]+$" } }],
  },
});

const fold = (header: string): string => header.trim().toUpperCase().toLowerCase();

export const duplicateColumnNames = defineValidator({
  name: "duplicate_column_names",
  category: "schema",
  description: "Fails when a header is blank, or two are equal once trimmed and case-folded.",
  judge(_measured, { schema }) {
    const headers = schema.map(({ name, writtenName }) => writtenName ?? name);
    const uses = new Map<string, number>();
    for (const header of headers.map(fold)) uses.set(header, (uses.get(header) ?? 0) + 1);
    return judgeNames({ clashing: headers.filter((header) => fold(header) === "" || uses.get(fold(header)) !== 1) });
  },
  examples: { pass: [{ table }], fail: [{ table: { id: [1], " id": [2] } }] },
});
