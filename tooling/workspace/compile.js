// Builds the package in the current folder: tsc checks it and writes its types, and esbuild writes its code.
// Node takes about a millisecond to load each module, so each package ships as a few files and not as hundreds.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { englishZod, sourceOf, YAML_AS_MODULE } from "./bundling.js";
import { manifestOf, root, run } from "./workspace.js";

/** Loaded by every run, and made of many small modules. */
const INLINED = ["zod", "yaml"];

const { exports = { ".": "./dist/main.js" }, dependencies = {}, peerDependencies = {} } = manifestOf(".");
const needed = Object.keys({ ...dependencies, ...peerDependencies });
const inlined = needed.filter((name) => INLINED.includes(name));

rmSync("dist", { recursive: true, force: true });
run(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "--emitDeclarationOnly"], { cwd: "." });
await build({
  entryPoints: Object.values(exports).map(sourceOf),
  external: needed.filter((name) => !inlined.includes(name)),
  alias: inlined.includes("yaml") ? { yaml: YAML_AS_MODULE } : {},
  plugins: [englishZod],
  outdir: "dist",
  outbase: "src",
  bundle: true,
  splitting: true,
  minifyWhitespace: true,
  minifySyntax: true,
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
});
for (const name of inlined) writeFileSync(`dist/LICENSE.${name}`, readFileSync(`node_modules/${name}/LICENSE`));
// Through this the command's precompiled code imports what only this package depends on.
writeFileSync("dist/import.cjs", "module.exports = (specifier) => import(specifier);\n");
