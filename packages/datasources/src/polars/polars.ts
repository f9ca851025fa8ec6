import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { TruthoundError } from "@truthound/core";
import type * as Polars from "nodejs-polars";
import type { Bindings, Frame, LazyFrame, PlExpr } from "./bindings.ts";

export type { Frame, LazyFrame, PlExpr, PlType, Series } from "./bindings.ts";
/** The frames that users of nodejs-polars hold. */
export type PublicFrame = Polars.DataFrame;
export type PublicLazyFrame = Polars.LazyDataFrame;

// By default Polars reads 128 Parquet row groups ahead, which holds hundreds of megabytes and is slower.
process.env.POLARS_ROW_GROUP_PREFETCH_SIZE ??= String(Math.max(2, availableParallelism()));
// A quarter of its usual batch, so that the columns made from one stay in the processor's cache.
process.env.POLARS_IDEAL_MORSEL_SIZE ??= "25000";

// glibc hands freed blocks back to the system, to be paged in again for the next batch, until it has freed a larger one.
// This one is never touched, and goes at the next collection.
if (process.platform === "linux") Buffer.allocUnsafeSlow(31 * 2 ** 20);

const require = createRequire(import.meta.url);

/** Its own loader tells glibc from musl by making a whole diagnostic report. */
function forGlibc(loader: string): Bindings | undefined {
  try {
    return process.platform === "linux" ? createRequire(loader)(`nodejs-polars-linux-${process.arch}-gnu`) : undefined;
  } catch {
    return undefined;
  }
}

function load(): Bindings {
  try {
    const loader = require.resolve("nodejs-polars/bin/native-polars.js");
    return forGlibc(loader) ?? require(loader);
  } catch (cause) {
    throw new TruthoundError(
      `Polars could not be loaded on ${process.platform}-${process.arch}. Install again without --omit=optional, which leaves its binary out.`,
      "permanent",
      { cause },
    );
  }
}

export const pl: Bindings = load();
export const { col, lit } = pl;
export const Type: typeof Polars.DataType = require("nodejs-polars/bin/datatypes/datatype.js").DataType;

// At its first column of nulls Polars clears 8 MB, which all later ones share. Another thread can do that meanwhile.
new pl.JsDataFrame([])
  .lazy()
  .select([lit(null).cast(Type.Int64, true)])
  .collect()
  .catch(() => {});

export function toPublicFrame(frame: Frame): PublicFrame {
  // Its modules import each other in a cycle, which only works from the entry point.
  require("nodejs-polars");
  return require("nodejs-polars/bin/dataframe.js")._DataFrame(frame);
}

/** The name of the row's position in every frame. */
export const ROW = "row";

export const whole = (value: number): PlExpr => lit(value).cast(Type.Int64, true);
export const toInt64 = (value: PlExpr): PlExpr => value.cast(Type.Int64, true);
export const toStringType = (value: PlExpr): PlExpr => value.cast(Type.String, true);
export const search = (text: PlExpr, pattern: string): PlExpr => text.strContains(lit(pattern), false, true);
export const concatText = (parts: readonly PlExpr[]): PlExpr => pl.concatStr(parts, "", false);

export const choose = (condition: PlExpr, result: PlExpr, otherwise: PlExpr = lit(null)): PlExpr =>
  pl.when(condition).then(result).otherwise(otherwise);

/** As a balanced tree, since Polars recurses once for each level. */
export function combine(parts: readonly PlExpr[], method: "and" | "or" | "fillNull"): PlExpr {
  if (parts.length <= 1) return parts[0] ?? lit(null);
  const half = parts.length >> 1;
  return combine(parts.slice(0, half), method)[method](combine(parts.slice(half), method));
}

/** Polars divides by a constant as a product with its inverse, which makes 3 / 10 more than 0.3. So the divisor is made a column. */
export const divide = (dividend: PlExpr, divisor: PlExpr): PlExpr =>
  dividend.div(dividend.isNull().cast(Type.Float64, true).add(divisor));

export const sortBy = (frame: LazyFrame, name: string): LazyFrame => frame.sort(name, false, true, false);

export function join(
  left: LazyFrame,
  right: LazyFrame,
  how: "left" | "semi" | "cross",
  on: readonly PlExpr[] = [],
): LazyFrame {
  return left.join(right, on, on, true, false, how, "_right");
}

export function concat(frames: readonly LazyFrame[], how: "vertical" | "horizontal"): LazyFrame {
  return frames.length === 1 && frames[0] ? frames[0] : pl.concatLf(frames, how, false, true, true, true);
}

/**
 * Reaches a function that has no binding, by the name that Polars gives it in a serialized plan. Its operands
 * must hold no binding that cannot be serialized, such as `strStrip`.
 */
export function unbound(name: object, ...operands: PlExpr[]): PlExpr {
  const input = operands.map((operand) => operand.serialize("json").toString());
  const tree = `{"Function":{"input":[${input}],"function":${JSON.stringify(name)}}}`;
  return pl.JsExpr.deserialize(Buffer.from(tree), "json");
}
