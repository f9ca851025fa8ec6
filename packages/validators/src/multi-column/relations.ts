import { defineValidator, type Expr, expr, option, type Scalar, z } from "@truthound/core";
import { COMPARISONS } from "@truthound/core/internal";
import { goodAndBadRows } from "../shared/examples.ts";
import { common } from "../shared/messages.ts";
import { countTrue, flag, role, severalColumns } from "../shared/options.ts";
import { orderable } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const category = "multi-column";
const twoColumns = z.object({ left: role("The first column."), right: role("The second column.") });

function isListedPair(left: Expr, right: Expr, pairs: readonly (readonly [Scalar, Scalar])[]): Expr {
  const partners = new Map<Scalar, Scalar[]>();
  for (const [first, second] of pairs) partners.set(first, [...(partners.get(first) ?? []), second]);
  return expr.or(
    ...[...partners].map(([first, seconds]) => expr.and(expr.isIn(left, [first]), expr.isIn(right, seconds))),
  );
}

function pairsIn<const Name extends string>(name: Name, barred: boolean) {
  const [listed, unlisted] = [
    [
      ["NO", "NOK"],
      ["DE", "EUR"],
    ],
    [["NO", "EUR"]],
  ];
  return defineValidator({
    name,
    category,
    description: `Fails when a row's pair of values is ${barred ? "" : "not "}listed. A row with a null in either is skipped.`,
    options: () =>
      twoColumns.extend({
        values: z
          .array(z.tuple([option.scalar(), option.scalar()]).readonly())
          .readonly()
          .describe("Pairs, each [left, right]."),
      }),
    rows({ options, resolve }) {
      const values = [resolve(options.left), resolve(options.right)] as const;
      const found = isListedPair(...values, options.values);
      return { problem: say(barred ? "pairListed" : "pairUnlisted"), values, fails: barred ? found : expr.not(found) };
    },
    examples: goodAndBadRows(["country", "currency"], barred ? unlisted : listed, barred ? listed : unlisted, {
      left: "country",
      right: "currency",
      values: listed,
    }),
  });
}

export const columnPairInSet = pairsIn("column_pair_in_set", false);
export const columnPairNotInSet = pairsIn("column_pair_not_in_set", true);

export const columnChainComparison = defineValidator({
  name: "column_chain_comparison",
  category,
  description: "Fails when the comparison is false for two neighbouring columns. A row with a null is skipped.",
  options: () =>
    z.object({
      columns: severalColumns("The columns, in order."),
      operator: option.operator().default("<=").describe("How each must compare with the next."),
    }),
  rows({ options: { columns, operator }, resolve }) {
    const values = columns.map(resolve);
    const links = values.slice(1).map((next, i) => expr.compare(COMPARISONS[operator], values[i] ?? null, next));
    return {
      problem: common("breach", { rule: columns.join(` ${operator} `) }),
      values,
      fails: expr.not(expr.and(...links)),
    };
  },
  examples: goodAndBadRows(
    ["low", "close", "high"],
    [
      [1, 2, 2],
      [3, null, 1],
    ],
    [[1, 3, 2]],
    { columns: ["low", "close", "high"] },
  ),
});

export const columnMutualExclusivity = defineValidator({
  name: "column_mutual_exclusivity",
  category,
  description: "Fails when several of the columns are non-null, or none is.",
  options: () =>
    z.object({
      columns: severalColumns("The columns that exclude each other."),
      allowNone: flag(false, "A row may have none of them."),
    }),
  rows({ options: { columns, allowNone }, resolve }) {
    const values = columns.map(resolve);
    return {
      problem: say("notExclusive", { columns, allowNone }),
      values,
      applies: expr.literal(true),
      fails: expr.compare(allowNone ? "gt" : "ne", countTrue(values.map(expr.isNotNull)), 1),
    };
  },
  examples: goodAndBadRows(
    ["debit", "credit"],
    [
      [5, null],
      [null, 0],
    ],
    [
      [5, 0],
      [null, null],
    ],
    { columns: ["debit", "credit"] },
  ),
});

export const columnCoexistence = defineValidator({
  name: "column_coexistence",
  category,
  description: "Fails when some of the columns are null, but not all.",
  options: () => z.object({ columns: severalColumns("The columns that go together.") }),
  rows({ options: { columns }, resolve }) {
    const values = columns.map(resolve);
    return {
      problem: say("partlyFilled", { columns }),
      values,
      applies: expr.literal(true),
      fails: expr.and(expr.or(...values.map(expr.isNull)), expr.or(...values.map(expr.isNotNull))),
    };
  },
  examples: goodAndBadRows(
    ["amount", "currency"],
    [
      [5, "EUR"],
      [null, null],
    ],
    [[5, null]],
    { columns: ["amount", "currency"] },
  ),
});

function hasSeveral(partner: Expr, key: Expr): Expr {
  const value = orderable(partner);
  const extremes = [expr.min(value), expr.max(value)].map((extreme) => expr.over(extreme, [key]));
  const [low = null, high = null] = extremes;
  if (partner.type.kind !== "float") return expr.lt(low, high);
  // NaN is no extreme, but it is a partner.
  const unordered = expr.gt(expr.over(expr.count(expr.ne(value, value)), [key]), 0);
  return expr.or(expr.lt(low, high), expr.and(unordered, expr.isNotNull(low)));
}

export const oneToOne = defineValidator({
  name: "one_to_one",
  category,
  description: "Fails when a value on either side has several partners. Every row of such a value counts.",
  options: twoColumns,
  rows({ options, resolve }) {
    const [left, right] = [resolve(options.left), resolve(options.right)];
    return {
      problem: say("manyPartners", { left: options.left, right: options.right }),
      values: [left, right],
      fails: expr.or(hasSeveral(right, left), hasSeveral(left, right)),
    };
  },
  examples: goodAndBadRows(
    ["id", "login"],
    [
      [1, "ada"],
      [1, "ada"],
      [1, null],
    ],
    [
      [2, "alan"],
      [2, "Alan"],
      [3, "grace"],
      [4, "grace"],
    ],
    { left: "id", right: "login" },
  ),
});
