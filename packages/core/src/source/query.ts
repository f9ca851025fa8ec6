import type { DataType } from "../data/type.ts";
import type { Expr, LookupNode } from "../expression/nodes.ts";
import { printExpr } from "../expression/print.ts";
import { findNodes, structuralKey } from "../expression/traverse.ts";

/** Rows in stored order, where the source has one. */
export interface RowsQuery {
  readonly kind: "rows";
  readonly where?: Expr;
  readonly select: readonly Expr[];
  readonly limit?: number;
  /** How many rows there are known to be, where they are few enough to be fetched along with other queries' rows. */
  readonly few?: number;
  /** It only illustrates a verdict, which stands without it. */
  readonly isSample?: boolean;
}

/** One row per group: its keys, then its aggregates. With no keys there is always exactly one row. */
export interface AggregateQuery {
  readonly kind: "aggregate";
  /** Read through `output` nodes. Absent: the table itself. */
  readonly from?: Query;
  readonly where?: Expr;
  /** Null is a key like any other. */
  readonly groupBy: readonly Expr[];
  /** Aggregates, or expressions of them. */
  readonly aggregates: readonly Expr[];
  readonly orderBy?: readonly { readonly output: number; readonly descending: boolean }[];
  readonly limit?: number;
  /** It counts the commonest rows of `from`, only to illustrate a verdict. */
  readonly isSample?: boolean;
}

/** One row per set of keys that two or more rows share: the keys, then how many. Null equals null. */
export interface RepeatsQuery {
  readonly kind: "repeats";
  readonly where?: Expr;
  readonly keys: readonly Expr[];
  /** Most keys are expected to repeat, and the table is small enough to hold them all in memory. */
  readonly dense?: boolean;
}

/** All that is ever asked of an engine. */
export type Query = RowsQuery | AggregateQuery | RepeatsQuery;

/** What a look-up asks of its reference. */
export const lookupQuery = ({ referenceKeys, aggregate }: LookupNode): AggregateQuery => ({
  kind: "aggregate",
  groupBy: referenceKeys,
  aggregates: [aggregate],
});

/** Equal for look-ups that ask one reference the same. */
export const lookupKey = (node: LookupNode): string => structuralKey({ ...node, keys: undefined });

export const lookupsIn = (query: Query): LookupNode[] =>
  tableExpressions(query).flatMap((node) => findNodes(node, "lookup"));

export function outputTypes(query: Query): DataType[] {
  switch (query.kind) {
    case "rows":
      return query.select.map(({ type }) => type);
    case "aggregate":
      return [...query.groupBy, ...query.aggregates].map(({ type }) => type);
    case "repeats":
      return [...query.keys.map(({ type }) => type), { kind: "integer" }];
  }
}

export const outputsOf = (query: Query): Expr[] =>
  outputTypes(query).map((type, index) => ({ kind: "output", type, index }));

/** The expressions that a query evaluates on the table's own rows. */
export function tableExpressions(query: Query): Expr[] {
  if (query.kind === "aggregate" && query.from) return tableExpressions(query.from);
  const own =
    query.kind === "rows"
      ? query.select
      : query.kind === "repeats"
        ? query.keys
        : [...query.groupBy, ...query.aggregates];
  return query.where ? [query.where, ...own] : [...own];
}

/** The query in SQL-like words, for engines that have no statement of their own to show. */
export function printQuery(query: Query): string {
  const list = (nodes: readonly Expr[]): string => nodes.map(printExpr).join(", ");
  const where = query.where ? ` WHERE ${printExpr(query.where)}` : "";
  if (query.kind === "repeats") {
    return `SELECT ${list(query.keys)}, count(*) FROM data${where} GROUP BY ${list(query.keys)} HAVING count(*) > 1`;
  }
  const limit = query.limit === undefined ? "" : ` LIMIT ${query.limit}`;
  if (query.kind === "rows") return `SELECT ${list(query.select) || "*"} FROM data${where}${limit}`;
  const order = query.orderBy?.map(({ output, descending }) => `${output + 1}${descending ? " DESC" : ""}`).join(", ");
  const outputs = [...query.groupBy, ...query.aggregates].map(printExpr);
  return [
    outputs.length > 4 ? `SELECT\n  ${outputs.join(",\n  ")}\n` : `SELECT ${outputs.join(", ")} `,
    `FROM ${query.from ? `(${printQuery(query.from)})` : "data"}${where}`,
    query.groupBy.length ? ` GROUP BY ${list(query.groupBy)}` : "",
    order ? ` ORDER BY ${order}` : "",
    limit,
  ].join("");
}
