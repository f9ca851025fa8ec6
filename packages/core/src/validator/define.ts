import { z } from "zod";
import type { Column, TypeKind } from "../data/type.ts";
import type { Row, Scalar, Value } from "../data/value.ts";
import { ConfigurationError } from "../errors.ts";
import type { Expr } from "../expression/nodes.ts";
import type { Wording } from "../messages/message.ts";
import type { Reference } from "../reference/context.ts";
import type { ReferenceSpec } from "../reference/spec.ts";
import type { Severity } from "../result.ts";
import type { SourceFacts } from "../source/facts.ts";
import { COLUMN_OPTIONS, SHARED_OPTIONS } from "../suite/shared-options.ts";
import type { Measured, Needs } from "./needs.ts";

/** What a validator can ask about the table while it plans. An absent or unfit column fails the check. */
export interface TableContext<Options, Loaded = unknown> {
  readonly options: Options;
  /** What the definition's `load` gave. */
  readonly loaded: Loaded;
  /** The run's start, in milliseconds since 1970. */
  readonly now: number;
  readonly schema: readonly Column[];
  readonly source: SourceFacts;
  /** A column by its name or dotted path. */
  resolve(name: string): Expr;
  /** The data set behind an option made by `option.reference()` or `option.query()`. With none: the whole checked table. */
  reference(option?: ReferenceSpec): Reference;
  /** A condition as users write it. */
  condition(text: string): Expr;
  /** A condition over aggregates, as users write it. */
  aggregateCondition(text: string): Expr;
}

export interface ColumnContext<Options, Loaded = unknown> extends TableContext<Options, Loaded> {
  /** The column being checked: as text, if the validator accepts only `string`. */
  readonly column: Expr;
  readonly columnInfo: Column;
}

export interface Verdict {
  readonly status: "passed" | "failed" | "skipped";
  readonly message: Wording;
  readonly observedValue?: Value;
  readonly pValue?: number;
  /** Used unless the check names its own. Default: high. */
  readonly severity?: Severity;
}

/** Which rows are wrong. Counts, shares, `mostly`, groups, samples and failing rows all follow from it. */
export interface RowRule<Given = unknown> {
  /** Completes "3 of 10 values are …", such as `outside 0 to 100`. */
  readonly problem: Wording;
  /** Takes the place of `problem`, where the needs tell more exactly what it is. */
  problemFound?(measured: Given): Wording | undefined;
  /** What is shown of a failing row, and what `repeats` and `test` look at. Default: the column. */
  readonly values?: readonly Expr[];
  /** The rows to check. Default: those where no value is null. */
  readonly applies?: Expr;
  /** A row fails where this is true. */
  readonly fails?: Expr;
  /** A row also fails where another checked row has the same values. */
  readonly repeats?: boolean;
  /** A row also fails where this returns false. It runs on the client, once for each distinct set of values. */
  test?(values: Row, measured: Given): boolean;
  /** Narrows `test` to the rows where this is true. Where there are none, nothing is fetched. */
  readonly testWhere?: Expr;
  /** Failures that `fails` cannot point at, such as rows that are absent. They count as checked and as failing. */
  unseen?(measured: Given): { readonly rows: number; readonly observedValue?: Value };
  /** Instead of `test`, where the needs already show which values fail: each set of `values`, then its count of rows. */
  failingValues?(measured: Given): readonly Row[];
  /** What the result tells beside the count of failing rows. `note` is a sentence that follows the message. */
  figures?(measured: Given): Pick<Verdict, "observedValue" | "pValue"> & { readonly note?: Wording };
  /** The values are personal, so results show them masked. */
  readonly masked?: boolean;
  /** The column at fault, where `values` shows several. */
  readonly blames?: Expr;
  readonly suggestion?: Suggestion<Given>;
}

/** The likely right value of a failing cell. It is worked out only for the rows that a result lists. */
export interface Suggestion<Given = unknown> {
  /** What `value` is given. Default: the rule's `values`. */
  readonly from?: readonly Expr[];
  /** Null where there is no likely value. */
  value(row: Row, measured: Given): Value;
}

export interface Example {
  readonly table: Readonly<Record<string, readonly (Scalar | Value)[]>>;
  /** Further tables, which the options refer to by these names. */
  readonly sources?: Readonly<Record<string, Example["table"]>>;
  /** The check's options, as a suite gives them. */
  readonly options?: Readonly<Record<string, unknown>>;
  readonly unexpectedCount?: number;
  readonly observedValue?: Value;
}

export interface FilesExample extends Omit<Example, "table"> {
  readonly status: "passed" | "failed";
  /** A folder, as each file's name and text. */
  readonly files: Readonly<Record<string, string>>;
}

export interface HistoryExample extends Example {
  readonly status: "passed" | "failed";
  /** The tables of the runs before, from the first. */
  readonly earlier: readonly Example["table"][];
}

/** What a validator wants to know of earlier runs. Each verdict's `observedValue` is kept for later ones. */
export interface HistoryRequest {
  /** What the value measures. Values kept under another name are left out. */
  readonly metric: string;
  /** The column that results name, for a validator that is not `perColumn`. */
  readonly column?: Expr;
  /** The most runs to look back over. */
  readonly runs: number;
  /** The fewest that give a verdict. Pruning keeps this many. */
  readonly minRuns: number;
  /** Only runs count for whose start, in milliseconds since 1970, this gives what it gives for the present run's. */
  seasonOf?(startedAt: number): number;
}

/** Makes a validator take `column`, or `columns` to repeat it per column. */
export interface PerColumn {
  /** Default: every type. */
  readonly accepts?: readonly TypeKind[];
  /** Refuses a check that names no column. Otherwise such a check runs on every column that fits. */
  readonly required?: boolean;
  /** Narrows which columns fit, where none is named. */
  picks?(column: Column, options: Readonly<Record<string, unknown>>): boolean;
  /** The verdict on a column that is absent. Default: a critical failure. */
  readonly whenAbsent?: Verdict;
  /** An absent column is the very thing that it looks for, so the check's own `severity` holds for one. */
  readonly checksPresence?: boolean;
}

export interface Loading {
  /** Another validator of the same instance, by its name or an alias. */
  findValidator(name: string): Promise<Validator>;
}

export interface ValidatorDefinition<
  Name extends string,
  Alias extends string,
  Schema extends z.ZodObject,
  Context,
  Given extends Needs,
  Loaded = unknown,
> {
  readonly name: Name;
  readonly aliases?: readonly Alias[];
  readonly category: string;
  /** One sentence that says what fails. */
  readonly description: string;
  /** A function is called when the schema is first needed, which spares a run the schemas that it does not use. */
  readonly options?: Schema | (() => Schema);
  /** Shared options that it cannot honour, each with the reason. A check that gives one is refused. */
  readonly refuses?: { readonly where?: string; readonly groupBy?: string };
  /** Loads a library or data once the suite is read. A `ConfigurationError` from here refuses the suite. */
  load?(options: z.output<Schema>, loading: Loading): Promise<Loaded>;
  needs?(context: Context): Given;
  rows?(context: Context): RowRule<Measured<Given>> | Verdict;
  history?(context: Context): HistoryRequest;
  /**
   * On a stream it is told of `source.stream`, and sees rows of other windows too. With `rows`, those count only in
   * `previous` and `over`.
   */
  readonly stream?: {
    /** The rows that later windows must still see. */
    carries?(context: Context): Expr;
    /** After a silence of so many milliseconds it is checked, though no window has closed. */
    wakesAfter?(options: z.output<Schema>): number | undefined;
  };
  /**
   * Called once per group. Beside `rows`, it may return nothing, and then the count of failing rows decides.
   * With `history`, `past` holds the group's earlier values, latest first.
   */
  judge?(measured: Measured<Given>, context: Context, past: readonly Value[]): Verdict | undefined;
  readonly examples: {
    readonly pass: readonly Example[];
    readonly fail: readonly Example[];
    /** For what only files can show. */
    readonly onFiles?: readonly FilesExample[];
    /** For what only a series of runs can show. */
    readonly overTime?: readonly HistoryExample[];
  };
}

declare const accepted: unique symbol;

type AnyDefinition = ValidatorDefinition<string, string, z.ZodObject, ColumnContext<Record<string, unknown>>, Needs> & {
  readonly perColumn?: PerColumn;
};

/** `Spec` is what a suite may write to use it. */
export interface Validator<Spec = unknown> extends AnyDefinition {
  readonly aliases: readonly string[];
  readonly options: z.ZodObject;
  readonly [accepted]?: Spec;
}

/** The typed checks that these validators accept. */
export type CheckOf<Defined> = Defined extends Validator<infer Spec> ? Spec & z.input<typeof SHARED_OPTIONS> : never;

type NoOptions = z.ZodObject<Record<never, never>>;
type NoNeeds = Record<never, never>;
type SpecOf<Name, Schema extends z.ZodObject> = { validator: Name } & ([keyof Schema["shape"]] extends [never]
  ? unknown
  : z.input<Schema>);

/** A validator of one column. */
export function defineValidator<
  const Name extends string,
  const Alias extends string = never,
  Schema extends z.ZodObject = NoOptions,
  Given extends Needs = NoNeeds,
  Loaded = unknown,
>(
  definition: ValidatorDefinition<Name, Alias, Schema, ColumnContext<z.output<Schema>, Loaded>, Given, Loaded> & {
    readonly perColumn: PerColumn;
  },
): Validator<NoInfer<SpecOf<Name | Alias, Schema>> & { column?: string; columns?: readonly string[] }>;
/** A validator of the table, or of columns that its own options name. */
export function defineValidator<
  const Name extends string,
  const Alias extends string = never,
  Schema extends z.ZodObject = NoOptions,
  Given extends Needs = NoNeeds,
  Loaded = unknown,
>(
  definition: ValidatorDefinition<Name, Alias, Schema, TableContext<z.output<Schema>, Loaded>, Given, Loaded> & {
    readonly perColumn?: undefined;
  },
): Validator<NoInfer<SpecOf<Name | Alias, Schema>>>;
export function defineValidator(definition: AnyDefinition): Validator {
  const { name, aliases = [], options = () => z.object({}), perColumn, rows, judge } = definition;
  const refuse = (reason: string): never => {
    throw new ConfigurationError(`Cannot define the validator "${name}": ${reason}.`);
  };
  if (![name, ...aliases].every((each) => /^[a-z][a-z\d_]*$/.test(each))) refuse("names are written in snake_case");
  if (!rows && !judge) refuse("it needs `rows` or `judge`");
  if (rows && definition.history) refuse("`history` goes with `judge`, not with `rows`");
  function checked(given: z.ZodObject): z.ZodObject {
    const reserved = [
      "validator",
      ...Object.keys(SHARED_OPTIONS.shape),
      ...Object.keys(perColumn ? COLUMN_OPTIONS.shape : {}),
    ];
    const taken = reserved.find((option) => option in given.shape);
    return taken ? refuse(`the option "${taken}" is the planner's`) : given;
  }
  if (typeof options !== "function") return Object.freeze({ ...definition, aliases, options: checked(options) });
  let schema: z.ZodObject | undefined;
  return Object.freeze({
    ...definition,
    aliases,
    get options(): z.ZodObject {
      schema ??= checked(options());
      return schema;
    },
  });
}
