// Answers the queries that look for repeats in no order. The scan copies what they read to a temporary file, which is
// then read as often as it takes to keep little in memory.
import type { Row } from "@truthound/core";
import { type Query, type RowsQuery, tableExpressions } from "@truthound/core/engine";
import type { Scratch } from "../files/scratch.ts";
import { holdsRows, keyOf } from "./attached.ts";
import { Branches, type Known, type Lookups, matchingKey } from "./branches.ts";
import { type Inputs, isRowLevel } from "./inputs.ts";
import { joinBranches, type Pass, readAnswers } from "./pass.ts";
import { col, concat, type Frame, join, type LazyFrame, lit, pl } from "./polars.ts";
import { AT_ONCE, KEY, repeatsIn, repeatsInShares, repeatsKey, withoutRepeats } from "./repeats.ts";
import type { Searches } from "./searches.ts";
import { collectThrough, type Spilled, scanSunk, sinkTo, spillTo } from "./sink.ts";

const RESULT = "result";

/**
 * Runs the pass, and gives its result. A plan has one file to write to, so that goes in as the copy's last row. In
 * every other row it is null, which takes little room for a list.
 */
export async function runCopying({ plan, deferredRows }: Pass, path: string, scratch: Scratch): Promise<Frame> {
  const rows = deferredRows();
  const result = pl.asStruct([col("*")]).implode();
  const last = plan.select([...rows.columns.map((name) => lit(null).alias(name)), result.alias(RESULT)]);
  const both = concat([rows.withColumns([lit(null).alias(RESULT)]), last], "vertical");
  await sinkTo(path, both.optimizationToggle(true, false));
  const read = await collectThrough(
    scratch,
    scanSunk(path)
      .select([col(RESULT)])
      .slice(-1, 1),
  );
  return read.column(RESULT).explode().structToFrame();
}

/** Makes the same copy without running the pass. */
export const copyAlone = ({ deferredRows }: Pass, path: string): Promise<void> =>
  sinkTo(path, deferredRows().withColumns([lit(false).alias(RESULT)]));

/** Were the branches to share a scan of the copy, one that waits for a join would have all of it held in memory. */
const rereading = (plan: LazyFrame): LazyFrame => plan.optimizationToggle(true, false, true, true, true, false);

const firstRowsIn = (query?: Query): RowsQuery[] =>
  query?.kind === "aggregate" ? firstRowsIn(query.from) : query?.kind === "rows" && query.limit ? [query] : [];

export interface Copy {
  readonly path: string;
  readonly height: number;
  /** What the pass lowered its queries with. */
  readonly inputs: Inputs;
  readonly searches: Searches;
  readonly lookups: Lookups;
  readonly scratch: Scratch;
  readonly signal: AbortSignal;
}

function spill({ scratch, signal }: Copy, plan: LazyFrame): Promise<Spilled> {
  signal.throwIfAborted();
  return spillTo(scratch, rereading(plan));
}

const rowsOf = ({ path, height }: Copy, start = 0, length = height): LazyFrame =>
  scanSunk(path)
    .slice(start, Math.min(length, height - start))
    .dropColumns([RESULT]);

const branchesOn = ({ inputs, lookups }: Copy, rows: LazyFrame, known: Omit<Known, "lookups">): Branches =>
  new Branches(rows, inputs.count, "reread", { lookups, ...known });

/** Whether a block of rows and the repeats that were found say all that there is to know of those rows. */
function goesByBlocks({ searches }: Copy, query: RowsQuery): boolean {
  const rest = tableExpressions(query).map((node) => withoutRepeats(node, ({ keys }) => keys.every(isRowLevel)));
  return searches.ascending([query]).length === 0 && !rest.some(holdsRows);
}

/** A join would hold every row that matches, so the first of them are sought a block at a time. */
async function firstMatching(copy: Copy, query: RowsQuery, limit: number): Promise<LazyFrame> {
  const { inputs, searches } = copy;
  const blocks: LazyFrame[] = [];
  for (let [start, room] = [0, limit]; start === 0 || (start < copy.height && room > 0); start += AT_ONCE.joined) {
    const rows = rowsOf(copy, start, AT_ONCE.joined);
    const repeats = new Map<string, LazyFrame>();
    for (const search of repeatsIn(query)) {
      const [lowered, { frame, height }] = [inputs.lower(search), searches.found.get(repeatsKey(search)) as Spilled];
      const met = (): LazyFrame => join(frame, rows.select([keyOf(lowered.keys)]), "semi", [col(KEY)]);
      const narrowed = (): Promise<Spilled> =>
        spill(copy, concat([frame.filter(col(KEY).isNull()), met()], "vertical"));
      repeats.set(repeatsKey(lowered), height > AT_ONCE.joined ? (await narrowed()).frame : frame);
    }
    const block = await spill(copy, branchesOn(copy, rows, { repeats }).matching(inputs.lower(query)).slice(0, room));
    blocks.push(block.frame);
    room -= block.height;
  }
  return concat(blocks, "vertical");
}

export async function answerFromCopy(copy: Copy, queries: readonly Query[]): Promise<Row[][]> {
  const { inputs, searches, height } = copy;
  const onAll = (matching?: Known["matching"]): Branches =>
    branchesOn(copy, rowsOf(copy), { repeats: searches.known(queries, inputs), matching });
  for (const search of searches.deferred(queries).filter((each) => !searches.found.has(repeatsKey(each)))) {
    const keyed = { frame: onAll().keyed(inputs.lower(search)), height };
    searches.found.set(repeatsKey(search), await repeatsInShares(keyed, search.keys, (plan) => spill(copy, plan)));
  }

  const matching = new Map<string, LazyFrame>();
  const firsts = queries.flatMap(firstRowsIn).filter((query) => goesByBlocks(copy, query));
  for (const query of firsts.sort((a, b) => Number(b.limit) - Number(a.limit))) {
    const key = matchingKey(inputs.lower(query));
    matching.set(key, matching.get(key) ?? (await firstMatching(copy, query, Number(query.limit))));
  }
  const lowered = queries.map((query) => inputs.lower(query));
  return readAnswers(await collectThrough(copy.scratch, rereading(joinBranches(onAll(matching), lowered))), lowered);
}
