import { expr, type Row, type Value } from "@truthound/core";
import {
  type DataType,
  type Expr,
  findNodes,
  outputTypes,
  type Query,
  type RepeatsQuery,
  tableExpressions,
} from "@truthound/core/engine";
import { holdsRows } from "./attached.ts";
import { Audit } from "./audit.ts";
import { Branches, type Lookups } from "./branches.ts";
import { compile, outputName } from "./compile.ts";
import { Inputs } from "./inputs.ts";
import { col, concat, type Frame, type LazyFrame, type PlExpr, ROW, sortBy } from "./polars.ts";
import { isOutOfOrder, repeatsKey } from "./repeats.ts";
import type { Table } from "./table.ts";
import { decodeRows, encode } from "./values.ts";

/** Many queries as one Polars plan over one scan. */
export interface Pass {
  readonly plan: LazyFrame;
  readonly audit: Audit;
  readonly inputs: Inputs;
  /** What the deferred queries read: from the same scan, unless it `needsOwnScan`. */
  deferredRows(): LazyFrame;
  readonly needsOwnScan: boolean;
  /** Rows are counted only if some query is deferred. */
  read(result: Frame): { answers: Row[][]; auditCounts: number[]; unordered: RepeatsQuery[]; rowCount?: number };
}

/** More columns are written slower than they are read, and a shared scan would pile them up in memory. */
const MOST_COPIED_ALONG = 4;

export const encodedOutputs = (types: readonly DataType[]): PlExpr[] =>
  types.map((type, i) => encode(col(outputName(i)), type).alias(outputName(i)));

/** A query and which outputs of the original it gives. */
interface Part {
  readonly query: Query;
  readonly outputs: readonly number[];
}

/** Aggregates that must hold every row go apart, or Polars would hold every column of the others too. */
function split(query: Query): Part[] {
  const all = [...outputTypes(query).keys()];
  if (query.kind !== "aggregate" || query.from || query.groupBy.length > 0) return [{ query, outputs: all }];
  const holding = query.aggregates.map(holdsRows);
  return [false, true]
    .map((holds) => all.filter((i) => holding[i] === holds))
    .filter((outputs) => outputs.length > 0)
    .map((outputs) => ({
      query: { ...query, aggregates: outputs.flatMap((i) => query.aggregates[i] ?? []) },
      outputs,
    }));
}

function asLists(branch: LazyFrame, query: Query, names: readonly string[]): LazyFrame {
  const encoded = encodedOutputs(outputTypes(query));
  const columns = encoded.map((_, i) => col(outputName(i)));
  // The group-by changes nothing, but a branch that ends in one is fed during the scan instead of from a buffer.
  const rows =
    query.kind === "rows"
      ? sortBy(
          branch
            .select([col(ROW), ...encoded])
            .groupby([col(ROW)], false)
            .agg(columns.map((column) => column.first())),
          ROW,
        )
      : branch.select(encoded);
  return rows.select(columns.map((column, i) => column.implode().alias(names[i] ?? "")));
}

const nameOf = (query: number, output: number): string => `q${query}_${output}`;

/** One row, with a list for each output of each lowered query. */
export function joinBranches(
  branches: Branches,
  queries: readonly Query[],
  beside: readonly LazyFrame[] = [],
): LazyFrame {
  const lists = queries.flatMap((query, index) =>
    split(query).map((part) =>
      asLists(
        branches.build(part.query),
        part.query,
        part.outputs.map((output) => nameOf(index, output)),
      ),
    ),
  );
  // Pushed down, a branch's filter would copy every shared column and not just its own.
  return concat([...lists, ...beside, ...branches.pumps], "horizontal").optimizationToggle(true, false);
}

export function readAnswers(result: Frame, queries: readonly Query[]): Row[][] {
  const [cells = []] = result.toRows();
  const byName = new Map(result.columns.map((name, i) => [name, cells[i] as Value[]]));
  return queries.map((query, index) => {
    const types = outputTypes(query);
    return decodeRows(
      types.map((_, output) => byName.get(nameOf(index, output)) ?? []),
      types,
    );
  });
}

export interface PassOptions {
  /** The columns whose types must be proved even if no query reads them. */
  readonly reliedOn: Iterable<string>;
  readonly lookups?: Lookups;
  /** Searches for repeats to be made by comparing neighbours. The pass tells for which of them that was wrong. */
  readonly ascending?: readonly RepeatsQuery[];
  /** Queries to be answered afterwards, from a copy of the columns that they read. */
  readonly deferred?: readonly Query[];
}

export function planPass(table: Table, queries: readonly Query[], options: PassOptions): Pass {
  const { reliedOn, lookups = new Map(), ascending = [], deferred = [] } = options;
  const inputs = new Inputs(table);
  const lowered = queries.map((query) => inputs.lower(query));
  const later = deferred.map((query) => inputs.lower(query)).flatMap(tableExpressions);
  const audit = new Audit(table, [...reliedOn, ...inputs.columnNames]);
  const counts = [...(deferred.length > 0 ? [expr.count()] : []), ...audit.conditions(inputs).map(expr.count)];
  const all: Query[] =
    counts.length > 0 ? [...lowered, { kind: "aggregate", groupBy: [], aggregates: counts }] : lowered;

  const rows = table.frameOf(new Set([...inputs.columnNames, ...audit.columnNames]));
  const inOrder = ascending.map((search) => inputs.lower(search));
  const repeats = new Map(inOrder.map((search) => [repeatsKey(search), "ascending" as const]));
  const branches = new Branches(inputs.frame(rows), inputs.count, "shared", { lookups, repeats });
  const proofs = inOrder.map(({ keys: [key] }, i) =>
    branches.own([key as Expr]).select([
      isOutOfOrder(compile(key as Expr))
        .sum()
        .alias(`falls${i}`),
    ]),
  );
  const copied = later.flatMap((node) => findNodes(node, "output")).filter(({ type }) => type.kind !== "boolean");
  const needsOwnScan = new Set(copied.map(({ index }) => index)).size > MOST_COPIED_ALONG;
  // A shift reads its offset in a stage of its own, through which the scan would run on into a buffer. A slice that is
  // full ends that stage at once.
  const restart =
    proofs.length > 0
      ? [
          branches
            .own([])
            .slice(0, 1)
            .select([col(ROW).max().alias("restart")]),
        ]
      : [];
  return {
    plan: joinBranches(branches, all, [...proofs, ...restart]),
    audit,
    inputs,
    needsOwnScan,
    deferredRows: () =>
      (needsOwnScan ? new Branches(inputs.frame(rows), inputs.count, "alone", { lookups }) : branches).own(later),
    read(result) {
      const answers = readAnswers(result, all);
      const counted = (answers[queries.length]?.[0] ?? []).map(Number);
      const rowCount = deferred.length > 0 ? counted.shift() : undefined;
      return {
        answers: answers.slice(0, queries.length),
        auditCounts: counted,
        unordered: ascending.filter((_, i) => Number(result.column(`falls${i}`).toArray()[0]) > 1),
        rowCount,
      };
    },
  };
}
