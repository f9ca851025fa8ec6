import type { Stats } from "node:fs";
import { stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { ConfigurationError } from "@truthound/core";
import { type FileFormat, formatOfName, isDataFile } from "./format.ts";
import { hasWildcards, isHidden } from "./inputs/input.ts";

export function outputFormat(path: string): FileFormat {
  const format = formatOfName(path);
  if (format && format !== "xlsx" && !/\.gz$/i.test(path)) return format;
  throw new ConfigurationError(
    `Cannot tell what to write to "${path}". End its name in .csv, .tsv, .parquet, .json, .ndjson or .arrow.`,
  );
}

/** The files that a pattern or a folder stands for. */
async function filesWithin(input: string, info?: Stats): Promise<(Stats | undefined)[]> {
  if (info ? !info.isDirectory() : input.includes("://") || !hasWildcards(input)) return [];
  const { glob } = await import("tinyglobby");
  const paths = info
    ? (await glob("**", { cwd: input }))
        .filter((path) => !isHidden(path) && isDataFile(path))
        .map((path) => join(input, path))
    : await glob(input, { expandDirectories: false, absolute: true });
  return Promise.all(paths.map((path) => stat(path).catch(() => undefined)));
}

/** Refuses a path that cannot be written, or that is one of `inputs`, or of their files, under any name. */
export async function checkWritable(path: string, inputs: readonly string[]): Promise<void> {
  const [folder, target, ...read] = await Promise.all(
    [dirname(path), path, ...inputs].map((each) => stat(each).catch(() => undefined)),
  );
  if (!folder?.isDirectory())
    throw new ConfigurationError(`Cannot write "${path}": the folder "${dirname(path)}" does not exist.`);
  if (target?.isDirectory()) throw new ConfigurationError(`Cannot write "${path}": it is a folder. Name a file.`);
  if (!target) return;
  const within = await Promise.all(inputs.map((input, i) => filesWithin(input, read[i])));
  if ([...read, ...within.flat()].some((input) => input?.ino === target.ino && input.dev === target.dev)) {
    throw new ConfigurationError(`Cannot write "${path}": it is being read. Name another file.`);
  }
}
