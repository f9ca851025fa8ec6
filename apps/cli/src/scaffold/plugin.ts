import { existsSync } from "node:fs";
import { mkdir, realpath, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { ConfigurationError, type Truthound } from "@truthound/core";
import { coreUrl } from "@truthound/core/internal";
import { SIGNATURE_FILE, TRUTHOUND_VERSION } from "@truthound/plugins/internal";
import { type Part, partsFor } from "./plugin-parts.ts";

export interface PluginScaffold {
  readonly type?: "validator" | "reporter" | "hook" | "datasource" | "full";
  readonly output?: string;
  readonly author?: string;
  readonly description?: string;
}

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

function packageJson(name: string, { type, author, description }: PluginScaffold, folder: string): string {
  // It is built and tested against the Truthound that wrote it, which needs no registry.
  const link = (file: string): string => `file:${relative(folder, dirname(dirname(file))).replaceAll("\\", "/")}`;
  return json({
    name: `truthound-plugin-${name}`,
    version: "0.1.0",
    description: description ?? "A plugin for Truthound.",
    author,
    keywords: ["truthound-plugin"],
    type: "module",
    exports: "./dist/index.js",
    files: ["dist", SIGNATURE_FILE],
    truthound: { name, type },
    scripts: { build: "tsc", test: "tsc && node --test test/plugin.test.js" },
    peerDependencies: { "@truthound/core": `^${TRUTHOUND_VERSION}` },
    devDependencies: {
      "@truthound/core": link(fileURLToPath(coreUrl())),
      "@types/node": "^20.19.0",
      truthound: link(createRequire(import.meta.url).resolve("truthound")),
      typescript: "~5.9.3",
    },
  });
}

const TSCONFIG = json({
  compilerOptions: {
    target: "ES2023",
    module: "NodeNext",
    strict: true,
    skipLibCheck: true,
    rootDir: "src",
    outDir: "dist",
  },
  include: ["src"],
});

const indexSource = (name: string, parts: readonly Part[]): string => `import { definePlugin } from "@truthound/core";
${parts.map(({ file }) => `import { ${file} } from "./${file}.js";`).join("\n")}

export default definePlugin({
  name: "${name}",
${parts.map(({ field }) => `  ${field},`).join("\n")}
});
`;

const testSource = (parts: readonly Part[]): string => `import assert from "node:assert/strict";
import { test } from "node:test";
import { createTruthound${parts.some(({ file }) => file === "validator") ? ", testValidator" : ""} } from "truthound";
import plugin from "../dist/index.js";

const truthound = createTruthound({ plugins: [plugin] });

${parts.map(({ test }) => test).join("\n\n")}
`;

const readme = (name: string): string => `# ${name}

A plugin for Truthound. \`npm install && npm test\` builds and tests it.

A project uses it once it is among that project's dependencies, or with \`--plugin-dir\` and this folder.
`;

async function refuseTaken(id: string, scheme: string, files: readonly string[], truthound: Truthound): Promise<void> {
  const validators = await truthound.listValidators();
  const taken = {
    validator: validators.some(({ name, aliases }) => [name, ...aliases].includes(id)),
    reporter: truthound.reporters.some(({ name }) => name === id),
    source: truthound.sources.some(({ dialect, accepts }) => dialect && accepts(`${scheme}://host`)),
  };
  const [kind] = Object.entries(taken).find(([each, isTaken]) => isTaken && files.includes(each)) ?? [];
  if (kind) throw new ConfigurationError(`There is already a ${kind} named "${id}". Choose another name.`);
}

/** Writes a package into a new folder. */
export async function scaffoldPlugin(
  name: string,
  { type = "validator", output = ".", ...about }: PluginScaffold,
  truthound: Truthound,
): Promise<{ folder: string; files: string[] }> {
  if (!/^[a-z][a-z\d_-]{1,99}$/.test(name))
    throw new ConfigurationError(
      `"${name}" cannot be a name. Use two or more lower-case letters, digits, - or _, as in my-rules.`,
    );
  const [id, scheme] = [name.replaceAll("-", "_"), name.replaceAll("_", "-")];
  const all = partsFor(id, scheme);
  const parts = type === "full" ? Object.values(all) : [all[type]];
  await refuseTaken(
    id,
    scheme,
    parts.map(({ file }) => file),
    truthound,
  );
  const folder = join(output, `truthound-plugin-${name}`);
  if (existsSync(folder)) throw new ConfigurationError(`"${folder}" exists already. Move it, or choose another name.`);
  for (const inner of ["src", "test"]) await mkdir(join(folder, inner), { recursive: true });
  const files = Object.entries({
    "package.json": packageJson(name, { ...about, type }, await realpath(folder)),
    "tsconfig.json": TSCONFIG,
    "README.md": readme(name),
    ".gitignore": "node_modules/\ndist/\n",
    "src/index.ts": indexSource(name, parts),
    ...Object.fromEntries(parts.map(({ file, source }) => [`src/${file}.ts`, source])),
    "test/plugin.test.js": testSource(parts),
  });
  for (const [path, text] of files) await writeFile(join(folder, path), text, { flag: "wx" });
  return { folder, files: files.map(([path]) => join(folder, path)) };
}
