// Finds the keys that two or more rows share. Each way gives a frame of `KEY` and `COPIES`.
import {
  type Expr,
  findNodes,
  mapChildren,
  type Query,
  type RepeatedNode,
  type RepeatsQuery,
  structuralKey,
  tableExpressions,
} from "@truthound/core/engine";
import { compile } from "./compile.ts";
import {
  col,
  concat,
  join,
  type LazyFrame,
  lit,
  type PlExpr,
  pl,
  sortBy,
  Type,
  toInt64,
  unbound,
  whole,
} from "./polars.ts";
import type { Spilled } from "./sink.ts";

export const KEY = "key";
export const COPIES = "copies";
const HASH = "hash";
const BEFORE = "before";

/** How many rows are worked on at a time. A sort holds about 35 bytes for each, and a group-by or a join several times that. */
export const AT_ONCE = { sorted: 12_000_000, grouped: 3_000_000, joined: 2_500_000 };
const PROBED_KEYS = 5000;

export const repeatsKey = ({ keys, where }: RepeatsQuery): string => structuralKey({ keys, where });

export const searchOf = ({ keys, among }: RepeatedNode): RepeatsQuery => ({ kind: "repeats", keys, where: among });

/** Each search for repeats that a query needs. */
export function repeatsIn(query: Query): RepeatsQuery[] {
  if (query.kind === "aggregate" && query.from) return repeatsIn(query.from);
  const tests = tableExpressions(query).flatMap((node) => findNodes(node, "repeated"));
  return [...tests.map(searchOf), ...(query.kind === "repeats" ? [query] : [])];
}

/** What else an expression does, once these of its tests for repeats are dealt with. */
export const withoutRepeats = (node: Expr, isDealtWith: (test: RepeatedNode) => boolean = () => true): Expr =>
  node.kind === "repeated" && isDealtWith(node)
    ? { kind: "literal", type: node.type, value: true }
    : mapChildren(node, (child) => withoutRepeats(child, isDealtWith));

/** A lone whole number or date sorts faster than it hashes. */
const isSortable = (keys: readonly Expr[]): boolean =>
  keys.length === 1 && ["integer", "date", "datetime"].includes(keys[0]?.type.kind ?? "");

/** Polars hashes equal values of any other type alike, 0 and -0 among them. */
const isHashable = (keys: readonly Expr[]): boolean =>
  keys.every(({ type }) => !["list", "struct", "unknown", "null"].includes(type.kind));

const counted = (keyed: LazyFrame): LazyFrame =>
  keyed.groupby([col(KEY)], false).agg([toInt64(pl.len()).alias(COPIES)]);
const twiceOrMore = (counts: LazyFrame): LazyFrame => counts.filter(col(COPIES).gt(whole(1)));
const byGrouping = (keyed: LazyFrame): LazyFrame => twiceOrMore(counted(keyed));

/** Whether each value fails to show that they ascend. The first always does, and any beside a null. */
export const isOutOfOrder = (value: PlExpr): PlExpr => value.lt(value.shift(whole(1))).fillNull(lit(true));

/** A key that ascends can be equal only to its neighbours'. */
export function equalsNeighbour({ keys: [key], among }: RepeatedNode): PlExpr {
  const value = compile(key as Expr);
  const repeats = value.eq(value.shift(whole(1))).or(value.eq(value.shift(whole(-1))));
  return (among ? repeats.and(compile(among)) : repeats).fillNull(lit(false));
}

export function amongSorted(keyed: LazyFrame): LazyFrame {
  const key = col(KEY);
  const marked = keyed.withColumns([key.shift(whole(1)).alias(BEFORE)]);
  // That keeps every null, but of the other values all but the first.
  const surplus = marked.filter(key.eq(col(BEFORE)).fillNull(key.isNull()));
  return twiceOrMore(counted(surplus).withColumns([col(COPIES).add(toInt64(key.isNotNull()))]));
}

const bySorting = (keyed: LazyFrame): LazyFrame => amongSorted(sortBy(keyed, KEY));

/** As one plan, which holds every key in memory. */
export const repeatsAtOnce = (keyed: LazyFrame, keys: readonly Expr[]): LazyFrame =>
  isSortable(keys) ? bySorting(keyed) : byGrouping(keyed);

/** Runs a plan into a temporary file. */
type Spill = (plan: LazyFrame) => Promise<Spilled>;

/** The binding's own `hash` claims its operand's type, and a later step then aborts the process. */
const hashOf = (value: PlExpr): PlExpr => unbound({ Hash: [0, 1, 2, 3] }, value);

const unsigned = (value: number): PlExpr => lit(value).cast(Type.UInt64, true);

/** Narrows rows to one share of them. Those with equal hashes are in the same. */
type Share = (rows: LazyFrame, hash: PlExpr) => LazyFrame;

async function shareByShare(count: number, spill: Spill, search: (share: Share) => LazyFrame): Promise<Spilled> {
  const found: Spilled[] = [];
  for (let part = 0; part < count; part++) {
    const share: Share = (rows, hash) =>
      count === 1 ? rows : rows.filter(hash.rem(unsigned(count)).eq(unsigned(part)));
    found.push(await spill(search(share)));
  }
  return {
    frame: concat(
      found.map(({ frame }) => frame),
      "vertical",
    ),
    height: found.reduce((sum, { height }) => sum + height, 0),
  };
}

/** In bounded memory, from keys that are cheap to read again and again. There are at most `height` of them. */
export async function repeatsInShares(
  { frame: keyed, height }: Spilled,
  keys: readonly Expr[],
  spill: Spill,
): Promise<Spilled> {
  const sorts = Math.ceil(height / AT_ONCE.sorted) || 1;
  const sorted = (rows: LazyFrame): Promise<Spilled> =>
    shareByShare(sorts, spill, (share) => bySorting(share(rows, hashOf(col(KEY)))));
  if (!isHashable(keys)) return spill(byGrouping(keyed));
  // A few values would crowd into one sort, and are quick to count.
  if (sorts > 1 && (await spill(counted(keyed.slice(0, PROBED_KEYS)))).height < PROBED_KEYS / 5)
    return shareByShare(sorts, spill, (share) => byGrouping(share(keyed, hashOf(col(KEY)))));
  if (isSortable(keys)) return sorted(keyed);

  // Only rows whose hashes repeat can have keys that do, so only those are compared whole.
  const hashes = keyed.select([hashOf(col(KEY)).alias(KEY)]);
  const suspects = await sorted(sorts > 1 ? (await spill(hashes)).frame : hashes);
  if (suspects.height === 0) return spill(byGrouping(keyed.slice(0, 0)));
  const hash = col(HASH);
  const [rows, wanted] = [
    keyed.withColumns([hashOf(col(KEY)).alias(HASH)]),
    suspects.frame.select([col(KEY).alias(HASH)]),
  ];
  return shareByShare(Math.ceil(suspects.height / AT_ONCE.grouped), spill, (share) =>
    byGrouping(join(share(rows, hash), share(wanted, hash), "semi", [hash])),
  );
}
