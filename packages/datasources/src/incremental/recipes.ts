// How each kind of query is answered from the files' own answers.
import { expr, type Row, type Value } from "@truthound/core";
import {
  type AggregateQuery,
  type Expr,
  mapChildren,
  type Query,
  type RowsQuery,
  tableExpressions,
} from "@truthound/core/engine";
import { formatCount, type OpenTable, rowKey } from "@truthound/core/internal";
import { repeatsIn, withoutRepeats } from "../polars/repeats.ts";
import type { TrackedFile } from "./file.ts";
import type { Folder } from "./folder.ts";
import { type Answer, answerOf, type Merging, positionIn, type Question, questionOf, restore } from "./questions.ts";
import { rangesOf } from "./ranges.ts";

/** Past these, reading the states would take longer than scanning the column. */
const GROUPS_IN_ALL = 100_000;
const LEAST_GROUPS_PER_FILE = 1000;

export const ROW_COUNT: AggregateQuery = { kind: "aggregate", groupBy: [], aggregates: [expr.count()] };

export interface Workbench {
  readonly folder: Folder;
  readonly merging: Merging;
  /** The line of each row that a sample has shown, by its position in the whole table. */
  readonly lines: Map<number, number | null>;
  /** Each file's count of rows. */
  heights(): number[];
  /** Scans a file for one more answer, unless that is kept. */
  ask(file: TrackedFile, question: Question, why: Query, signal: AbortSignal): Promise<Answer>;
}

export interface Recipe {
  /** For every file. */
  readonly questions: readonly Question[];
  /** Why the answers so far rule merging out, if they do. */
  obstacle?(): string | undefined;
  finish(signal: AbortSignal): Promise<Row[]>;
}

const groupsPerFile = ({ files }: Folder): number =>
  Math.max(LEAST_GROUPS_PER_FILE, Math.floor(GROUPS_IN_ALL / files.length));

const AMONG_OTHERS = "it looks for each row among all the others";

/** The query's expressions without their tests for repeats, which `rangesOf` answers for. */
const besideRepeats = (query: Query): Expr[] => tableExpressions(query).map((node) => withoutRepeats(node));

function firstRows(bench: Workbench, query: RowsQuery): Recipe {
  const { folder, merging, lines } = bench;
  const isPosition = (node: Expr): boolean => node.kind === "position";
  merging.requireRowLevel(besideRepeats({ ...query, select: query.select.filter((node) => !isPosition(node)) }));
  const question = questionOf(folder, query);
  const position = positionIn(question);
  async function finish(): Promise<Row[]> {
    const rows: Row[] = [];
    let start = 0;
    for (const [i, height] of bench.heights().entries()) {
      const answer = answerOf(folder.files[i] as TrackedFile, question) as Answer;
      const room = (query.limit ?? Number.POSITIVE_INFINITY) - rows.length;
      for (const [at, row] of restore(answer.rows.slice(0, room), query).entries()) {
        if (position >= 0) lines.set(start + Number(row[position]), answer.lines?.[at] ?? null);
        rows.push(row.map((cell, output) => (isPosition(query.select[output] as Expr) ? start + Number(cell) : cell)));
      }
      start += height;
    }
    return rows;
  }
  return { questions: [question], finish };
}

interface Counted {
  readonly values: Row;
  readonly count: number;
}

/** The first few in order, at about one comparison for each of the rest. */
function least<T>(all: Iterable<T>, count: number, order: (a: T, b: T) => number): T[] {
  const kept: T[] = [];
  for (const each of all) {
    const place = kept.findLastIndex((other) => order(other, each) <= 0) + 1;
    if (place === count) continue;
    kept.splice(place, 0, each);
    kept.length = Math.min(kept.length, count);
  }
  return kept;
}

/** The commonest values among the first failing rows. A file's own tally serves, unless only some of its rows count. */
function commonest(bench: Workbench, query: AggregateQuery, from: RowsQuery): Recipe {
  const { folder, merging } = bench;
  merging.requireRowLevel(besideRepeats(from));
  const tally = questionOf(folder, { ...query, limit: groupsPerFile(folder) + 1 });
  async function finish(signal: AbortSignal): Promise<Row[]> {
    const counts = new Map<string, Counted>();
    let room = from.limit ?? Number.POSITIVE_INFINITY;
    function add(values: Row, rows: number): void {
      const count = Math.min(rows, room);
      const key = rowKey(values);
      counts.set(key, { values, count: count + (counts.get(key)?.count ?? 0) });
      room -= count;
    }
    for (const file of folder.files) {
      if (room === 0) break;
      const { rows, isCut } = answerOf(file, tally) as Answer;
      if (!isCut && (rows.length === 1 || rows.reduce((sum, row) => sum + Number(row.at(-1)), 0) <= room)) {
        for (const row of restore(rows, query)) add(row.slice(0, -1), Number(row.at(-1)));
        continue;
      }
      const inOrder = await bench.ask(file, questionOf(folder, from), query, signal);
      for (const row of restore(inOrder.rows.slice(0, room), from)) add(row, 1);
    }
    const byValues = (left: Row, right: Row): number =>
      from.select.reduce((order, node, i) => order || merging.compareSamples(left[i], right[i], node), 0);
    const order = (a: Counted, b: Counted): number => b.count - a.count || byValues(a.values, b.values);
    return least(counts.values(), query.limit ?? counts.size, order).map(({ values, count }): Value[] => [
      ...values,
      count,
    ]);
  }
  return { questions: [tally], finish };
}

/** Merged means are off in their last digit, which would fail whole numbers whose mean is exactly on a bound. */
function withExactMeans(node: Expr): Expr {
  if (node.kind !== "aggregate") return mapChildren(node, withExactMeans);
  const whole = node.fn === "mean" && node.operand?.kind === "cast" ? node.operand.operand : undefined;
  if (whole?.type.kind !== "integer") return node;
  const { filter } = node;
  return expr.divide({ ...expr.sum(whole), filter }, { ...expr.count(), operand: whole, filter });
}

/** With `from`, the query sums up that one's rows, of which no two files share any. */
function merged({ folder, merging }: Workbench, given: Query, from?: Query): Recipe {
  const query =
    given.kind === "aggregate" && !given.from ? { ...given, aggregates: given.aggregates.map(withExactMeans) } : given;
  const split = merging.splitQuery(query, Number.POSITIVE_INFINITY);
  const most = groupsPerFile(folder);
  const questions = (split.queries as AggregateQuery[]).map((each) =>
    questionOf(folder, { ...each, from, ...(each.groupBy.length > 0 && { limit: most + 1 }) }),
  );
  const grouped = questions.filter(({ query: { limit } }) => limit !== undefined);
  return {
    questions,
    obstacle: () =>
      grouped.some((question) => folder.files.some((file) => answerOf(file, question)?.isCut))
        ? `it would have to remember over ${formatCount(most)} values of one file`
        : undefined,
    async finish(signal): Promise<Row[]> {
      const answers = questions.map((question) =>
        restore(
          folder.files.flatMap((file) => (answerOf(file, question) as Answer).rows),
          question.query,
        ),
      );
      const nothing = split.stateOf([]);
      const state = merging.mergeQueryStates(nothing, split.stateOf(answers), Number.POSITIVE_INFINITY);
      const openTable: OpenTable = async (table) => (await import("../polars/typed.ts")).inPolars(table, signal);
      return merging.finishQuery(query, state, openTable, signal);
    },
  };
}

function fromEachFile(bench: Workbench, query: Query): Recipe {
  if (query.kind === "rows" && query.isSample) return firstRows(bench, query);
  if (query.kind === "aggregate" && query.isSample && query.from?.kind === "rows")
    return commonest(bench, query, query.from);
  if (query.kind === "aggregate" && query.from?.kind === "repeats")
    return merged(bench, { ...query, from: undefined }, query.from);
  // Which rows repeat can only be told from all of them, so a count of each key would spare no scan.
  if (repeatsIn(query).length > 0) throw new bench.merging.NotMergeable(AMONG_OTHERS);
  return merged(bench, query);
}

/** Throws `NotMergeable`. */
export function recipeFor(bench: Workbench, query: Query): Recipe {
  const { folder, merging } = bench;
  const searches = repeatsIn(query);
  merging.requireRowLevel(searches.flatMap(tableExpressions));
  const ranges = searches.map((search) => rangesOf(folder, search));
  if (ranges.some(({ questions }) => questions.length === 0)) throw new merging.NotMergeable(AMONG_OTHERS);
  const recipe = fromEachFile(bench, query);
  return {
    ...recipe,
    questions: [...recipe.questions, ...ranges.flatMap(({ questions }) => questions)],
    obstacle: () =>
      ranges.every(({ areApart }) => areApart()) ? recipe.obstacle?.() : "the ranges of its key in two files overlap",
  };
}
