// What is asked of each file, and how the answers are kept.
import type { Row } from "@truthound/core";
import { outputTypes, type Query } from "@truthound/core/engine";
import { type loadMerging, toJsonValue } from "@truthound/core/internal";
import { planPass } from "../polars/pass.ts";
import type { TrackedFile } from "./file.ts";
import { columnsIn, type Folder } from "./folder.ts";

export type Merging = Awaited<ReturnType<typeof loadMerging>>;

export interface Question {
  readonly key: string;
  readonly query: Exclude<Query, { kind: "repeats" }>;
}

export interface Answer {
  readonly rows: readonly Row[];
  /** There were more rows than these. Groups that did not all fit are not kept. */
  readonly isCut?: boolean;
  /** Where the rows have positions: the line of each. */
  readonly lines?: readonly (number | null)[];
}

/** The limit is no part of the key, since a whole answer serves for any. */
export const questionOf = (folder: Folder, query: Question["query"]): Question => ({
  query,
  key: folder.keyOf({ ...query, limit: undefined }, columnsIn(query)),
});

export const positionIn = ({ query }: Question): number =>
  query.kind === "rows" ? query.select.findIndex(({ kind }) => kind === "position") : -1;

export function answerOf(file: TrackedFile, { key, query }: Question): Answer | undefined {
  const answer = file.answer<Answer>(key);
  const isShort =
    query.kind === "rows" && answer?.isCut && answer.rows.length < (query.limit ?? Number.POSITIVE_INFINITY);
  return isShort ? undefined : answer;
}

/** JSON holds NaN and Infinity as text. */
export function restore(rows: readonly Row[], query: Query): readonly Row[] {
  if (rows.length === 0) return rows;
  const isFloat = outputTypes(query).map(({ kind }) => kind === "float");
  if (!isFloat.includes(true)) return rows;
  return rows.map((row) => row.map((cell, i) => (isFloat[i] && typeof cell === "string" ? Number(cell) : cell)));
}

export const doubtKey = (folder: Folder, column: string): string => folder.keyOf("doubt", [column]);

/** In one pass over a file, answers the questions and finds whether any cell puts the `unproved` types in doubt. */
export async function scanFile(
  { folder, merging }: { readonly folder: Folder; readonly merging: Merging },
  file: TrackedFile,
  questions: readonly Question[],
  unproved: readonly string[],
  signal: AbortSignal,
): Promise<void> {
  const engine = await folder.onFile(file, unproved);
  const fused = merging.fuse(questions.map(({ query }) => query));
  const { plan, audit, read } = planPass(engine.table, fused.queries, { reliedOn: unproved });
  const { answers, auditCounts } = read(await engine.collect(plan, signal));
  for (const [i, column] of audit.columnNames.entries())
    file.remember(doubtKey(folder, column), Boolean(auditCounts[i]));

  const { lineOf } = await file.part();
  for (const [i, rows] of fused.unfuse(answers).entries()) {
    const question = questions[i] as Question;
    const [{ key, query }, position] = [question, positionIn(question)];
    const isCut = query.limit !== undefined && rows.length >= query.limit;
    const answer: Answer = {
      rows: isCut && query.kind !== "rows" ? [] : rows.map((row) => row.map(toJsonValue)),
      ...(isCut && { isCut }),
      ...(position >= 0 && { lines: rows.map((row) => lineOf?.(Number(row[position])) ?? null) }),
    };
    file.remember(key, answer);
  }
}
