import { type Column, defineValidator, z } from "@truthound/core";
import { toList } from "@truthound/core/internal";
import { flag } from "../shared/options.ts";
import { dataTypes, hasType } from "./column-type.ts";
import { compareNames, judgeNames } from "./faults.ts";

/** Each column, followed by its fields under their dotted paths. */
function withFields(columns: readonly Column[], prefix = ""): Column[] {
  return columns.flatMap((column) => [
    { ...column, name: prefix + column.name },
    ...withFields(column.type.fields ?? [], `${prefix}${column.name}.`),
  ]);
}

const table = { id: [1], name: ["Ada"] };

export const tableSchema = defineValidator({
  name: "table_schema",
  aliases: ["table_schema_match"],
  category: "schema",
  description: "Fails when a column is absent, of another type, a barred extra or out of order.",
  options: () =>
    z.object({
      schema: z.record(z.string(), dataTypes()).describe("Each column's data type, or a list of those it may have."),
      allowExtra: flag(true, "Other columns may be present."),
      ordered: flag(false, "The columns must come in this relative order."),
    }),
  judge(_measured, { schema, options }) {
    const wanted = new Map(Object.entries(options.schema));
    const named = (root: Column): Column[] => withFields([root]).filter(({ name }) => wanted.has(name));
    const columns = schema.flatMap((root) => (named(root).length > 0 ? named(root) : [root]));
    const mistyped = columns.filter(
      (column) => wanted.has(column.name) && !toList(wanted.get(column.name)).some((type) => hasType(column, type)),
    );
    const namesOf = (some: readonly Column[]): string[] => some.map(({ name }) => name);
    return judgeNames({ ...compareNames(namesOf(columns), [...wanted.keys()], options), mistyped: namesOf(mistyped) });
  },
  examples: {
    pass: [{ table, options: { schema: { name: "string", id: "integer" } } }],
    fail: [
      { table, options: { schema: { id: "string" } } },
      { table, options: { schema: { id: "integer" }, allowExtra: false } },
      { table, options: { schema: { name: "string", id: "integer" }, ordered: true } },
    ],
  },
});
