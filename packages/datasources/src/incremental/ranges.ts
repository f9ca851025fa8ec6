// Where no two files can hold the same key, each file's own repeats are all that there are.
import { expr, type Value } from "@truthound/core";
import type { Expr, RepeatsQuery } from "@truthound/core/engine";
import type { Folder } from "./folder.ts";
import { answerOf, type Question, questionOf } from "./questions.ts";

/** Below zero only if the first is surely the less. Rounding may make two values equal, but never turns them round. */
type Order = (left: Value, right: Value) => number;

const bySize: Order = (left, right) => Number(left) - Number(right);
const instantOf = (value: Value): number => Date.parse(String(value).replace(/(T[\d:.]+)$/, "$1Z"));
const byTime: Order = (left, right) => instantOf(left) - instantOf(right);

const ORDERS: Readonly<Record<string, Order>> = {
  integer: bySize,
  decimal: bySize,
  date: byTime,
  datetime: byTime,
  string: (left, right) => Buffer.compare(Buffer.from(String(left)), Buffer.from(String(right))),
};

export interface Ranges {
  /** None, where no part of the key has an order. */
  readonly questions: readonly Question[];
  /** Whether, as far as the files have answered, one part of the key keeps them all apart. */
  areApart(): boolean;
}

export function rangesOf(folder: Folder, { keys, where }: RepeatsQuery): Ranges {
  const ask = (key: Expr): Question =>
    questionOf(folder, {
      kind: "aggregate",
      groupBy: [],
      aggregates: [
        expr.min(key),
        expr.max(key),
        expr.count(expr.isNull(key)),
        expr.count(expr.and(where, expr.isNull(key))),
      ],
    });
  const parts = keys.flatMap((key) => {
    const order = ORDERS[key.type.kind];
    return order ? { order, question: ask(key) } : [];
  });

  function keepsApart({ order, question }: (typeof parts)[number]): boolean {
    const ranges = folder.files
      .flatMap((file) => answerOf(file, question)?.rows ?? [])
      .map(([least = null, most = null, nulls, searchedNulls]) => ({ least, most, nulls, searchedNulls }));
    // Null equals null.
    if (ranges.filter(({ nulls }) => nulls).length > 1 && ranges.some(({ searchedNulls }) => searchedNulls))
      return false;
    const sorted = ranges.filter(({ least }) => least !== null).sort((a, b) => order(a.least, b.least));
    return sorted.slice(1).every(({ least }, i) => order(sorted[i]?.most ?? null, least) < 0);
  }
  return { questions: parts.map(({ question }) => question), areApart: () => parts.some(keepsApart) };
}
