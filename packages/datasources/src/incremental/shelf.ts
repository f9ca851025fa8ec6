// The folder of one source's states. Each file of data has a `.state`, and a `.head` with its first rows.
import { createHash } from "node:crypto";
import { constants, readFileSync } from "node:fs";
import { access, mkdir, readdir, rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import { ConfigurationError } from "@truthound/core";
import { messageOf, replaceFile } from "@truthound/core/internal";

const FORMAT_VERSION = 1;
const OWN_FILE = /^([0-9a-f]{32})\.(?:state|head)$/;

export const digest = (content: string | Buffer): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 32);

export const isStateFile = (name: string): boolean => OWN_FILE.test(name);

/** Each file is a line of JSON with its format's version and a checksum, and then its content. */
export class Shelf {
  readonly #path: string;
  readonly #warn: (message: string) => void;

  private constructor(path: string, warn: (message: string) => void) {
    this.#path = path;
    this.#warn = warn;
  }

  static async open(folder: string, location: string, warn: (message: string) => void): Promise<Shelf> {
    const path = join(folder, digest(resolve(location)));
    try {
      await mkdir(path, { recursive: true, mode: 0o700 });
      await access(path, constants.R_OK | constants.W_OK);
    } catch (error) {
      throw new ConfigurationError(
        `Cannot keep states in "${folder}": ${messageOf(error)}. Name a folder that you can write to.`,
      );
    }
    return new Shelf(path, warn);
  }

  /** Nothing, if it is absent, damaged or of another format. States are many and small, so waiting on each costs most. */
  read(name: string): Buffer | undefined {
    const path = join(this.#path, name);
    try {
      const bytes = readFileSync(path);
      const end = bytes.indexOf("\n");
      const { formatVersion, checksum } = JSON.parse(bytes.toString("utf8", 0, end));
      if (formatVersion > FORMAT_VERSION) return undefined;
      const content = bytes.subarray(end + 1);
      if (formatVersion === FORMAT_VERSION && checksum === digest(content)) return content;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    }
    this.#warn(`The state "${path}" was damaged, so its file was scanned again.`);
    return undefined;
  }

  async write(name: string, content: Buffer): Promise<void> {
    const header = `${JSON.stringify({ formatVersion: FORMAT_VERSION, checksum: digest(content) })}\n`;
    await replaceFile(join(this.#path, name), Buffer.concat([Buffer.from(header), content]), { mode: 0o600 });
  }

  async keepOnly(ids: ReadonlySet<string>): Promise<void> {
    for (const name of await readdir(this.#path)) {
      const id = OWN_FILE.exec(name)?.[1];
      if (id && !ids.has(id)) await rm(join(this.#path, name), { force: true });
    }
  }
}
