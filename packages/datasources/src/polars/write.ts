import { createReadStream, createWriteStream } from "node:fs";
import { rm } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import type { Column } from "@truthound/core";
import { writeAtomically } from "@truthound/core/internal";
import { delimiterOfName } from "../files/format.ts";
import { outputFormat } from "../files/output.ts";
import { choose, col, concatText, type LazyFrame, lit, type PlExpr } from "./polars.ts";
import { describeColumns } from "./types.ts";
import { toText } from "./values.ts";

const QUICK_SINK = { syncOnClose: "none", maintainOrder: true, mkdir: false };
export const IPC_SINK = { ...QUICK_SINK, compression: "uncompressed", compatLevel: "newest" };
const CSV_SINK = {
  includeHeader: true,
  includeBom: false,
  quoteChar: '"',
  lineTerminator: "\n",
  batchSize: 1024,
  maintainOrder: true,
};

const FORMULA = /^[=+\-@\t\r]/;
/** Digits and separators alone cannot call anything, and negative numbers must stay numbers. */
const HARMLESS = /^[+-](?:[0-9.,]*(?:[eE][+-]?[0-9]+)?|[iI]nf(?:inity)?)$/;

/** A leading apostrophe makes a spreadsheet show a cell instead of running it. */
const safeName = (name: string): string => (FORMULA.test(name) && !HARMLESS.test(name) ? `'${name}` : name);

function safeText(text: PlExpr): PlExpr {
  const risky = text
    .strContains(lit(FORMULA.source), false, true)
    .and(text.strContains(lit(HARMLESS.source), false, true).not());
  return choose(risky, concatText([lit("'"), text]), text);
}

function asCells(frame: LazyFrame, verbatim: boolean, columns = describeColumns(frame)): LazyFrame {
  const cells = columns.map((column) => {
    const text = toText(col(column.name), column);
    return (column.type.kind === "string" && !verbatim ? safeText(text) : text).alias(column.name);
  });
  return frame.select(cells);
}

async function* asJsonArray(lines: AsyncIterable<string>): AsyncGenerator<string> {
  let pending = "[\n";
  for await (const chunk of lines) {
    const ended = chunk.endsWith("\n");
    yield pending + (ended ? chunk.slice(0, -1) : chunk).replaceAll("\n", ",\n");
    pending = ended ? ",\n" : "";
  }
  yield pending === "[\n" ? "[]\n" : "\n]\n";
}

/**
 * Streams a frame to a file. Its own column names must be plain; `header` gives the real ones. `columns` spares asking
 * the frame for its types, which runs any join or sort in it.
 */
export function writeFrame(
  frame: LazyFrame,
  header: readonly string[],
  path: string,
  signal: AbortSignal,
  { columns, verbatim = false }: { columns?: Column[]; verbatim?: boolean } = {},
): Promise<void> {
  const format = outputFormat(path);
  const names = format === "csv" && !verbatim ? header.map(safeName) : header;

  const rows = (format === "csv" ? asCells(frame, verbatim, columns) : frame).rename(frame.columns, names);
  return writeAtomically(path, async (partial) => {
    if (format === "csv") await rows.sinkCsv(partial, { ...CSV_SINK, separator: delimiterOfName(path) }).collect();
    else if (format === "parquet")
      await rows.sinkParquet(partial, { compression: "zstd", statistics: true, sinkOptions: QUICK_SINK }).collect();
    else if (format === "arrow") await rows.sinkIpc(partial, { ...IPC_SINK, compatLevel: "oldest" }).collect();
    else if (format === "ndjson") await rows.sinkJson(partial, QUICK_SINK).collect();
    else {
      const lines = `${partial}.lines`;
      try {
        await rows.sinkJson(lines, QUICK_SINK).collect();
        await pipeline(createReadStream(lines, "utf8"), asJsonArray, createWriteStream(partial));
      } finally {
        await rm(lines, { force: true });
      }
    }
    signal.throwIfAborted();
  });
}
