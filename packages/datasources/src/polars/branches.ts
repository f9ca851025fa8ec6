import { expr } from "@truthound/core";
import {
  type AggregateQuery,
  type Expr,
  findNodes,
  lookupKey,
  mapChildren,
  type Query,
  type RepeatsQuery,
  type RowsQuery,
  structuralKey,
  tableExpressions,
} from "@truthound/core/engine";
import { aggregated } from "./aggregated.ts";
import {
  type AttachedNode,
  holdsRows,
  isAttached,
  keyOf,
  needsJoin,
  withListed,
  withLookup,
  withPrevious,
  withRepeated,
} from "./attached.ts";
import { compile, named, outputName } from "./compile.ts";
import { col, concat, concatText, type LazyFrame, lit, type PlExpr, ROW, sortBy } from "./polars.ts";
import {
  amongSorted,
  COPIES,
  equalsNeighbour,
  KEY,
  repeatsAtOnce,
  repeatsKey,
  searchOf,
  withoutRepeats,
} from "./repeats.ts";
import { perhapsRepeated, sieveOf, wantedRepeats } from "./sieves.ts";

const filtered = (frame: LazyFrame, where: Expr | undefined): LazyFrame =>
  where ? frame.filter(compile(where)) : frame;
/** Text points into its batch's buffers, so a few rows of each batch would keep the whole column in memory. */
const compileCopy = (node: Expr): PlExpr =>
  node.type.kind === "string" ? concatText([compile(node), lit("")]) : compile(node);
/** For each look-up, by `lookupKey`, the answer to its query. */
export type Lookups = ReadonlyMap<string, LazyFrame>;

/** What was found before a plan was built. */
export interface Known {
  readonly lookups: Lookups;
  /** By the `repeatsKey` of the lowered search: its answer, or that its key never falls from one row to the next. */
  readonly repeats?: ReadonlyMap<string, LazyFrame | "ascending">;
  /** By `matchingKey`: as many of the first rows as any query wants. */
  readonly matching?: ReadonlyMap<string, LazyFrame>;
}

/** How the branches come by their rows: from one scan, each by reading a spilled file again, or as the only branch. */
type Feed = "shared" | "reread" | "alone";

const valuesOf = ({ select }: RowsQuery): Expr[] => select.filter(({ kind }) => kind !== "position");

/** Equal for queries that want more or fewer of the same rows. */
export const matchingKey = (query: RowsQuery): string =>
  `rows ${structuralKey({ where: query.where, values: valuesOf(query) })}`;

function columnsRead(nodes: readonly Expr[]): string[] {
  return [
    ROW,
    ...new Set(nodes.flatMap((node) => findNodes(node, "output")).map(({ index }) => outputName(index))),
  ].sort();
}

/**
 * Builds each lowered query as a branch of one scan. Polars feeds all branches together only if each ends in a
 * reduction or a group-by. For a sort or a join it buffers the rows, so those get a copy of just their own columns.
 */
export class Branches {
  readonly #base: LazyFrame;
  readonly #built = new Map<string, LazyFrame>();
  readonly #feed: Feed;
  readonly #known: Known;
  #nextIndex: number;
  /** Reductions that make Polars fill the narrow copies during the scan. They must be part of the final plan. */
  readonly pumps: LazyFrame[] = [];

  constructor(base: LazyFrame, inputCount: number, feed: Feed, known: Known) {
    this.#base = feed === "shared" ? base.cache() : base;
    this.#nextIndex = inputCount;
    this.#feed = feed;
    this.#known = known;
  }

  #once(key: string, build: () => LazyFrame): LazyFrame {
    const frame = this.#built.get(key) ?? (this.#feed === "alone" ? build() : build().cache());
    this.#built.set(key, frame);
    return frame;
  }

  /** Only the columns that these read. */
  own(nodes: readonly Expr[]): LazyFrame {
    return this.#base.select(columnsRead(nodes).map((name) => col(name)));
  }

  #narrow(nodes: readonly Expr[]): LazyFrame {
    if (this.#feed !== "shared") return this.#feed === "alone" ? this.#base : this.own(nodes);
    const names = columnsRead(nodes);
    const fresh = !this.#built.has(`narrow ${names}`);
    const narrow = this.#once(`narrow ${names}`, () => this.own(nodes));
    if (fresh) this.pumps.push(narrow.select([col(ROW).max().alias(`pump${this.pumps.length}`)]));
    return narrow;
  }

  /** Has `KEY`, for each row among which repeats are sought. */
  keyed({ keys, where }: RepeatsQuery, narrow = true): LazyFrame {
    const { frame, nodes } = this.#rowsFor(where ? [...keys, where] : keys, narrow);
    return filtered(frame, nodes[keys.length]).select([keyOf(nodes.slice(0, keys.length))]);
  }

  /** Has `KEY` and `COPIES`. */
  #repeats(search: RepeatsQuery): LazyFrame {
    const id = repeatsKey(search);
    const known = this.#known.repeats?.get(id);
    if (known && known !== "ascending") return known;
    return this.#once(`repeats ${id}`, () =>
      known ? amongSorted(this.keyed(search, false)) : repeatsAtOnce(this.keyed(search), search.keys),
    );
  }

  #ascends(node: Expr): boolean {
    return node.kind === "repeated" && this.#known.repeats?.get(repeatsKey(searchOf(node))) === "ascending";
  }

  /** Whether the node keeps the rows streaming, and in order. */
  #streams(node: Expr): boolean {
    return !holdsRows(node) || !holdsRows(withoutRepeats(node, (test) => this.#ascends(test)));
  }

  #joins(query: Query): boolean {
    return needsJoin(tableExpressions(query).filter((node) => !this.#streams(node)));
  }

  #attach(frame: LazyFrame, node: AttachedNode, name: string): LazyFrame {
    switch (node.kind) {
      case "window":
        return frame.withColumns([compile(node).alias(name)]);
      case "previous":
        return withPrevious(frame, node, name);
      case "lookup":
        return withLookup(frame, node, this.#known.lookups.get(lookupKey(node)) as LazyFrame, name);
      case "listed":
        return withListed(frame, node, name);
      case "repeated":
        return this.#ascends(node)
          ? frame.withColumns([equalsNeighbour(node).alias(name)])
          : withRepeated(frame, node, this.#repeats(searchOf(node)), name);
    }
  }

  /** The table's rows, with a column for each window and join in `given`, and `given` rewritten to read those. */
  #rowsFor(
    given: readonly Expr[],
    narrow = !given.every((node) => this.#streams(node)),
    where?: Expr,
  ): { frame: LazyFrame; nodes: Expr[] } {
    const sieve = where && sieveOf(where, given);
    let frame = sieve ? filtered(this.own(given), sieve) : narrow ? this.#narrow(given) : this.own(given);
    const wanted = this.#feed !== "alone" && where && !this.#streams(where) && wantedRepeats(where, given);
    if (wanted) frame = perhapsRepeated(frame, wanted, this.#repeats(searchOf(wanted.repeated)));
    const attached = new Map<string, Expr>();
    const attach = (node: Expr): Expr => {
      const known = attached.get(structuralKey(node));
      if (known) return known;
      const inner = node.kind === "repeated" ? node : mapChildren(node, attach);
      if (!isAttached(inner)) return inner;
      const column: Expr = { kind: "output", type: inner.type, index: this.#nextIndex++ };
      frame = this.#attach(frame, inner, outputName(column.index));
      attached.set(structuralKey(node), column);
      return column;
    };
    // Neighbours are compared before any join has shuffled the rows.
    for (const node of given.flatMap((each) => findNodes(each, "repeated"))) if (this.#ascends(node)) attach(node);
    const nodes = given.map(attach);
    return { frame, nodes };
  }

  /** `filtered` rows and the query's other expressions, both ready to compile. */
  #input(query: RowsQuery | AggregateQuery): { frame: LazyFrame; nodes: Expr[] } {
    const { frame, nodes } = this.#rowsFor(tableExpressions(query), undefined, query.where);
    return query.where ? { frame: filtered(frame, nodes[0]), nodes: nodes.slice(1) } : { frame, nodes };
  }

  /** Joins and sorts only the columns that decide, and lays the others beside them as a second scan streams by. */
  #wideRows({ where = expr.literal(true), select }: RowsQuery): LazyFrame {
    const computed = select.filter(({ kind }) => kind !== "output");
    const { frame, nodes } = this.#rowsFor([where, ...computed]);
    const decided = sortBy(frame.select([col(ROW), ...nodes.map((node, i) => compile(node).alias(`d${i}`))]), ROW);
    const passing = this.own(select.filter(({ kind }) => kind === "output")).dropColumns([ROW]);
    const outputs = select.map((node) =>
      node.kind === "output" ? compile(node) : col(`d${computed.indexOf(node) + 1}`),
    );
    return concat([decided, passing], "horizontal")
      .filter(col("d0"))
      .select([col(ROW), ...named(outputs)]);
  }

  /** Every row that the query could give, in order, as `ROW` and its other values. */
  matching(query: RowsQuery): LazyFrame {
    const { frame, nodes } = this.#input({ ...query, select: valuesOf(query) });
    const rows = frame.select([col(ROW), ...named(nodes.map(query.limit === undefined ? compile : compileCopy))]);
    return this.#joins(query) ? sortBy(rows, ROW) : rows;
  }

  /** Keeps `ROW` beside the outputs. Queries for more or fewer of the same rows share the filter and any join. */
  #rows(query: RowsQuery): LazyFrame {
    const isWide = query.select.some(({ kind }) => kind === "output") && this.#joins(query);
    if (isWide && this.#feed === "alone" && query.limit === undefined) return this.#wideRows(query);
    const [values, key] = [valuesOf(query), matchingKey(query)];
    const matching = this.#known.matching?.get(key) ?? this.#once(key, () => this.matching(query));
    const outputs = query.select.map((node) =>
      node.kind === "position" ? compile(node) : col(outputName(values.indexOf(node))),
    );
    return (query.limit === undefined ? matching : matching.slice(0, query.limit)).select([
      col(ROW),
      ...named(outputs),
    ]);
  }

  #aggregate(query: AggregateQuery): LazyFrame {
    const { from, groupBy, orderBy = [], limit } = query;
    const { frame, nodes } = from
      ? { frame: filtered(this.build(from), query.where), nodes: [...groupBy, ...query.aggregates] }
      : this.#input(query);
    const grouped = aggregated(frame, nodes.slice(0, groupBy.length), nodes.slice(groupBy.length));
    // One sort has one direction, so each key gets a stable sort of its own, the weakest first.
    const ordered = orderBy.reduceRight(
      (rows, { output, descending }) => rows.sort(`o${output}`, descending, true, true),
      grouped,
    );
    return (limit === undefined ? ordered : ordered.slice(0, limit)).select(named(nodes.map((_, i) => col(`o${i}`))));
  }

  #repeatsQuery(query: RepeatsQuery): LazyFrame {
    const { keys } = query;
    const parts = keys.length === 1 ? [col(KEY)] : keys.map((_, i) => col(KEY).structFieldByIndex(i));
    return this.#repeats(query).select(named([...parts, col(COPIES)]));
  }

  /** Its outputs are named by `outputName`. */
  build(query: Query): LazyFrame {
    if (query.kind === "rows") return this.#rows(query);
    return query.kind === "repeats" ? this.#repeatsQuery(query) : this.#aggregate(query);
  }
}
