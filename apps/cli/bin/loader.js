// Runs the scripts that scripts/precompile.js wrote. A Node other than the one that built them compiles them anew.
const { existsSync, readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { basename, join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { Script } = require("node:vm");

const fileOf = (name) => join(__dirname, "../dist/compiled", name);

function entryOf(name) {
  const { name: own, dependencies } = require("../package.json");
  if (name === own) return join(__dirname, "../dist/main.js");
  // Installed from git, the packages lie side by side in one.
  return dependencies ? require.resolve(name) : join(__dirname, "../..", basename(name), "dist/index.js");
}

/** Lets the code of a package find its own files and dependencies. */
function homeOf(name) {
  const entry = entryOf(name);
  return {
    url: pathToFileURL(entry).href,
    require: (specifier) => createRequire(entry)(specifier),
    import: async (specifier) => require(join(entry, "../import.cjs"))(specifier),
  };
}

/** Many of Node's own modules take milliseconds to load, and most runs never call them. */
const whenUsed = (name) => new Proxy({}, { get: (_, key) => require(name)[key] });
const SELDOM_USED = /^node:(child_process|stream\/promises|zlib)$/;

/**
 * Node 20 optimizes a function after very little use, which costs a short check more than it saves. V8 takes no code
 * that was compiled under other flags, Node's own included, so this is undone as soon as the rest is needed.
 */
function optimizeLater(later) {
  if (!process.versions.v8.startsWith("11.3.")) return;
  for (const name of ["node:os", "node:perf_hooks"]) require(name);
  require("node:v8").setFlagsFromString(`--interrupt-budget=${later ? 2048 * 1024 : 132 * 1024}`);
}

/** The scripts that have been run, by name, each with the loaders of its modules. */
const scripts = new Map();

function modulesOf(name) {
  if (!scripts.has(name)) {
    if (name === "rest") optimizeLater(false);
    const [filename, cache, own] = [fileOf(`${name}.cjs`), fileOf(`${name}.cache`), { exports: {} }];
    const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
    const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
    script.runInThisContext()(own, load, homeOf);
    scripts.set(name, { script, modules: own.exports });
  }
  return scripts.get(name).modules;
}

/** An id is "node:NAME", "data:FILE", "SCRIPT:MODULE" or "PACKAGE DEPENDENCY". */
function load(id) {
  if (id.startsWith("node:")) return SELDOM_USED.test(id) ? whenUsed(id) : require(id);
  if (id.startsWith("data:")) return require(fileOf(id.slice("data:".length)));
  const [owner, dependency] = id.split(" ");
  return dependency ? homeOf(owner).require(dependency) : modulesOf(id.split(":")[0])[id]();
}

module.exports = { fileOf, load, optimizeLater, scripts };
