import { compareExact, parseExact } from "../data/exact.ts";
import { type Row, rowKey, type Value } from "../data/value.ts";
import type { Expr } from "../expression/nodes.ts";
import { PARTIAL_COUNT, type SamplePlan, sampleQueries } from "../plan/samples.ts";
import type { Query } from "../source/query.ts";
import type { Answers } from "./scheduler.ts";

/** Up to here, fetching every failing row costs less than a scan of its own to find the first. */
const FEW_ROWS = 2000;

function byCodePoint(left: string, right: string): number {
  let at = 0;
  while (at < left.length && left.charCodeAt(at) === right.charCodeAt(at)) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}

/** For numbers that doubles cannot tell apart. NaN has no digits, and comes last. */
function byDigits(left: string, right: string): number {
  const [first, second] = [parseExact(left), parseExact(right)];
  return first && second ? compareExact(first, second) : Number(left === "NaN") - Number(right === "NaN");
}

/** As engines order them: numbers by size, text by code point, and null last. */
export function compareSamples(left: Value = null, right: Value = null, { type }: Expr): number {
  if (left === null || right === null) return Number(left === null) - Number(right === null);
  const [first, second] = [String(left), String(right)];
  // An instant's Z would put a whole second after its fractions.
  if (type.kind === "datetime") return byCodePoint(first.replace("Z", ""), second.replace("Z", ""));
  if (!["integer", "decimal", "float", "duration"].includes(type.kind)) return byCodePoint(first, second);
  return Number(left) - Number(right) || byDigits(first, second);
}

function commonest(rows: readonly Row[], values: readonly Expr[]): Row[] {
  const counted = new Map<string, { row: Row; count: number }>();
  for (const whole of rows) {
    const row = whole.slice(0, values.length);
    counted.set(rowKey(row), { row, count: (counted.get(rowKey(row))?.count ?? 0) + 1 });
  }
  return [...counted.values()]
    .sort((a, b) =>
      values.reduce((order, value, i) => order || compareSamples(a.row[i], b.row[i], value), b.count - a.count),
    )
    .slice(0, PARTIAL_COUNT)
    .map(({ row, count }) => [...row, count]);
}

/** One query in place of a plan's, where at most `few` rows fail. */
export const everyRow = (plan: SamplePlan, few: number): Query => ({ ...plan.rows, limit: undefined, few });

export const fromEveryRow = (plan: SamplePlan, [rows = []]: Answers["required"]): Answers["required"] => [
  rows.slice(0, plan.rows.limit),
  ...(plan.counts ? [commonest(rows, plan.values)] : []),
];

/** The answers to a plan's queries, once the failing rows are counted. Checks with few of them share one scan. */
export async function fetchSamples(
  plan: SamplePlan | undefined,
  failingRows: number,
  ask: (queries: readonly Query[]) => Promise<Answers>,
): Promise<Answers["required"]> {
  if (!plan || failingRows > FEW_ROWS) return (await ask(sampleQueries(plan))).required;
  return fromEveryRow(plan, (await ask([everyRow(plan, failingRows)])).required);
}
