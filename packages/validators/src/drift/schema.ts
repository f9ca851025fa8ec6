import { defineValidator, type Expr, expr, z } from "@truthound/core";
import { referenceOption } from "../shared/link.ts";
import { flag } from "../shared/options.ts";
import { verdictOf } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const sources = { before: { id: [1], name: ["a"] } };

export const schemaDrift = defineValidator({
  name: "schema_drift",
  aliases: ["table_schema_compare"],
  category: "drift",
  description: "Fails when a column of the reference was removed or retyped, or one was added or moved.",
  options: () =>
    z.object({
      reference: referenceOption(),
      allowExtra: flag(false, "Allows columns that the reference lacks."),
      ordered: flag(false, "The shared columns must keep their order."),
    }),
  refuses: {
    where: "a table's columns are the same in every row",
    groupBy: "a table's columns are the same in every row",
  },
  needs({ options, reference, schema, resolve }) {
    // A file's types are guessed from its first rows, and only reading a column proves them.
    const other = reference(options.reference);
    const filled = (column: Expr): Expr => expr.count(expr.isNotNull(column));
    return Object.fromEntries([
      ...schema.map(({ name }) => [`own ${name}`, filled(resolve(name))]),
      ...other.schema.map(({ name }) => [`reference ${name}`, other.measure(filled(other.resolve(name)))]),
    ]);
  },
  judge(_filled, { options, reference, schema }) {
    const other = reference(options.reference);
    const [before, after] = [other.schema, schema].map(
      (columns) => new Map(columns.map(({ name, type }) => [name, type.kind])),
    ) as [Map<string, string>, Map<string, string>];
    const kept = [...before.keys()].filter((name) => after.has(name));
    const order = [...after.keys()].filter((name) => before.has(name));
    const changes = Object.entries({
      removed: [...before.keys()].filter((name) => !after.has(name)),
      retyped: kept.filter((name) => {
        const kinds = [before.get(name), after.get(name)];
        return kinds[0] !== kinds[1] && !kinds.includes("null");
      }),
      added: options.allowExtra ? [] : [...after.keys()].filter((name) => !before.has(name)),
      moved: options.ordered ? kept.filter((name, i) => order[i] !== name) : [],
    }).filter(([, columns]) => columns.length > 0);
    const words = {
      reference: other.name,
      changes: changes.map(([change, columns]) => say("change", { change, columns })),
    };
    return verdictOf(
      changes.length === 0,
      say(changes.length > 0 ? "schema" : "sameSchema", words),
      Object.fromEntries(changes),
    );
  },
  examples: {
    pass: [
      { table: { name: ["b"], id: [2], note: ["c"] }, sources, options: { reference: "before", allowExtra: true } },
    ],
    fail: [{ table: { id: ["x"], note: ["c"] }, sources, options: { reference: "before" } }],
  },
});
