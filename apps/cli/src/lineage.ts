import { extname } from "node:path";
import { ConfigurationError } from "@truthound/core";
import { replaceFile, toList } from "@truthound/core/internal";
import { checkWritable } from "@truthound/datasources/internal";
import {
  type ImpactOptions,
  type Lineage,
  type LoadLineageOptions,
  loadLineage,
  toDot,
  toMermaid,
} from "truthound/lineage";
import { print, type Screen, screenOf, toJson } from "./output.ts";
import { tell } from "./runs/store.ts";
import type { Session } from "./session.ts";
import { graphLines, impactLines, pathLines } from "./views/lineage.ts";

interface Flags extends LoadLineageOptions {
  readonly format?: string;
  readonly output?: string;
}

interface ShowFlags extends Flags {
  readonly direction?: "upstream" | "downstream";
  readonly depth?: number;
  readonly to?: string;
}

interface Answer {
  readonly part: Lineage;
  readonly json: unknown;
  lines(screen: Screen): string[];
}

const IMPLIED: Readonly<Record<string, string>> = { ".json": "json", ".mmd": "mermaid", ".dot": "dot", ".gv": "dot" };

async function answer({ truthound, signal }: Session, flags: Flags, ask: (lineage: Lineage) => Answer): Promise<void> {
  const { graph, dbt, store, config, output, format = IMPLIED[extname(output ?? "").toLowerCase()] } = flags;
  if (output) await checkWritable(output, [graph, dbt, config].flatMap(toList<string>));
  const lineage = await loadLineage({ graph, dbt, store, config, truthound, signal });
  await tell(
    "warning",
    lineage.warnings.map((message) => ({ message })),
  );
  const { part, json, lines } = ask(lineage);
  const writers: Record<string, () => string> = {
    json: () => toJson(json),
    mermaid: () => toMermaid(part),
    dot: () => toDot(part),
  };
  const screen = output ? { color: false, width: 100 } : screenOf(process.stdout);
  const text = writers[format ?? ""]?.() ?? `${lines(screen).join("\n")}\n`;
  await (output ? replaceFile(output, text) : print(text));
}

export function show(session: Session, dataset: string | undefined, flags: ShowFlags): Promise<void> {
  const { direction, depth, to } = flags;
  if (dataset === undefined && (direction ?? depth ?? to) !== undefined)
    throw new ConfigurationError("--direction, --depth and --to need a data set to start from. Name one.");
  return answer(session, flags, (lineage) => {
    if (dataset !== undefined && to !== undefined) {
      const paths = lineage.paths(dataset, to);
      return { part: lineage.only([dataset, to, ...paths.flat()]), json: { paths }, lines: () => pathLines(paths) };
    }
    const part = dataset === undefined ? lineage : lineage.around(dataset, { direction, depth });
    return { part, json: part, lines: (screen) => graphLines(part, screen) };
  });
}

export function impact(session: Session, dataset: string, flags: Flags & ImpactOptions): Promise<void> {
  return answer(session, flags, (lineage) => {
    const found = lineage.impact(dataset, { column: flags.column, check: flags.check });
    const causes = found.rootCauses.flatMap(({ name }) => [name, ...lineage.downstream(name)]);
    const upstream = new Set(lineage.upstream(dataset));
    const names = [dataset, ...found.affected.map(({ name }) => name), ...causes.filter((name) => upstream.has(name))];
    return { part: lineage.only(names), json: found, lines: (screen) => impactLines(found, screen) };
  });
}
