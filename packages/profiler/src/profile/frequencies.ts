import { type Expr, expr, type Row, type Value } from "@truthound/core";
import { outputsOf, type Query } from "@truthound/core/engine";
import type { Questions } from "@truthound/core/internal";
import { keyNodes, repeatsOf, repeatTotals } from "../knowledge/keys.ts";
import type { SampledColumn } from "../sample/column.ts";
import type { Sample } from "../sample/take.ts";
import type { ValueCount } from "./types.ts";

const TOP = 10;
/** Up to here a column's whole frequency table is fetched, which gives its quantiles too with no sort. */
const MOST_LISTED = 5000;
/** Past this, an engine must not hold a column's every value in memory. */
const MOST_DENSE_ROWS = 10_000_000;

export interface Frequencies {
  readonly distinctCount: number;
  readonly topValues: readonly ValueCount[];
  /** Every value, where there are few. */
  readonly all?: readonly ValueCount[];
}

const toCounts = (rows: readonly Row[]): ValueCount[] =>
  rows.map(([value = null, count]) => ({ value, count: Number(count) }));

/** Ties go to the lesser value, so that every engine gives one order. */
function before(a: Value, b: Value): number {
  return typeof a === "string" && typeof b === "string"
    ? Buffer.compare(Buffer.from(a), Buffer.from(b))
    : Number(a) - Number(b);
}

function ofAll(all: readonly ValueCount[]): Frequencies {
  const least = all.map(({ count }) => count).sort((a, b) => b - a)[TOP - 1] ?? 0;
  const top = all.filter(({ count }) => count >= least).sort((a, b) => b.count - a.count || before(a.value, b.value));
  return { distinctCount: all.length, topValues: top.slice(0, TOP), all };
}

export const isListed = ({ distinct, filled }: SampledColumn, whole: boolean): boolean =>
  whole || distinct.length <= Math.min(MOST_LISTED / 2, filled / 5);

/** Grouping is the costliest thing that a profile asks for, so a column is grouped once and in the way that suits it. */
export function askFrequencies(
  column: SampledColumn,
  { whole, rowCount }: Sample,
  questions: Questions,
): (filled: number) => Frequencies | undefined {
  const { distinct, counts } = column;
  if (whole) return () => ofAll(distinct.map((value, code) => ({ value, count: counts[code] ?? 0 })));
  if (!isListed(column, whole)) return askRepeats(column, rowCount, questions);
  const keys = keyNodes(column);
  const where = expr.and(...keys.map(expr.isNotNull));
  const rows = questions.rows({
    kind: "aggregate",
    where,
    groupBy: keys,
    aggregates: [expr.count()],
    limit: MOST_LISTED + 1,
  });
  return () => (rows().length > MOST_LISTED ? undefined : ofAll(toCounts(rows())));
}

/** For a column of many values: all follows from those that repeat. */
export function askRepeats(
  column: SampledColumn,
  rowCount: number,
  questions: Questions,
): (filled: number) => Frequencies {
  const keys = keyNodes(column);
  // A sample of n from d values holds about n² / 2d repeats, which tells roughly how many values the table has.
  const likelyValues = column.filled ** 2 / (2 * (column.filled - column.distinct.length));
  const dense = rowCount <= MOST_DENSE_ROWS && likelyValues < rowCount / 2;
  const from = repeatsOf(keys, dense);
  const [value, copies] = outputsOf(from) as [Expr, Expr];
  const orderBy = [
    { output: 1, descending: true },
    { output: 0, descending: false },
  ];
  const commonest: Query = {
    kind: "aggregate",
    from,
    groupBy: [value],
    aggregates: [expr.max(copies)],
    orderBy,
    limit: TOP,
  };
  const [totals, top] = [questions.rows(repeatTotals(keys, dense)), questions.rows(commonest)];
  return (filled) => {
    const [values, rows] = totals()[0] ?? [];
    const repeated = toCounts(top());
    // Where few values repeat, any other occurs once.
    const singles = column.distinct
      .slice(0, TOP * 2)
      .filter((each) => !repeated.some(({ value: other }) => other === each))
      .map((each) => ({ value: each, count: 1 }));
    return {
      distinctCount: filled - Number(rows) + Number(values),
      topValues: [...repeated, ...singles].slice(0, TOP),
    };
  };
}
