import { ConfigurationError, defineValidator, type Expr, expr, type TableContext, z } from "@truthound/core";
import { formatCount, isNumeric, labelOf } from "@truthound/core/internal";
import { goodAndBadRows } from "../shared/examples.ts";
import { allColumns, chosenColumns } from "../shared/options.ts";
import { verdictOf } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const MAX_PAIRS = 20_000;

const familyOf = ({ type }: Expr): string =>
  isNumeric(type) ? "number" : JSON.stringify([type.kind, type.element, type.fields]);

function pairsOfLikeType(context: TableContext<{ columns?: readonly string[] }>): (readonly [Expr, Expr])[] {
  const pairs: (readonly [Expr, Expr])[] = [];
  const families = new Map<string, Expr[]>();
  for (const column of chosenColumns(context)) {
    const earlier = families.get(familyOf(column)) ?? [];
    if (pairs.push(...earlier.map((other) => [other, column] as const)) > MAX_PAIRS)
      throw new ConfigurationError(`At most ${formatCount(MAX_PAIRS)} pairs are compared. Name fewer "columns".`);
    families.set(familyOf(column), [...earlier, column]);
  }
  return pairs;
}

export const uniqueWithinRecord = defineValidator({
  name: "unique_within_record",
  aliases: ["all_columns_unique_within_record"],
  category: "uniqueness",
  description: "Fails when two columns of like type hold the same value in one row. Nulls are ignored.",
  options: () => z.object({ columns: allColumns() }),
  rows(context) {
    const values = chosenColumns(context);
    return {
      problem: say("repeatedInRow"),
      values,
      applies: expr.or(...values.map(expr.isNotNull)),
      fails: expr.or(...pairsOfLikeType(context).map((pair) => expr.eq(...pair))),
    };
  },
  examples: goodAndBadRows(
    ["from", "to", "code"],
    [
      [1, 2, "1"],
      [null, null, "x"],
    ],
    [[3, 3, null]],
    { columns: ["from", "to", "code"] },
  ),
});

/** Null equals null here, and NaN equals NaN. */
function differ(left: Expr, right: Expr): Expr {
  const unequal = expr.coalesce(expr.ne(left, right), expr.or(expr.isNotNull(left), expr.isNotNull(right)));
  if (left.type.kind !== "float" || right.type.kind !== "float") return unequal;
  return expr.and(unequal, expr.not(expr.isTrue(expr.and(expr.ne(left, left), expr.ne(right, right)))));
}

export const duplicateColumns = defineValidator({
  name: "duplicate_columns",
  category: "uniqueness",
  description: "Fails when two columns of like type are equal in every row. Null equals null.",
  options: () => z.object({ columns: allColumns() }),
  needs: (context): Record<string, Expr> => ({
    rows: expr.count(),
    ...Object.fromEntries(pairsOfLikeType(context).map((pair, i) => [i, expr.count(differ(...pair))])),
  }),
  judge(differences, context) {
    const equal = pairsOfLikeType(context)
      .filter((_, i) => Number(differences.rows) > 0 && Number(differences[i]) === 0)
      .map((pair) => pair.map(labelOf));
    return equal.length > 0
      ? verdictOf(false, say("columnsEqual", { pairs: equal }), equal)
      : verdictOf(true, say("columnsDiffer"));
  },
  examples: {
    pass: [{ table: { net: [5, null], gross: [5, 6] }, options: { columns: ["net", "gross"] } }],
    fail: [{ table: { net: [5, null], gross: [5, null] }, options: { columns: ["net", "gross"] } }],
  },
});
