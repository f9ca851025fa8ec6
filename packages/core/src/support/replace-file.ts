import { randomBytes } from "node:crypto";
import { rename, rm, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";

interface ReplaceOptions {
  readonly mode?: number;
  /** Puts the text on the disk before it takes the file's place. */
  readonly flush?: boolean;
  readonly signal?: AbortSignal;
}

/**
 * Gives `write` a path beside the target, and moves that into place only once it is complete. A reader sees the old
 * file or the new, and never part of either, even beside another writer.
 */
export async function writeAtomically(path: string, write: (partial: string) => Promise<void>): Promise<void> {
  // Hidden, so that whatever lists the folder passes over it.
  const partial = join(dirname(resolve(path)), `.truthound-${randomBytes(8).toString("hex")}.partial`);
  try {
    await write(partial);
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw error;
  }
}

export const replaceFile = (path: string, content: string | Buffer, options?: ReplaceOptions): Promise<void> =>
  writeAtomically(path, (partial) => writeFile(partial, content, options));
