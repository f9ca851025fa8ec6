// What a project adds to the command. It is read before the arguments are parsed, since the commands are made from it.
import { setImmediate } from "node:timers/promises";
import type { Truthound } from "@truthound/core";
import { mayHavePlugins } from "@truthound/core/internal";
import { createTruthound } from "truthound";
import type { PluginManager } from "truthound/plugins";
import { importedValidators } from "./imports.ts";
import type { Session } from "./session.ts";

const FLAGS = ["--import", "--plugin-dir"];

/** These must work while a plugin is broken or distrusted, and so load none unasked. */
const LOADING_NONE = [undefined, "plugins", "new", "help"];

export function valuesOf(flag: string, args: readonly string[]): string[] {
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  return flags.flatMap((each, i) => {
    if (each === flag) return flags[i + 1] ?? [];
    return each.startsWith(`${flag}=`) ? each.slice(flag.length + 1) : [];
  });
}

const commandIn = (args: readonly string[]): string | undefined =>
  args.find((each, i) => !each.startsWith("-") && !FLAGS.includes(args[i - 1] ?? ""));

let isPluginProject: boolean | undefined;

/** Asked twice in a run, and it reads a file for each of the project's dependencies. */
function projectMayHavePlugins(): boolean {
  isPluginProject ??= mayHavePlugins(".");
  return isPluginProject;
}

/** Whether modules of the user's or of a plugin's may be loaded. */
export const runsOtherCode = (args: readonly string[]): boolean =>
  FLAGS.some((flag) => valuesOf(flag, args).length > 0) ||
  ["plugins", "new"].includes(commandIn(args) ?? "") ||
  projectMayHavePlugins();

export async function extend(
  args: readonly string[],
): Promise<Pick<Session, "truthound" | "plugins"> & { close(): Promise<void> }> {
  const [files, directories] = [valuesOf("--import", args), valuesOf("--plugin-dir", args)];
  const hasPlugins = directories.length > 0 || projectMayHavePlugins();
  if (hasPlugins && files.length > 0) await (await import("./plugins/open.ts")).refuseLooseCode();
  const base = { validators: await importedValidators(files) };

  let manager: PluginManager | undefined;
  async function plugins(): Promise<PluginManager> {
    manager ??= await (await import("./plugins/open.ts")).openManager(directories, base);
    return manager;
  }
  async function close(): Promise<void> {
    // Warnings are printed on a later tick.
    if (manager) await manager.close().then(() => setImmediate());
  }
  if (!hasPlugins || LOADING_NONE.includes(commandIn(args)))
    return { truthound: createTruthound(base) as Truthound, plugins, close };
  const { loadAll } = await import("./plugins/open.ts");
  return { truthound: await loadAll(await plugins()), plugins, close };
}
