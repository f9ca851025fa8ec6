import {
  batches,
  defineValidator,
  type Expr,
  expr,
  option,
  type Row,
  type TableContext,
  type Value,
  z,
} from "@truthound/core";
import { comparableKeys, isNumeric, rowKey, unify } from "@truthound/core/internal";
import { boundOptions, checkBounds, within, withinWords } from "../shared/bounds.ts";
import { linkOptions, linkTo } from "../shared/link.ts";
import { holds } from "../shared/relation.ts";
import { say } from "./messages.ts";

const customers = { id: [1, 2, 2, null], region: ["eu", "us", "eu", "us"] };

export const foreignKey = defineValidator({
  name: "foreign_key",
  aliases: ["referential_integrity", "composite_foreign_key", "orphan_record"],
  category: "referential",
  description: "Fails when a key has no match in the reference. A key with a null part is skipped.",
  options: () => linkOptions({}),
  rows({ options, resolve, reference }) {
    const other = reference(options.reference);
    const { keys, matches } = linkTo(other, options, resolve);
    return { problem: say("orphan", { reference: other.name }), values: keys, fails: expr.eq(matches, 0) };
  },
  examples: {
    pass: [
      {
        table: { customer_id: [1, 2, 2, null] },
        sources: { customers },
        options: { column: "customer_id", reference: "customers", referenceColumn: "id" },
      },
    ],
    fail: [
      {
        table: { id: [1, 3, 3, null] },
        sources: { customers },
        options: { column: "id", reference: "customers" },
        unexpectedCount: 2,
      },
      {
        table: { id: [1, 1, 2, 2, 9], region: ["eu", "us", "EU", "us ", null] },
        sources: { customers },
        options: { columns: ["id", "region"], reference: "customers" },
        unexpectedCount: 3,
      },
    ],
  },
});

export const childCount = defineValidator({
  name: "child_count",
  aliases: ["dangling_reference"],
  category: "referential",
  description: "Fails when too few or too many rows of the reference point at a key.",
  options: () =>
    linkOptions({
      ...boundOptions(z.int().min(0)),
      min: z.int().min(0).default(1).describe("The lower bound."),
    }).superRefine(checkBounds),
  rows({ options, resolve, reference }) {
    const other = reference(options.reference);
    const { keys, matches } = linkTo(other, options, resolve);
    const problem = say("childCount", { reference: other.name, expected: withinWords(options) });
    return { problem, values: keys, fails: expr.not(within(matches, options)) };
  },
  examples: {
    pass: [{ table: { id: [1, 2] }, sources: { customers }, options: { column: "id", reference: "customers" } }],
    fail: [
      {
        table: { id: [1, 2, 3] },
        sources: { customers },
        options: { column: "id", reference: "customers", max: 1 },
        unexpectedCount: 2,
      },
    ],
  },
});

const temporalOptions = linkOptions({
  time: option.column().describe("When each row happened."),
  validFromColumn: option.column().describe("The reference's column for when a row starts to hold. Null: always has."),
  validToColumn: option.column().describe("The reference's column for when a row no longer holds. Null: still does."),
});

function temporalSides({ options, resolve, reference }: TableContext<z.output<typeof temporalOptions>>) {
  const other = reference(options.reference);
  const keys = linkTo(other, options, resolve).pairs.map(([own, theirs]) => comparableKeys(own, theirs));
  const side = (index: number): Expr[] => keys.flatMap((pair) => pair[index] ?? []);
  const { nodes, type } = unify([
    resolve(options.time),
    other.resolve(options.validFromColumn),
    other.resolve(options.validToColumn),
  ]);
  return {
    other,
    own: [...side(0), ...nodes.slice(0, 1)],
    theirs: [...side(1), ...nodes.slice(1)],
    numeric: isNumeric(type),
  };
}

const prices = { sku: ["a", "a"], since: ["2024-01-01", "2024-06-01"], until: ["2024-03-01", null] };
const pricesLink = {
  column: "sku",
  time: "sold",
  reference: "prices",
  validFromColumn: "since",
  validToColumn: "until",
};

export const temporalForeignKey = defineValidator({
  name: "temporal_foreign_key",
  category: "referential",
  description:
    "Fails when no matching row of the reference is valid at a row's time: from its start, and before its end.",
  options: temporalOptions,
  needs(context) {
    const { other, theirs } = temporalSides(context);
    const start = () => {
      const byKey = new Map<string, Row[]>();
      const add = (row: Row): void => {
        const key = rowKey(row.slice(0, -2));
        if (!byKey.get(key)?.push(row.slice(-2))) byKey.set(key, [row.slice(-2)]);
      };
      return { add, finish: () => byKey };
    };
    return { periods: other.measure(batches({ values: theirs, distinct: true, start })) };
  },
  rows(context) {
    const { other, own, numeric } = temporalSides(context);
    const meets = (time: Value, operator: ">=" | "<", limit: Value = null): boolean =>
      limit === null || holds(time, operator, limit, undefined, numeric ? "exact" : "other");
    return {
      problem: say("notValidThen", { reference: other.name }),
      values: own,
      test(row, { periods }) {
        const time = row.at(-1) ?? null;
        return (
          periods
            .get(rowKey(row.slice(0, -1)))
            ?.some(([from, to]) => meets(time, ">=", from) && meets(time, "<", to)) ?? false
        );
      },
    };
  },
  examples: {
    pass: [
      { table: { sku: ["a", "a"], sold: ["2024-01-01", "2030-01-01"] }, sources: { prices }, options: pricesLink },
    ],
    fail: [
      {
        table: { sku: ["a", "a", "b"], sold: ["2024-03-01", "2024-02-29", "2024-02-01"] },
        sources: { prices },
        options: pricesLink,
        unexpectedCount: 2,
      },
    ],
  },
});
