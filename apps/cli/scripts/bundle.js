// Bundles the packages' source into a function, in which each module runs when it is first imported.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import { build, transform } from "esbuild";
import { englishZod, sourceOf, YAML_AS_MODULE } from "../../../tooling/workspace/bundling.js";
import { manifestOf, publishedPackages } from "../../../tooling/workspace/workspace.js";

/** Every run loads these, or they cannot be required. Any other package is loaded from where its importer is installed. */
export const COPIED = ["commander", "fastest-levenshtein", "get-east-asian-width", "yaml", "zod"];

const packages = publishedPackages().map((folder) => ({ folder, ...manifestOf(folder) }));
const ownerOf = (file) => packages.find(({ folder }) => file.startsWith(join(folder, "src") + sep));
const isBundled = (specifier) => /^(\.|@?truthound(\/|$))/.test(specifier) || COPIED.includes(specifier);

/** The folder of a package that has this dependency. */
export const userOf = (name) => packages.find(({ dependencies }) => dependencies?.[name]).folder;

async function keepingItsHome({ path }) {
  const home = `homeOf(${JSON.stringify(ownerOf(path).name)})`;
  const { code } = await transform(readFileSync(path, "utf8"), { loader: "ts", target: "node20" });
  const contents = code
    .replaceAll("import.meta.url", `${home}.url`)
    .replace(
      /\bimport\(("[^"]*\.json"), \{ with: \{ type: "json" \} \}\)/g,
      "Promise.resolve({ default: require($1) })",
    )
    .replace(/(?<![\w$.'"`])import\((?:"([^"]*)"\))?/g, (whole, name = "") =>
      isBundled(name) ? `Promise.resolve().then(() => require("${name}"))` : `${home}.${whole}`,
    );
  assert.doesNotMatch(contents, /\.import\(\s*["`]\./, `${path} imports a module in a way that cannot be bundled.`);
  return { contents };
}

/** No code of a user's runs in the bundle, so `z` needs only what the packages call: a third of it. */
function zodInUse() {
  const resolveDir = userOf("zod");
  const { z } = createRequire(join(resolveDir, "package.json"))("zod");
  const sources = packages.flatMap(({ folder }) =>
    readdirSync(join(folder, "src"), { recursive: true }).flatMap((file) =>
      file.endsWith(".ts") ? readFileSync(join(folder, "src", file), "utf8") : [],
    ),
  );
  const used = new Set(sources.join().match(/(?<=\bz\s*\.)\w+/g));
  const members = [...used].filter((name) => name !== "core" && name in z).map((name) => `${name}: all.${name}`);
  return { contents: `import * as all from "zod"; export const z = { ${members} };`, resolveDir };
}

const zod = zodInUse();

/** `idOf(file, isOnDemand)` names a module that is left out, for the loader to give. */
const fromSource = (idOf) => ({
  name: "from-source",
  setup(esbuild) {
    async function locate({ path, importer, kind }) {
      if (path.startsWith(".")) return { path: join(dirname(importer), path) };
      const ours = packages.find(({ name }) => `${path}/`.startsWith(`${name}/`));
      if (ours) return { path: join(ours.folder, sourceOf(ours.exports[`.${path.slice(ours.name.length)}`])) };
      const options = { resolveDir: userOf(path), kind, pluginData: true };
      return esbuild.resolve(path === "yaml" ? YAML_AS_MODULE : path, options);
    }
    esbuild.onLoad({ filter: /\.ts$/ }, keepingItsHome);
    esbuild.onLoad({ filter: /./, namespace: "zod" }, () => zod);
    esbuild.onResolve({ filter: /./ }, async (request) => {
      const { path, importer, kind, pluginData } = request;
      if (pluginData || !ownerOf(importer) || isBuiltin(path)) return undefined;
      if (!isBundled(path)) return { path: `${ownerOf(importer).name} ${path}`, external: true };
      if (path === "zod") return { path, namespace: "zod" };
      const found = await locate(request);
      const id = idOf(found.path, kind === "require-call");
      return id ? { path: id, external: true } : { sideEffects: false, ...found };
    });
  },
});

/** One character past ASCII, which esbuild leaves in a pattern, would have V8 keep two bytes for each of the script's. */
const inAscii = (code) => code.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** The function exports a way to load each of `entries`, by its id. `files` is every module that it could hold. */
export async function bundle(entries, idOf) {
  const loaders = [...entries].map(([id, file]) => `${JSON.stringify(id)}: () => require(${JSON.stringify(file)})`);
  const { outputFiles, metafile } = await build({
    stdin: { contents: `module.exports = { ${loaders} };`, resolveDir: "." },
    plugins: [englishZod, fromSource(idOf)],
    write: false,
    metafile: true,
    bundle: true,
    minify: true,
    legalComments: "none",
    format: "cjs",
    platform: "node",
    target: "node20",
    logLevel: "warning",
  });
  return {
    code: `(function(module,require,homeOf){"use strict";${inAscii(outputFiles[0].text)}})`,
    files: new Set(Object.keys(metafile.inputs).map((file) => resolve(file))),
  };
}
