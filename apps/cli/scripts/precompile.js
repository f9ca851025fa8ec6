// Node takes longer to find, read and compile the command's modules than a small file takes to check. So they are bundled
// into two scripts, which are compiled ahead: what most checks use, and the rest. bin/loader.js runs them.
import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { root, run } from "../../../tooling/workspace/workspace.js";
import { bundle, COPIED, userOf } from "./bundle.js";

const OUTPUT = "dist/compiled";

/** Of the modules that are imported on demand, those that most checks of files ask for. */
const USUAL = [
  "packages/core/src/merge/index.ts",
  "packages/core/src/run/incremental.ts",
  "packages/datasources/src/incremental/open.ts",
  "packages/datasources/src/files/combine.ts",
  "packages/datasources/src/files/open.ts",
  "packages/datasources/src/files/csv/read.ts",
  "packages/privacy/src/samples.ts",
  "packages/reporters/src/console/check.ts",
  ...["aggregate", "completeness", "distribution", "multi-column", "schema", "string", "table", "uniqueness"].map(
    (category) => `packages/validators/src/${category}/index.ts`,
  ),
].map((file) => join(root, file));

const entries = { usual: new Map([["usual:main", resolve("src/main.ts")]]), rest: new Map() };

function leaveTo(script, file) {
  const id = `${script}:${relative(root, file).replaceAll("\\", "/")}`;
  entries[script].set(id, file);
  return id;
}

/** The profiler's trained tables would double a script, so they stay files. */
function copyData(file) {
  copyFileSync(file, join(OUTPUT, basename(file)));
  return `data:${basename(file)}`;
}

rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(OUTPUT);

const isUsual = (file, isOnDemand) => !isOnDemand || USUAL.includes(file) || !file.endsWith(".ts");
const { files } = await bundle(
  entries.usual,
  (file, isOnDemand) => !isUsual(file, isOnDemand) && leaveTo("rest", file),
);
for (const file of USUAL) assert.ok(files.has(file), `Nothing imports ${file}.`);

// Each module must be in one script alone, or there would be two of each class and of each cache.
for (const [id, file] of entries.rest) if (files.has(file)) entries.rest.delete(id);
const rest = await bundle(entries.rest, (file) =>
  file.endsWith(".json") ? copyData(file) : files.has(file) && leaveTo("usual", file),
);
const usual = await bundle(entries.usual, (file) => !files.has(file) && leaveTo("rest", file));

for (const name of COPIED) {
  const folder = join(userOf(name), "node_modules", name);
  const license = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  copyFileSync(join(folder, license), join(OUTPUT, `LICENSE.${name}`));
}
for (const [script, { code }] of Object.entries({ usual, rest })) writeFileSync(join(OUTPUT, `${script}.cjs`), code);
for (const script of ["usual", "rest"])
  run(process.execPath, ["scripts/warm-up.cjs", script], { cwd: ".", stdio: ["ignore", "ignore", "inherit"] });
