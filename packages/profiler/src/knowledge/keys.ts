import { type Expr, expr } from "@truthound/core";
import { outputsOf, type Query, wholeColumn } from "@truthound/core/engine";
import { isPlain, namesACode, type SampledColumn } from "../sample/column.ts";
import type { Sample } from "../sample/take.ts";

/** The values that repeat in the whole table, each with its count. */
export function repeatsOf(keys: readonly Expr[], dense?: boolean): Query {
  return { kind: "repeats", where: expr.and(...keys.map(expr.isNotNull)), keys, dense };
}

/** One row: how many values repeat, and on how many rows. */
export function repeatTotals(keys: readonly Expr[], dense?: boolean): Query {
  const from = repeatsOf(keys, dense);
  return { kind: "aggregate", from, groupBy: [], aggregates: [expr.count(), expr.sum(outputsOf(from).at(-1) as Expr)] };
}

export const keyNodes = (...columns: SampledColumn[]): Expr[] => columns.map(({ info }) => wholeColumn(info));

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** Things share these without anything being wrong. */
const SHARED_CODES = /^(zip|zipcode|postal|postcode|phone|fax|mobile|tel|telephone)$/;

/** A counter fills its range. */
function isCounter({ info, distinct }: SampledColumn): boolean {
  if (info.type.kind !== "integer" || distinct.length < 50) return false;
  const numbers = Float64Array.from(distinct, Number).sort();
  return (numbers.at(-1) ?? 0) - (numbers[0] ?? 0) < distinct.length * 1.05;
}

/** Whether the column is meant to identify its row, as far as the sample shows. A foreign key repeats too much. */
export function looksLikeKey(column: SampledColumn, { size, columns }: Sample): boolean {
  const { info, distinct, filled, words } = column;
  if (!isPlain(info) || !["integer", "string", "decimal"].includes(info.type.kind) || filled < Math.max(size * 0.9, 2))
    return false;
  const surplus = filled - distinct.length;
  const ownId = words.length === 1 && ["id", "uuid", "guid", "key"].includes(words[0] ?? "");
  if (
    surplus > Math.max(filled * (ownId ? 0.2 : 0.03), filled >= 8 ? 1 : 0) ||
    words.some((word) => SHARED_CODES.test(word))
  )
    return false;
  // A foreign key to a large table repeats little too, but it seldom stands first.
  const leads = columns.indexOf(column) === 0 || ownId || surplus === 0;
  return (namesACode(column) && leads) || isCounter(column) || (UUID.test(String(distinct[0])) && leads);
}
