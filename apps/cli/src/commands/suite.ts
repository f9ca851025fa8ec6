import { plural, replaceFile } from "@truthound/core/internal";
import { checkWritable } from "@truthound/datasources/internal";
import type { Command } from "commander";
import type { ConvertOptions } from "truthound/interop";
import { choice, type FormatFlags, formatOption, print, show, toJson } from "../output.ts";
import type { Session } from "../session.ts";

interface ConvertFlags extends FormatFlags, ConvertOptions {
  readonly output?: string;
}

const TABLE_HELP = "Which table, where another tool's suite covers several.";

const printable = async (): Promise<(text: string) => string> =>
  (await import("@truthound/reporters/terminal")).visible;

async function runConvert(
  { truthound }: Session,
  file: string,
  { format, output, ...options }: ConvertFlags,
): Promise<void> {
  if (output) await checkWritable(output, [file]);
  const { convertSuite, formatConverted } = await import("truthound/interop");
  const { document, problems } = await convertSuite(file, { ...options, truthound });
  const asJson = output ? /\.json$/i.test(output) : format === "json";
  const text = asJson ? toJson(document) : await formatConverted(document);
  for (const problem of problems.map(await printable())) await print(`warning: ${problem}\n`, process.stderr);
  if (!output) return print(text);
  await replaceFile(output, text);
  await show({ format }, { output, problems }, async () => [`Wrote ${output}.`]);
}

export function addSuiteCommand(program: Command, session: Session): void {
  const { truthound } = session;
  const command = program.command("suite").description("Work with suite files.");
  command
    .command("schema")
    .description("Print a JSON Schema of suites, with which an editor can complete and check them.")
    .addOption(formatOption())
    .action(async () => show({ format: "json" }, await truthound.suiteSchema(), async () => []));
  command
    .command("lint")
    .description("Find every mistake in a suite, without reading any data.")
    .argument("<file>", "A YAML or JSON suite.")
    .option("--table <name>", TABLE_HELP)
    .addOption(formatOption())
    .action(async (file: string, flags: FormatFlags & { table?: string }) => {
      const summary = await truthound.lintSuite(file, { table: flags.table });
      const problems = summary.checks.flatMap(({ problem }) => problem ?? []);
      if (problems.length > 0) session.exitCode = 2;
      await show(flags, summary, async () =>
        problems.length > 0
          ? problems.map(await printable())
          : [`${file} is valid: ${plural(summary.checks.length, "check")}.`],
      );
    });
  command
    .command("convert")
    .description("Write another tool's suite as a native one, or a suite as an ODCS contract.")
    .argument("<file>", "A suite of Great Expectations, ODCS, dbt, SodaCL, Frictionless, JSON Schema or Truthound.")
    .addOption(choice("--to <format>", "Default: native, or odcs for a native suite.", ["native", "odcs"]))
    .option("--table <name>", TABLE_HELP)
    .option("-o, --output <file>", "Write it to a YAML or JSON file instead of printing it.")
    .addOption(formatOption())
    .action((file: string, flags: ConvertFlags) => runConvert(session, file, flags));
}
