import { type ColumnNode, childrenOf, type Expr, mapChildren, type Query, structuralKey } from "@truthound/core/engine";
import { compile, outputName } from "./compile.ts";
import { col, type LazyFrame, type PlExpr, ROW } from "./polars.ts";
import type { Table } from "./table.ts";

const SPANS_ROWS: ReadonlySet<Expr["kind"]> = new Set([
  "aggregate",
  "window",
  "previous",
  "repeated",
  "listed",
  "lookup",
]);
export const isRowLevel = (node: Expr): boolean => !SPANS_ROWS.has(node.kind) && childrenOf(node).every(isRowLevel);

/**
 * The columns and row-level expressions that a pass's queries use. Each is computed once, before the rows fan out to
 * the queries, and the queries read it through an `output` node.
 */
export class Inputs {
  readonly #table: Table;
  readonly #indexes = new Map<string, number>();
  readonly #stored: PlExpr[] = [];
  readonly #computed: PlExpr[] = [];
  /** The columns whose types the pass depends on. */
  readonly columnNames = new Set<string>();

  constructor(table: Table) {
    this.#table = table;
  }

  get count(): number {
    return this.#indexes.size;
  }

  #add(key: string, type: Expr["type"], list: PlExpr[], make: () => PlExpr): Expr {
    let index = this.#indexes.get(key);
    if (index === undefined) {
      const value = make();
      index = this.#indexes.size;
      this.#indexes.set(key, index);
      list.push(value.alias(outputName(index)));
    }
    return { kind: "output", type, index };
  }

  /** Adds an expression on the stored columns. */
  stored(key: string, type: Expr["type"], value: PlExpr): Expr {
    return this.#add(key, type, this.#stored, () => value);
  }

  /** Adds an expression on the inputs that read columns. */
  computed(key: string, type: Expr["type"], value: PlExpr): Expr {
    return this.#add(key, type, this.#computed, () => value);
  }

  #column(node: ColumnNode): Expr {
    this.columnNames.add(node.name);
    return this.#add(structuralKey(node), node.type, this.#stored, () => this.#table.read(node));
  }

  /** Strays aside, a cell is null or not whatever its type, which saves parsing a column that is only tested for that. */
  #isNull(node: Expr): Expr | undefined {
    const operand = node.kind === "call" && node.fn === "isNull" ? node.args[0] : undefined;
    if (operand?.kind !== "column" || operand.view !== "value" || this.#table.field(operand.name).column.strays)
      return undefined;
    return mapChildren(node, () => this.#column({ ...operand, type: { kind: "string" }, view: "written" }));
  }

  /** Shares the columns alone: for what is computed on few rows. */
  columnsOf(node: Expr): Expr {
    if (node.kind === "column") return this.#column(node);
    if (SPANS_ROWS.has(node.kind)) return this.share(node);
    return this.#isNull(node) ?? mapChildren(node, (child) => this.columnsOf(child));
  }

  share(node: Expr): Expr {
    if (node.kind === "column") return this.#column(node);
    if (isRowLevel(node))
      return this.#add(structuralKey(node), node.type, this.#computed, () => compile(this.columnsOf(node)));
    return mapChildren(node, (child) =>
      child.kind === "literal" && !SPANS_ROWS.has(node.kind) ? child : this.share(child),
    );
  }

  /** The same query, reading `output` nodes in place of the table. */
  lower<Kind extends Query>(query: Kind): Kind;
  lower(query: Query): Query {
    if (query.kind === "aggregate" && query.from) return { ...query, from: this.lower(query.from) };
    const where = query.where && this.share(query.where);
    const shareAll = (nodes: readonly Expr[]): Expr[] => nodes.map((node) => this.share(node));
    switch (query.kind) {
      case "rows":
        return { ...query, where, select: query.select.map((node) => this.columnsOf(node)) };
      case "repeats":
        return { ...query, where, keys: shareAll(query.keys) };
      case "aggregate":
        return {
          ...query,
          where,
          groupBy: shareAll(query.groupBy),
          aggregates: query.aggregates.map((node) => this.columnsOf(node)),
        };
    }
  }

  frame(rows = this.#table.frame): LazyFrame {
    const stored = rows.select([col(ROW), ...this.#stored]);
    return this.#computed.length > 0 ? stored.withColumns(this.#computed) : stored;
  }
}
