import type { DataType } from "@truthound/core/engine";
import type { Layout } from "../inference/grammar.ts";
import type { Reading } from "../inference/guess.ts";
import { type DecimalMark, THOUSANDS } from "../inference/numbers.ts";
import { choose, combine, concatText, lit, type PlExpr, search, Type } from "./polars.ts";
import { physicalType } from "./types.ts";

const ISO_FORMATS: Readonly<Record<string, string>> = {
  date: "%Y-%m-%d",
  datetime: "%Y-%m-%dT%H:%M:%S%.f",
  time: "%H:%M:%S%.f",
};

function parseMoment(text: PlExpr, type: DataType, given: string): PlExpr {
  // Polars' quick parser reads past the end of a short month's name, and panics. It leaves %e, a day too, to the full one.
  const format = given.includes("%B") ? given.replace("%d", "%e") : given;
  // An ISO date is parsed in less time than it is looked up.
  const [strict, exact, cache] = [false, true, format !== ISO_FORMATS.date];
  const dated = (value: PlExpr, layout: string): PlExpr =>
    value.strToDatetime(layout, "us", undefined, strict, exact, cache);
  if (type.kind === "date") return text.strToDate(format, strict, exact, cache);
  if (type.kind === "time")
    return dated(concatText([lit("1970-01-01 "), text]), `%Y-%m-%d ${format}`).cast(Type.Time, true);
  return type.timeZone
    ? dated(text, format).cast(Type.Int64, true).cast(Type.Datetime("us"), true)
    : dated(text, format);
}

/** Reads exact or ISO 8601 text as a value of the type, and fails if it does not fit. */
export function fromCanonicalText(text: PlExpr, type: DataType): PlExpr {
  const format = ISO_FORMATS[type.kind];
  if (format) return parseMoment(text, { kind: type.kind }, format);
  if (type.kind === "boolean") return text.eq(lit("true"));
  return text.cast(physicalType(type) ?? Type.String, true);
}

const matching = (text: PlExpr, pattern: string): PlExpr => choose(search(text, pattern), text);

function plainNumber(text: PlExpr, decimalMark: DecimalMark): PlExpr {
  const ungrouped = text.strReplaceAll(lit(THOUSANDS[decimalMark]), lit(""), false);
  return decimalMark === "," ? ungrouped.strReplaceAll(lit(","), lit("."), true) : ungrouped;
}

/** A file's cells as they were written, but null where they stand for no value. */
export function withoutGaps(cells: PlExpr, { gapPattern }: Reading): PlExpr {
  return gapPattern ? choose(search(cells, gapPattern).not(), cells) : cells;
}

/** Reads a file's cells as their column's type. A stray becomes null, however much of it Polars could parse. */
export function fromCells(cells: PlExpr, reading: Reading): PlExpr {
  const { type, pattern, layouts = [], decimalMark, truth } = reading;
  const kept = reading.strays && pattern ? matching(cells, pattern) : cells;
  const text = reading.padded ? kept.strStrip() : kept;
  if (truth) return search(reading.gapPattern ? matching(text, ".") : text, `^(?:${truth})$`);
  if (!ISO_FORMATS[type.kind])
    return (decimalMark ? plainNumber(text, decimalMark) : text).cast(physicalType(type) ?? Type.String, false);
  // A format would also take cells of another layout, and 01/02/24 for the year 24.
  const cellsOf = (layout: Layout): PlExpr => (layouts.length > 1 ? matching(text, `^${layout.pattern}$`) : text);
  return combine(
    layouts.map((layout) => parseMoment(cellsOf(layout), type, layout.format)),
    "fillNull",
  );
}

/** Dates and times as ISO 8601 text. */
export function toIsoText(value: PlExpr, type: DataType): PlExpr | undefined {
  const format = ISO_FORMATS[type.kind];
  return format ? value.strftime(type.timeZone ? `${format}Z` : format) : undefined;
}
