// Only a plan that ends in a file really streams.
import { readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { SourceError } from "@truthound/core";
import { messageOf } from "@truthound/core/internal";
import type { Scratch } from "../files/scratch.ts";
import { type Frame, type LazyFrame, pl } from "./polars.ts";
import { literalPath } from "./scan.ts";
import { IPC_SINK } from "./write.ts";

export async function sinkTo(path: string, plan: LazyFrame): Promise<void> {
  try {
    await plan.sinkIpc(path, IPC_SINK).collect();
  } catch (cause) {
    if (!/no space left|not enough space|quota exceeded/i.test(messageOf(cause))) throw cause;
    const message = `The temporary folder "${tmpdir()}" is full. Make room there, or set TMPDIR to another.`;
    throw new SourceError(message, "permanent", { cause });
  }
}

export const scanSunk = (path: string): LazyFrame => pl.scanIpc(literalPath(path), {});

export async function collectThrough(scratch: Scratch, plan: LazyFrame): Promise<Frame> {
  const path = scratch.file(".arrow");
  await sinkTo(path, plan);
  const frame = pl.readIpc(await readFile(path), {});
  await rm(path);
  return frame;
}

export interface Spilled {
  readonly frame: LazyFrame;
  readonly height: number;
}

/** A plan's rows, in a file that lasts as long as `scratch`. */
export async function spillTo(scratch: Scratch, plan: LazyFrame): Promise<Spilled> {
  const path = scratch.file(".arrow");
  await sinkTo(path, plan);
  const frame = scanSunk(path);
  return { frame, height: Number(frame.select([pl.len()]).collectSync("streaming").toRows()[0]?.[0]) };
}
