import { extname } from "node:path";
import { plural, replaceFile } from "@truthound/core/internal";
import { checkWritable } from "@truthound/datasources/internal";
import type { Command } from "commander";
import type { LearnOptions } from "truthound/profiler";
import { addSourceFlags } from "../flags.ts";
import { choice, type FormatFlags, formatOption, print, show, toJson } from "../output.ts";
import { whileShowing } from "../progress.ts";
import type { Session } from "../session.ts";

interface LearnFlags extends FormatFlags, LearnOptions {
  readonly output?: string;
}

async function runLearn(
  { truthound, signal }: Session,
  source: string,
  { format, output, ...options }: LearnFlags,
): Promise<void> {
  if (output) await checkWritable(output, [source]);
  const { formatSuite, learnSource } = await import("truthound/profiler");
  const suite = await whileShowing("Learning", learnSource(truthound, source, { ...options, signal }));
  if (!output) return print(format === "json" ? toJson(suite) : await formatSuite(suite));
  const text = extname(output).toLowerCase() === ".json" ? toJson(suite) : await formatSuite(suite);
  await replaceFile(output, text);
  return show({ format }, suite, async () => [
    `Wrote ${plural(suite.checks.length, "check")} to ${output}. Read them, then run them with --suite.`,
  ]);
}

export function addLearnCommand(program: Command, session: Session): void {
  const command = program
    .command("learn")
    .description("Write a suite from data that is known to be good.")
    .argument("<source>", "The data to learn from.")
    .option("-o, --output <file>", "Write the suite to a YAML or JSON file instead of printing it.")
    .addOption(
      choice("--strictness <level>", "How closely new data must follow this. Default: medium.", [
        "loose",
        "medium",
        "strict",
      ]),
    )
    .option("--name <name>", "The suite's name. Default: the source's.")
    .addOption(formatOption());
  addSourceFlags(command, session.truthound.sources).action((source: string, flags: LearnFlags) =>
    runLearn(session, source, flags),
  );
}
