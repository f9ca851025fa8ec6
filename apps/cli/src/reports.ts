// The flags that say where reports go and in which formats.
import { extname, resolve } from "node:path";
import {
  ConfigurationError,
  type Reporter,
  type ReportKind,
  type ReportOptions,
  type Truthound,
} from "@truthound/core";
import { findReporter, renders, replaceFile } from "@truthound/core/internal";
import { checkWritable } from "@truthound/datasources/internal";
import { CHART_LIBRARIES, THEMES } from "@truthound/reporters";
import type { Command } from "commander";
import { choice, print, screenOf } from "./output.ts";

const SCREEN = "-";

export interface ReportFlags {
  readonly format?: string;
  readonly output?: readonly string[];
  readonly theme?: string;
  readonly charts?: string;
}

interface Target {
  readonly path: string;
  readonly reporter: Reporter;
}

/** The other files of the command, which no report may replace. */
interface OtherFiles {
  readonly reads: readonly (string | undefined)[];
  readonly writes?: readonly (string | undefined)[];
}

export interface Reports<Flags> {
  /** The flags that are not about reports. */
  readonly rest: { [Name in keyof Flags as Exclude<Name, keyof ReportFlags>]: Flags[Name] };
  readonly formats: readonly string[];
  deliver(result: object): Promise<void>;
}

export const addLookFlags = (command: Command): Command =>
  command
    .addOption(choice("--theme <name>", "The look of HTML. Default: light or dark, as the reader's system is.", THEMES))
    .addOption(choice("--charts <library>", "What draws the charts in HTML. Default: svg.", CHART_LIBRARIES));

export function addReportFlags(command: Command, { reporters }: Truthound, kind: ReportKind): Command {
  const names = new Set(reporters.filter((reporter) => renders(reporter, kind)).map(({ name }) => name));
  command
    .addOption(
      choice("-f, --format <format>", "The report's format. Default: console, or what --output's name implies.", [
        ...names,
      ]),
    )
    .option(
      "-o, --output <file>",
      "Write the report to a file instead of printing it. Repeat it for several: FILE, FORMAT=FILE, or - to print.",
      (path, earlier: string[] = []) => [...earlier, path],
    );
  return addLookFlags(command);
}

function targetsOf(
  reporters: readonly Reporter[],
  kind: ReportKind,
  { format, output = [SCREEN] }: ReportFlags,
): Target[] {
  let formatIsUsed = format === undefined;
  const targets = output.map((given): Target => {
    const named = reporters.find(({ name }) => given.startsWith(`${name}=`))?.name;
    const path = named ? given.slice(named.length + 1) : given;
    if (path === "") throw new ConfigurationError("--output needs a file's name.");
    const suiting = reporters.filter(({ extensions }) => extensions.includes(extname(path).toLowerCase()));
    const implied = (suiting.find((reporter) => renders(reporter, kind)) ?? suiting[0])?.name;
    const own = named ?? (output.length > 1 || format === undefined ? implied : undefined);
    formatIsUsed ||= own === undefined;
    return { path, reporter: findReporter(reporters, own ?? format ?? "console", kind) };
  });
  if (!formatIsUsed)
    throw new ConfigurationError(
      `Each --output has a format already, so --format ${format} would do nothing. Add "--output -" to print in it.`,
    );
  return targets;
}

async function checkPaths(targets: readonly Target[], { reads, writes = [] }: OtherFiles): Promise<void> {
  const seen = new Set<string>();
  for (const { path } of targets) {
    if (writes.some((other) => other && resolve(other) === resolve(path)))
      throw new ConfigurationError(`The report and rows cannot both go to "${path}". Name two files.`);
    if (seen.has(resolve(path))) throw new ConfigurationError(`Two reports cannot both go to "${path}".`);
    seen.add(resolve(path));
    if (path !== SCREEN)
      await checkWritable(
        path,
        reads.filter((read) => read !== undefined),
      );
  }
}

/** Refuses what could not be delivered, before the work that may take long. */
export async function planReports<Flags extends ReportFlags>(
  truthound: Truthound,
  kind: ReportKind,
  flags: Flags,
  files: OtherFiles,
): Promise<Reports<Flags>> {
  const { format, output, theme, charts, ...rest } = flags;
  const targets = targetsOf(truthound.reporters, kind, { format, output });
  await checkPaths(targets, files);
  const look = { theme, charts };
  const settingsOf = ({ takes = [] }: Reporter): ReportOptions =>
    Object.fromEntries(takes.map((name) => [name, look[name]]));
  for (const [name, value] of Object.entries(look))
    if (value !== undefined && !targets.some(({ reporter }) => name in settingsOf(reporter)))
      throw new ConfigurationError(`--${name} is for HTML. Add --output report.html.`);
  for (const { reporter } of targets) await reporter.prepare?.(settingsOf(reporter));

  async function deliverTo({ path, reporter }: Target, result: object): Promise<void> {
    const screen = path === SCREEN && screenOf(process.stdout);
    const text = await truthound.report(result, reporter.name, { ...screen, ...settingsOf(reporter) });
    await (path === SCREEN ? print(text) : replaceFile(path, text));
  }
  return {
    rest: rest as unknown as Reports<Flags>["rest"],
    formats: targets.map(({ reporter }) => reporter.name),
    async deliver(result) {
      // One report that fails does not cost the others.
      const failures: unknown[] = [];
      for (const target of targets) await deliverTo(target, result).catch((error) => failures.push(error));
      if (failures.length > 0) throw failures[0];
    },
  };
}
