// Expressions that depend on other rows. Each is attached to the rows as a column, by a window, a sort or a join.
import {
  type Expr,
  findNodes,
  type ListedNode,
  type LookupNode,
  type PreviousNode,
  type RepeatedNode,
} from "@truthound/core/engine";
import { compile, named, outputName } from "./compile.ts";
import { choose, col, join, type LazyFrame, lit, type PlExpr, pl, ROW, sortBy, whole } from "./polars.ts";
import { KEY } from "./repeats.ts";
import { frameFromRows } from "./values.ts";

const NULL_MATCHES = "nullMatches";

const has = (nodes: readonly Expr[], kind: Expr["kind"]): boolean =>
  nodes.some((node) => findNodes(node, kind).length > 0);
export const needsJoin = (nodes: readonly Expr[]): boolean =>
  has(nodes, "repeated") || has(nodes, "listed") || has(nodes, "lookup");

/** Whether Polars must hold every row to compute this. */
export const holdsRows = (node: Expr): boolean =>
  needsJoin([node]) ||
  has([node], "window") ||
  has([node], "previous") ||
  findNodes(node, "aggregate").some(({ fn }) => fn === "quantile");

const ATTACHED = ["window", "previous", "repeated", "listed", "lookup"] as const;
export type AttachedNode = Extract<Expr, { kind: (typeof ATTACHED)[number] }>;
export const isAttached = (node: Expr): node is AttachedNode => ATTACHED.some((kind) => kind === node.kind);

/** Joins never match null with null, but they do match structs that hold it. */
export function keyOf(keys: readonly Expr[]): PlExpr {
  const [only] = keys;
  return (only && keys.length === 1 ? compile(only) : pl.asStruct(named(keys.map(compile)))).alias(KEY);
}

function listedKeys({ keys, rows }: ListedNode): LazyFrame {
  const outputs = keys.map(({ type }, index): Expr => ({ kind: "output", type, index }));
  const frame = frameFromRows(
    rows,
    keys.map(({ type }) => type),
    keys.map((_, i) => outputName(i)),
  );
  return frame.select([keyOf(outputs)]).unique(null, "any", false);
}

/** Leaves the rows in stored order. */
export function withPrevious(
  frame: LazyFrame,
  { pick, operand, keys, orderBy }: PreviousNode,
  name: string,
): LazyFrame {
  const value = compile(operand);
  const shifted = (pick === "last" ? value : value.cumMax(false).forwardFill()).shift(whole(1));
  const column = (keys.length > 0 ? shifted.over(keys.map(compile)) : shifted).alias(name);
  if (orderBy[0]?.by.kind === "position" && !orderBy[0].descending) return frame.withColumns([column]);
  // One sort has one direction, so each key gets a stable sort of its own, the weakest first.
  const sorted = orderBy.reduceRight(
    (rows, { by, descending }) => rows.withColumns([compile(by).alias(name)]).sort(name, descending, true, true),
    frame,
  );
  return sortBy(sorted.withColumns([column]), ROW);
}

export function withLookup(frame: LazyFrame, { keys }: LookupNode, answer: LazyFrame, name: string): LazyFrame {
  const figure = col(outputName(keys.length)).alias(name);
  if (keys.length === 0) return join(frame, answer.select([figure]), "cross");
  // Cast, since the two sides may hold datetimes in different units.
  const keyFrom = (nodes: readonly Expr[]): PlExpr =>
    keyOf(
      nodes.map((operand) =>
        operand.type.kind === "datetime" ? { kind: "cast", type: operand.type, operand } : operand,
      ),
    );
  const matches = answer.select([keyFrom(keys.map(({ type }, index) => ({ kind: "output", type, index }))), figure]);
  const found = join(frame.withColumns([keyFrom(keys)]), matches, "left", [col(KEY)]);
  const ofNull = matches.filter(col(KEY).isNull()).select([col(name).first().alias(NULL_MATCHES)]);
  return join(found, ofNull, "cross")
    .withColumns([choose(col(KEY).isNull(), col(NULL_MATCHES), col(name)).alias(name)])
    .dropColumns([KEY, NULL_MATCHES]);
}

/** Marks the rows whose `key` is one of `matches`, and leaves them in no order. */
function withMatch(frame: LazyFrame, key: PlExpr, matches: LazyFrame, name: string): LazyFrame {
  const found = join(frame.withColumns([key]), matches.select([col(KEY), lit(true).alias(name)]), "left", [col(KEY)]);
  const nullMatches = matches.select([col(KEY).isNull().sum().gt(whole(0)).alias(NULL_MATCHES)]);
  return join(found, nullMatches, "cross")
    .withColumns([choose(col(KEY).isNull(), col(NULL_MATCHES), col(name).isNotNull()).alias(name)])
    .dropColumns([KEY, NULL_MATCHES]);
}

export const withRepeated = (frame: LazyFrame, { keys }: RepeatedNode, repeats: LazyFrame, name: string): LazyFrame =>
  withMatch(frame, keyOf(keys), repeats, name);

export function withListed(frame: LazyFrame, node: ListedNode, name: string): LazyFrame {
  // A listed datetime is in microseconds, whatever the column's unit.
  const key = keyOf(node.keys.map((operand) => ({ kind: "cast", type: operand.type, operand })));
  return withMatch(frame, key, listedKeys(node), name);
}
