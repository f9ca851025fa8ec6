import { defineValidator, expr, option, z } from "@truthound/core";
import { COMPARISONS } from "@truthound/core/internal";
import { countMatches, linkOptions, linkTo, referenceOption } from "../shared/link.ts";
import { related, relationOptions } from "../shared/relation.ts";
import { say } from "./messages.ts";

const products = { sku: ["a", "b", "c"], price: [10, 20, null] };

export const crossTableDisjoint = defineValidator({
  name: "cross_table_disjoint",
  category: "cross-table",
  description: "Fails when a key also occurs in the reference. A key with a null part is skipped.",
  options: () => linkOptions({}),
  rows({ options, resolve, reference }) {
    const other = reference(options.reference);
    const { keys, matches } = linkTo(other, options, resolve);
    return { problem: say("shared", { reference: other.name }), values: keys, fails: expr.gt(matches, 0) };
  },
  examples: {
    pass: [
      { table: { sku: ["A", "d", null] }, sources: { products }, options: { column: "sku", reference: "products" } },
    ],
    fail: [
      {
        table: { sku: ["a", "a", "d"] },
        sources: { products },
        options: { column: "sku", reference: "products" },
        unexpectedCount: 2,
      },
    ],
  },
});

const lookup = { keyColumns: ["sku"], column: "price", reference: "products" };

export const crossTableLookup = defineValidator({
  name: "cross_table_lookup",
  category: "cross-table",
  description:
    "Fails when a value is not in the given relation to that of each matching row in the reference. A row with no match is skipped.",
  options: () =>
    z.object({
      keyColumns: option.columns().describe("The columns that match a row with one of the reference."),
      column: option.column().describe("The column to compare."),
      reference: referenceOption(),
      referenceColumn: option.column().optional().describe("The column in the reference. Default: the same name."),
      ...relationOptions(),
    }),
  rows({ options, resolve, reference }) {
    const { keyColumns, column, referenceColumn = column, operator, tolerance } = options;
    const other = reference(options.reference);
    const { keys, pairs } = linkTo(other, { columns: keyColumns }, resolve);
    const [own, theirs] = [resolve(column), other.resolve(referenceColumn)];
    const candidates = other.lookup(pairs, expr.count(expr.isNotNull(theirs)));
    const comparison = COMPARISONS[operator];
    const equal = () => countMatches(other, [...pairs, [own, theirs]]);
    const extremes = () => [expr.min, expr.max].map((extreme) => other.lookup(pairs, extreme(theirs)));
    const fails = () => {
      if (!tolerance && comparison === "eq") return expr.lt(equal(), candidates);
      if (!tolerance && comparison === "ne") return expr.gt(equal(), 0);
      return expr.not(expr.isTrue(expr.and(...extremes().map((value) => related(own, operator, value, tolerance)))));
    };
    return {
      problem: say("unrelated", { operator, column: referenceColumn, reference: other.name }),
      values: [...keys, own],
      blames: own,
      applies: expr.and(...[...keys, own].map(expr.isNotNull), expr.gt(candidates, 0)),
      fails: fails(),
    };
  },
  examples: {
    pass: [
      {
        table: { sku: ["a", "b", "c", "z"], price: [10.5, 19, 1, 1] },
        sources: { products },
        options: { ...lookup, tolerance: "5%" },
      },
    ],
    fail: [
      { table: { sku: ["a", "b"], price: [10, 21] }, sources: { products }, options: lookup, unexpectedCount: 1 },
      {
        table: { sku: ["a", "b", "b"], price: [11, 21, 20] },
        sources: { products },
        options: { ...lookup, operator: "<=" },
        unexpectedCount: 2,
      },
    ],
  },
});
