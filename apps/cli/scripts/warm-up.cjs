// Usage: warm-up.cjs usual|rest. Runs a check, and keeps the code that V8 compiled for that script.
const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { fileOf, load, scripts } = require("../bin/loader.js");

const name = process.argv[2];

// Where Polars cannot run, the check ends early and less is compiled ahead.
process.on("exit", () => {
  if (scripts.has(name)) writeFileSync(fileOf(`${name}.cache`), scripts.get(name).script.createCachedData());
  process.exitCode = 0;
});
// The default suite is in the rest.
const suite = name === "usual" ? ["--suite", join(__dirname, "warm-up.yaml")] : [];
load("usual:main").main(["check", join(__dirname, "warm-up.csv"), ...suite]);
