import { type Column, type ColumnNode, DatasetRevised, STRING } from "@truthound/core/engine";
import { abortable } from "@truthound/core/internal";
import { type Conventions, type GuessOptions, type Reading, TypeGuess } from "../inference/guess.ts";
import { doubtOf } from "../inference/notes.ts";
import { col, type Frame, type LazyFrame, type PlExpr, ROW } from "./polars.ts";
import { fromCells, withoutGaps } from "./text.ts";
import { normalize } from "./types.ts";

/** Rows as they are stored. Columns go by position, since Polars reads some names as patterns. */
export interface Storage {
  readonly columns: readonly Column[];
  /** Has the columns `storedName(0)`, `storedName(1)` and so on, and `FAULT` if it is `faulty`. */
  readonly frame: LazyFrame;
  /** `frame` with at least these columns, where reading fewer is cheaper. Polars prunes none below a shared scan. */
  only?(names: ReadonlySet<string>): LazyFrame;
  /** How to infer the type of a string column, if at all. */
  inferenceOf?(name: string): GuessOptions | undefined;
  /** Some records could not be parsed. */
  readonly faulty?: boolean;
  /** Present while every row is only assumed to be well formed. */
  readonly assumption?: Assumption;
  /** Throws an error about the source, if the source is to blame for this error of Polars. */
  diagnose?(error: unknown, signal: AbortSignal): Promise<void>;
}

export interface Assumption {
  /** Starts whatever can be done beside the first scan. */
  begin(): void;
  /** Returns the storage to use instead, if a row is not well formed. A scan that saw a sign of one is `inDoubt`. */
  settle(inDoubt: boolean): Promise<Storage | undefined>;
}

export const storedName = (index: number): string => `c${index}`;

/** The stored column that says what was wrong with each malformed record. */
export const FAULT = "fault";
/** No file can give a column this name. */
export const FAULT_NODE: ColumnNode = { kind: "column", type: STRING, name: "\0fault" };

/** Types are guessed from this many rows, and one more tells whether that was all. */
export const HEAD_ROWS = 1000;

export interface Field {
  readonly stored: Column;
  readonly cells: PlExpr;
  readonly guess?: TypeGuess;
  reading?: Reading;
  /** As checks see it. */
  column: Column;
  /** No cell anywhere can change `reading`. */
  proved: boolean;
}

const FAULT_FIELD: Field = { stored: FAULT_NODE, column: FAULT_NODE, cells: col(FAULT), proved: true };

/** A convention that some columns prove and none contradicts. */
function agreed(guesses: readonly TypeGuess[]): Conventions {
  const evidence = guesses.map((guess) => guess.evidence);
  const only = <T>(values: readonly (T | undefined)[]): T | undefined => {
    const [first, second] = new Set(values.filter((value) => value !== undefined));
    return second === undefined ? first : undefined;
  };
  return {
    decimalMark: only(evidence.map(({ decimalMark }) => decimalMark)),
    dayFirst: only(evidence.map(({ dayFirst }) => dayFirst)),
  };
}

/** A source's rows and what is known so far of their types. */
export class Table {
  storage!: Storage;
  #fields = new Map<string, Field>();
  rowsAreAssumed = false;
  columns: readonly Column[] = [];
  /** With each row's position. */
  frame!: LazyFrame;
  /** How many rows there are, where the first rows were all of them. */
  fewRows: number | undefined;
  /** `frame` is in memory: a sample, or all of few rows. */
  #held = false;
  #head: LazyFrame | undefined;

  static async open(storage: Storage, signal: AbortSignal): Promise<Table> {
    const table = new Table();
    try {
      table.#load(storage);
    } catch (error) {
      await table.recover(error, signal).catch((outcome: unknown) => {
        if (!(outcome instanceof DatasetRevised)) throw outcome;
      });
    }
    return table;
  }

  #load(storage: Storage): void {
    this.storage = storage;
    this.rowsAreAssumed = storage.assumption !== undefined;
    const head = storage.inferenceOf && storage.frame.slice(0, HEAD_ROWS + 1).collectSync("streaming");
    this.fewRows = head && head.height <= HEAD_ROWS ? head.height : undefined;
    this.#head = head?.lazy();
    this.#held = this.fewRows !== undefined;
    this.frame = (head && this.#held ? head.lazy() : storage.frame).withRowIndex(ROW, 0);
    const fields = storage.columns.map((stored, i): Field => {
      const field = { stored, column: stored, cells: col(storedName(i)), proved: true };
      const inference = stored.type.kind === "string" ? storage.inferenceOf?.(stored.name) : undefined;
      if (!head || !inference) return field;
      const guess = new TypeGuess(inference);
      guess.observeAll(head.column(storedName(i)).toArray());
      return { ...field, guess, proved: head.height <= HEAD_ROWS };
    });
    const guesses = fields.flatMap(({ guess }) => guess ?? []);
    const { decimalMark, dayFirst } = agreed(guesses);
    for (const guess of guesses) guess.likely = { decimalMark: decimalMark ?? guess.likely.decimalMark, dayFirst };
    this.#fields = new Map(fields.map((field) => [field.stored.name, field]));
    this.refresh();
  }

  /** Other rows with the same stored columns, read as these are now. */
  over(storage: Storage, unproved: readonly string[] = []): Table {
    const table = new Table();
    table.storage = storage;
    table.frame = storage.frame.withRowIndex(ROW, 0);
    table.columns = this.columns;
    table.#fields = new Map(
      [...this.#fields].map(([name, field]) => [name, { ...field, proved: !unproved.includes(name) }]),
    );
    return table;
  }

  /** From here on, the table is these of its rows. */
  keepTo(sample: LazyFrame): void {
    this.frame = sample;
    this.#held = true;
    this.#head = undefined;
  }

  /** `frame`, perhaps without the columns that are not named. */
  frameOf(names: ReadonlySet<string>): LazyFrame {
    return (this.#held ? undefined : this.storage.only?.(names).withRowIndex(ROW, 0)) ?? this.frame;
  }

  /** The first rows, in memory: `values` are computed from the columns that are named. */
  first(limit: number, names: readonly string[], values: readonly PlExpr[]): Frame {
    const rows = (limit <= HEAD_ROWS && this.#head) || this.frameOf(new Set(names));
    // Only the streaming engine stops reading where the rows end.
    return rows.slice(0, limit).select(values).collectSync("streaming");
  }

  /** Takes up what the guesses have seen. */
  refresh(): void {
    this.columns = this.fields.map((field) => {
      const reading = field.guess?.reading;
      field.reading = reading;
      field.proved ||= reading?.pattern === undefined;
      if (!reading) return field.stored;
      const { type, nativeType, strays } = reading;
      const doubt = doubtOf(field.stored.name, reading);
      field.column = {
        ...field.stored,
        type,
        nativeType,
        ...(type.kind !== "string" && { written: true }),
        ...(strays && { strays }),
        ...(doubt && { doubt }),
      };
      return field.column;
    });
  }

  /** Changes whenever any column would be read otherwise. */
  get signature(): string {
    return JSON.stringify(this.fields.map(({ reading }) => reading));
  }

  get fields(): Field[] {
    return [...this.#fields.values()];
  }

  field(name: string): Field {
    const field = name === FAULT_NODE.name ? FAULT_FIELD : this.#fields.get(name);
    if (!field) throw new Error(`The table has no column "${name}".`);
    return field;
  }

  /** A column in the engine's physical type. */
  read({ name, path = [], view }: ColumnNode): PlExpr {
    const { stored, cells, reading } = this.field(name);
    if (reading) return view === "value" ? fromCells(cells, reading) : withoutGaps(cells, reading);
    let [value, column] = [cells, stored];
    for (const step of path) {
      const index = column.type.fields?.findIndex((field) => field.name === step) ?? -1;
      [value, column] = [value.structFieldByIndex(index), column.type.fields?.[index] ?? column];
    }
    return normalize(value, column);
  }

  /** Settles the assumption about rows. Where a scan left it in doubt, the source is examined and may be revised. */
  async settleAssumption(inDoubt: boolean, signal: AbortSignal): Promise<void> {
    const { assumption } = this.storage;
    const revised = assumption && this.rowsAreAssumed ? await abortable(assumption.settle(inDoubt), signal) : undefined;
    this.rowsAreAssumed = false;
    if (!revised) return;
    this.#load(revised);
    throw new DatasetRevised();
  }

  /** Always throws: `DatasetRevised`, an error about the source, or the error it was given. */
  async recover(error: unknown, signal: AbortSignal): Promise<never> {
    await this.settleAssumption(true, signal);
    await this.storage.diagnose?.(error, signal);
    throw error;
  }
}
