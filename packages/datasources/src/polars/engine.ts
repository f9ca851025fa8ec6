import { rm } from "node:fs/promises";
import { type Row, TruthoundError, type Value } from "@truthound/core";
import {
  type ColumnNode,
  type Engine,
  type Expr,
  type LookupNode,
  lookupKey,
  lookupQuery,
  lookupsIn,
  ofReference,
  outputTypes,
  printQuery,
  type Query,
  type Rewrite,
  type RowsQuery,
  STRING,
  structuralKey,
} from "@truthound/core/engine";
import { abortable, messageOf } from "@truthound/core/internal";
import { checkWritable, outputFormat } from "../files/output.ts";
import type { Scratch } from "../files/scratch.ts";
import { Branches, type Lookups } from "./branches.ts";
import { outputName } from "./compile.ts";
import { answerFromCopy, copyAlone, runCopying } from "./deferred.ts";
import { Inputs } from "./inputs.ts";
import { fetchLookup } from "./lookups.ts";
import { encodedOutputs, type Pass, planPass } from "./pass.ts";
import { col, concat, type Frame, type LazyFrame, Type, toInt64 } from "./polars.ts";
import { repeatsIn, repeatsKey } from "./repeats.ts";
import { Searches } from "./searches.ts";
import { collectThrough, scanSunk, sinkTo } from "./sink.ts";
import type { Table } from "./table.ts";
import { decodeRows, encode } from "./values.ts";
import { writeFrame } from "./write.ts";

const BATCH_ROWS = 65_536;

/** Polars follows its reason with the whole plan and advice meant for Python. */
const firstLine = (error: unknown): string => messageOf(error).split("\n")[0] ?? "";

/** Runs queries on the streaming engine of Polars, which cannot be interrupted: a scan that is given up runs on unheard. */
export class PolarsEngine implements Engine {
  readonly name = "polars";
  readonly sharesScans = true;
  scans = 0;
  rowsFetched = 0;
  readonly table: Table;
  readonly #scratch: Scratch;
  readonly #inputPaths: readonly string[];
  readonly #lookups = new Map<string, LazyFrame>();
  readonly #searches: Searches;
  #reliedOn: readonly string[] = [];

  constructor(table: Table, scratch: Scratch, inputPaths: readonly string[]) {
    this.table = table;
    this.#searches = new Searches(table);
    this.#scratch = scratch;
    this.#inputPaths = inputPaths;
  }

  get fewRows(): number | undefined {
    return this.table.fewRows;
  }

  relyOn(columns: readonly string[]): void {
    this.#reliedOn = columns;
  }

  async #working<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    try {
      return await abortable(work(), signal);
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof TruthoundError) throw error;
      return this.table.recover(new TruthoundError(firstLine(error), "data", { cause: error }), signal);
    }
  }

  /** Work that reads the source. */
  #scanning<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    this.scans++;
    return this.#working(signal, work);
  }

  collect(plan: LazyFrame, signal: AbortSignal): Promise<Frame> {
    return this.#scanning(signal, () => collectThrough(this.#scratch, plan));
  }

  /** Answers look-ups that differ only in their aggregates. */
  async #answersOf(nodes: readonly LookupNode[], first: LookupNode, signal: AbortSignal): Promise<LazyFrame[]> {
    const { engine } = first.reference;
    if (engine instanceof PolarsEngine) {
      const query = { ...lookupQuery(first), aggregates: nodes.map(({ aggregate }) => aggregate) };
      const answers = await engine.collect(await engine.#alone(query, new Inputs(engine.table), signal), signal);
      const keys = first.referenceKeys.map((_, i) => col(outputName(i)));
      return nodes.map((_, i) =>
        answers.lazy().select([...keys, col(outputName(keys.length + i)).alias(outputName(keys.length))]),
      );
    }
    const frames: LazyFrame[] = [];
    for (const node of nodes) {
      const { frame, rowCount } = await fetchLookup(node, this.#scratch, signal);
      this.rowsFetched += rowCount;
      frames.push(frame);
    }
    return frames;
  }

  /** Has each reference answer what the queries look up in it, once for the whole run. */
  async #lookUp(queries: readonly Query[], signal: AbortSignal): Promise<Lookups> {
    const wanted = new Map(queries.flatMap(lookupsIn).map((node) => [lookupKey(node), node]));
    const shapeOf = ({ reference, referenceKeys }: LookupNode): string => structuralKey({ reference, referenceKeys });
    for (const [key, first] of wanted) {
      if (this.#lookups.has(key)) continue;
      const alike = [...wanted].filter(([each, node]) => !this.#lookups.has(each) && shapeOf(node) === shapeOf(first));
      const nodes = alike.map(([, node]) => node);
      const answers = await ofReference(first.reference.name, this.#answersOf(nodes, first, signal));
      for (const [i, [each]] of alike.entries()) this.#lookups.set(each, answers[i] as LazyFrame);
    }
    return this.#lookups;
  }

  fetchReason(query: Query): string | undefined {
    const remote = lookupsIn(query).find(({ reference }) => !(reference.engine instanceof PolarsEngine));
    return remote && `it needs the distinct keys of ${remote.reference.name}`;
  }

  /** Runs a pass's plan. With `copyPath`, what its deferred queries read is written there. */
  async #resultOf(pass: Pass, copyPath: string | undefined, signal: AbortSignal): Promise<Frame> {
    if (copyPath && !pass.needsOwnScan) return this.#scanning(signal, () => runCopying(pass, copyPath, this.#scratch));
    // A file for the result would cost more than a small table's whole pass.
    if (this.fewRows === undefined || this.#lookups.size > 0) return this.collect(pass.plan, signal);
    return this.#scanning(signal, async () => pass.plan.collectSync("streaming"));
  }

  async #pass(queries: readonly Query[], reliedOn: Iterable<string>, signal: AbortSignal): Promise<Row[][]> {
    const [searches, lookups] = [this.#searches, await this.#lookUp(queries, signal)];
    const deferred = queries.filter((query) => searches.deferred([query]).length > 0);
    const prompt = queries.filter((query) => !deferred.includes(query));
    const ascending = searches.ascending(queries);
    const pass = planPass(this.table, prompt, { reliedOn, lookups, ascending, deferred });
    const copyPath = deferred.length > 0 ? this.#scratch.file(".arrow") : undefined;
    const answers = new Map<Query, Row[]>();
    const note = (asked: readonly Query[], found: readonly Row[][]): void => {
      for (const [i, query] of asked.entries()) answers.set(query, found[i] ?? []);
    };
    try {
      const { auditCounts, unordered, rowCount = 0, ...read } = pass.read(await this.#resultOf(pass, copyPath, signal));
      await pass.audit.settle(auditCounts, (frame) => this.collect(frame, signal), signal);
      searches.settle(ascending, unordered);
      note(prompt, read.answers);
      const misled = new Set(unordered.map(repeatsKey));
      const again = queries.filter((query) => repeatsIn(query).some((search) => misled.has(repeatsKey(search))));
      const sound = deferred.filter((query) => !again.includes(query));
      if (copyPath && sound.length > 0) {
        if (pass.needsOwnScan) await this.#scanning(signal, () => copyAlone(pass, copyPath));
        const copy = {
          path: copyPath,
          height: rowCount,
          inputs: pass.inputs,
          searches,
          lookups,
          scratch: this.#scratch,
          signal,
        };
        note(sound, await this.#working(signal, () => answerFromCopy(copy, sound)));
      }
      if (again.length > 0) note(again, await this.#pass(again, [], signal));
    } finally {
      if (copyPath) await rm(copyPath, { force: true });
    }
    return queries.map((query) => answers.get(query) ?? []);
  }

  run(queries: readonly Query[], signal: AbortSignal): Promise<Row[][]> {
    return this.#pass(queries, this.#reliedOn, signal);
  }

  /** One query as a plan of its own. What it relies on is proved first, since its rows cannot be taken back. */
  async #alone(query: Query, inputs: Inputs, signal: AbortSignal): Promise<LazyFrame> {
    const lowered = inputs.lower(query);
    const unproved = [...inputs.columnNames].some((name) => !this.table.field(name).proved);
    if (unproved || this.table.rowsAreAssumed) await this.#pass([], inputs.columnNames, signal);
    const known = { lookups: await this.#lookUp([query], signal), repeats: this.#searches.known([query], inputs) };
    return new Branches(inputs.frame(), inputs.count, "alone", known).build(lowered);
  }

  async *stream(query: Query, signal: AbortSignal): AsyncGenerator<Row[]> {
    const types = outputTypes(query);
    const plan = await this.#alone(query, new Inputs(this.table), signal);
    const path = this.#scratch.file(".arrow");
    try {
      await this.#scanning(signal, () => sinkTo(path, plan.select(encodedOutputs(types))));
      for (let offset = 0; ; offset += BATCH_ROWS) {
        const batch = await abortable(scanSunk(path).slice(offset, BATCH_ROWS).collect(), signal);
        if (batch.height > 0)
          yield decodeRows(
            batch.getColumns().map((series) => series.toArray() as Value[]),
            types,
          );
        if (batch.height < BATCH_ROWS) return;
      }
    } finally {
      await rm(path, { force: true });
    }
  }

  explain(queries: readonly Query[]): string[] {
    return queries.map(printQuery);
  }

  /** The query's rows with each plain column as the source has it: in its own type, or with `asText` as written. */
  async select(query: RowsQuery, asText: boolean, signal: AbortSignal): Promise<LazyFrame> {
    const inputs = new Inputs(this.table);
    const select = query.select.map((node): Expr => {
      if (node.kind !== "column" || node.path) return node;
      const { guess, cells, column } = this.table.field(node.name);
      return guess && !asText && !column.strays
        ? node
        : inputs.stored(`stored ${node.name}`, guess ? STRING : node.type, cells);
    });
    const rows = await this.#alone({ ...query, select }, inputs, signal);
    return rows.select(
      query.select.map((node, i) => {
        const value = col(outputName(i));
        const parsedInstant = node.kind === "column" && select[i] === node && node.type.timeZone;
        return parsedInstant ? toInt64(value).cast(Type.Datetime("us", "UTC"), true).alias(outputName(i)) : value;
      }),
    );
  }

  /** Only the columns that change pass through JavaScript. Stored order lines them up with the rest. */
  async #withRewrites(
    rows: LazyFrame,
    query: RowsQuery,
    rewrites: readonly Rewrite[],
    signal: AbortSignal,
  ): Promise<LazyFrame> {
    if (rewrites.length === 0) return rows;
    const { rowsForOutput } = await import("./spool.ts");
    const select = rewrites.map(({ output }) => query.select[output] as Expr);
    const own = rewrites.map((rewrite, output) => ({ ...rewrite, output }));
    const { frame } = await rowsForOutput(this, { ...query, select }, this.#scratch, signal, own);
    const names = query.select.map((_, i) => outputName(i));
    const changed = rewrites.map(({ output }) => outputName(output));
    const kept = names.filter((name) => !changed.includes(name)).map((name) => col(name));
    const parts = [...(kept.length > 0 ? [rows.select(kept)] : []), frame.rename(frame.columns, changed)];
    return concat(parts, "horizontal").select(names.map((name) => col(name)));
  }

  async peek(select: readonly ColumnNode[], limit: number, signal: AbortSignal): Promise<Row[]> {
    const cells = select.map((node, i) => encode(this.table.read(node), node.type).alias(outputName(i)));
    signal.throwIfAborted();
    const frame = this.table.first(
      limit,
      select.map(({ name }) => name),
      cells,
    );
    return decodeRows(
      frame.getColumns().map((series) => series.toArray() as Value[]),
      select.map(({ type }) => type),
    );
  }

  async write(
    query: RowsQuery,
    header: readonly string[],
    path: string,
    signal: AbortSignal,
    rewrites?: readonly Rewrite[],
  ): Promise<void> {
    const rows = await this.select(query, outputFormat(path) === "csv", signal);
    if (rewrites) {
      const copy = await this.#withRewrites(rows, query, rewrites, signal);
      return this.#scanning(signal, () => writeFrame(copy, header, path, signal, { verbatim: true }));
    }
    const columns = query.select.map((node, i) => ({
      ...(node.kind === "column" && !node.path ? this.table.field(node.name).stored : { type: node.type }),
      name: outputName(i),
    }));
    await this.#scanning(signal, () => writeFrame(rows, header, path, signal, { columns }));
  }

  async checkOutput(path: string): Promise<void> {
    outputFormat(path);
    await checkWritable(path, this.#inputPaths);
  }
}
