// The native classes of nodejs-polars, as far as we use them. Its JavaScript wrappers take most of a millisecond to
// make each expression, which is seconds for one suite. These are not its public interface: hence the exact pin.
import type { DataType } from "nodejs-polars";

export type PlType = DataType;

type Unary = Record<
  | "abs"
  | "ceil"
  | "floor"
  | "not"
  | "isNull"
  | "isNotNull"
  | "isNotNan"
  | "count"
  | "nullCount"
  | "nUnique"
  | "sum"
  | "mean"
  | "std"
  | "var"
  | "min"
  | "max"
  | "first"
  | "sin"
  | "cos"
  | "arcsin"
  | "forwardFill"
  | "listLengths"
  | "listSum"
  | "listUnique"
  | "implode"
  | "explode"
  | "strStrip"
  | "structJsonEncode"
  | "year"
  | "month"
  | "day"
  | "hour"
  | "minute"
  | "second",
  () => PlExpr
>;

type Binary = Record<
  | "and"
  | "or"
  | "eq"
  | "neq"
  | "lt"
  | "ltEq"
  | "gt"
  | "gtEq"
  | "add"
  | "sub"
  | "mul"
  | "div"
  | "rem"
  | "fillNull"
  | "shift"
  | "listEval"
  | "strStartsWith",
  (other: PlExpr) => PlExpr
>;

export interface PlExpr extends Unary, Binary {
  alias(name: string): PlExpr;
  /** What does not fit is an error if `strict`, and otherwise null. */
  cast(type: PlType, strict: boolean): PlExpr;
  cumMax(reverse: boolean): PlExpr;
  dtConvertTimeZone(zone: string): PlExpr;
  dtReplaceTimeZone(zone: null, ambiguous: PlExpr, missing: "raise"): PlExpr;
  log(base: number): PlExpr;
  isIn(list: PlExpr, nullsEqual: boolean): PlExpr;
  over(keys: readonly PlExpr[]): PlExpr;
  quantile(share: PlExpr, method: "linear"): PlExpr;
  round(decimals: number, mode: "halfawayfromzero"): PlExpr;
  slice(offset: PlExpr, length: PlExpr): PlExpr;
  strContains(pattern: PlExpr, literal: boolean, strict: boolean): PlExpr;
  strExtract(pattern: PlExpr, group: number): PlExpr;
  strJsonDecode(type: PlType): PlExpr;
  strReplaceAll(pattern: PlExpr, replacement: PlExpr, literal: boolean): PlExpr;
  strSlice(offset: PlExpr, length: PlExpr): PlExpr;
  strStripChars(characters: PlExpr, start: boolean, end: boolean): PlExpr;
  strToDate(format: string, strict: boolean, exact: boolean, cache: boolean): PlExpr;
  strToDatetime(format: string, unit: "us", zone: undefined, strict: boolean, exact: boolean, cache: boolean): PlExpr;
  strftime(format: string): PlExpr;
  structFieldByIndex(index: number): PlExpr;
  structFieldByName(name: string): PlExpr;
  serialize(format: "json"): Buffer;
}

export interface LazyFrame {
  readonly columns: string[];
  select(columns: readonly PlExpr[]): LazyFrame;
  withColumns(columns: readonly PlExpr[]): LazyFrame;
  withRowIndex(name: string, offset: number): LazyFrame;
  dropColumns(names: readonly string[]): LazyFrame;
  rename(from: readonly string[], to: readonly string[]): LazyFrame;
  filter(condition: PlExpr): LazyFrame;
  groupby(keys: readonly PlExpr[], keepOrder: boolean): { agg(aggregates: readonly PlExpr[]): LazyFrame };
  sort(name: string, descending: boolean, nullsLast: boolean, stable: boolean): LazyFrame;
  slice(offset: number, length: number): LazyFrame;
  unique(subset: null, keep: "any", keepOrder: boolean): LazyFrame;
  join(
    other: LazyFrame,
    left: readonly PlExpr[],
    right: readonly PlExpr[],
    allowParallel: boolean,
    forceParallel: boolean,
    how: "left" | "semi" | "cross",
    suffix: string,
  ): LazyFrame;
  cache(): LazyFrame;
  serialize(format: "json"): Buffer;
  optimizationToggle(
    typeCoercion: boolean,
    predicatePushdown: boolean,
    projectionPushdown?: boolean,
    simplify?: boolean,
    slicePushdown?: boolean,
    shareEqualPlans?: boolean,
  ): LazyFrame;
  sinkIpc(path: string, options: object): LazyFrame;
  sinkCsv(path: string, options: object): LazyFrame;
  sinkJson(path: string, options: object): LazyFrame;
  sinkParquet(path: string, options: object): LazyFrame;
  collect(): Promise<Frame>;
  collectSync(engine: "auto" | "streaming"): Frame;
}

export interface Series {
  readonly name: string;
  cast(type: PlType, strict: boolean): Series;
  /** Changes this series. */
  rename(name: string): void;
  clone(): Series;
  explode(): Series;
  structToFrame(): Frame;
  toArray(): unknown[];
  toString(): string;
}

export interface Frame {
  columns: string[];
  readonly height: number;
  column(name: string): Series;
  getColumns(): Series[];
  estimatedSize(): number;
  lazy(): LazyFrame;
  toRows(): unknown[][];
  toStruct(name: string): Series;
}

export interface Bindings {
  col(name: string): PlExpr;
  /** A number is always a float. */
  lit(value: null | boolean | number | string): PlExpr;
  len(): PlExpr;
  element(): PlExpr;
  when(condition: PlExpr): { then(result: PlExpr): { otherwise(result: PlExpr): PlExpr } };
  asStruct(fields: readonly PlExpr[]): PlExpr;
  concatStr(parts: readonly PlExpr[], separator: string, ignoreNulls: boolean): PlExpr;
  concatLf(
    frames: readonly LazyFrame[],
    how: "vertical" | "horizontal",
    rechunk: boolean,
    parallel: boolean,
    widen: boolean,
    keepOrder: boolean,
  ): LazyFrame;
  scanCsv(path: string, options: object): LazyFrame;
  scanIpc(path: string, options: object): LazyFrame;
  scanJson(path: string, options: object): LazyFrame;
  scanParquet(path: string, options: object): LazyFrame;
  readIpc(bytes: Buffer, options: object): Frame;
  readIpcStream(bytes: Buffer, options: object): Frame;
  readonly SqlContext: new () => {
    register(name: string, frame: LazyFrame): void;
    execute(statement: string): LazyFrame | Error;
  };
  readonly JsExpr: { deserialize(bytes: Buffer, format: "json"): PlExpr };
  readonly JsLazyFrame: { deserialize(bytes: Buffer, format: "json"): LazyFrame };
  readonly JsDataFrame: new (columns: readonly Series[]) => Frame;
  readonly JsSeries: {
    newOptStr(name: string, values: readonly (string | null)[]): Series;
    newOptF64(name: string, values: readonly (number | null)[]): Series;
    newOptBool(name: string, values: readonly (boolean | null)[]): Series;
    newUint32Array(name: string, values: Uint32Array): Series;
  };
}
