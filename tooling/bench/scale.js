// Usage: scale.js [--rows N] [--turns N] [--formats parquet,csv] [--keys ascending,shuffled,text,twice]
// Times whole processes at a size and at a tenth of it, in turns, and holds the larger one's counts to DuckDB's.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { cli } from "../workspace/workspace.js";
import { measure, median } from "./measure.js";

const text = (fallback) => ({ type: "string", default: fallback });
const { rows, turns, formats, keys } = parseArgs({
  options: { rows: text("50000000"), turns: text("3"), formats: text("parquet,csv"), keys: text("ascending") },
}).values;
const here = (name) => join(import.meta.dirname, name);
const scratch = mkdtempSync(join(tmpdir(), "truthound-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

console.log(
  `| ${Number(rows).toLocaleString("en")} rows, median of ${turns} | seconds | × DuckDB | × a tenth | peak MB |`,
);
console.log("|---|--:|--:|--:|--:|");
for (const [format, key] of formats.split(",").flatMap((each) => keys.split(",").map((kind) => [each, kind]))) {
  const [small, large] = ["small", "large"].map((name) => join(scratch, `${name}.${format}`));
  await measure([here("duckdb.js"), small, String(Math.round(rows / 10)), key]);
  await measure([here("duckdb.js"), large, rows, key]);
  const check = (file, ...flags) =>
    measure([cli, "check", file, "--suite", here("orders.yaml"), "--format", "json", ...flags]);
  const rounds = [];
  for (let turn = 0; turn < Number(turns); turn++)
    rounds.push({
      tenth: await check(small),
      run: await check(large),
      duckdb: await measure([here("duckdb.js"), large]),
    });
  const expected = JSON.parse(rounds[0].duckdb.output);
  for (const { id, detail } of JSON.parse(rounds[0].run.output).checks)
    if (id in expected) assert.equal(detail.unexpectedCount, Number(expected[id]), id);
  const ratioTo = (other) => median(rounds.map((round) => round.run.seconds / (round[other]?.seconds ?? 1))).toFixed(2);
  // With no samples Polars runs the plan in other stages, which can change what it holds.
  const bare = await check(large, "--result-format", "boolean_only");
  const peak = Math.round(Math.max(bare.megabytes, ...rounds.map(({ run }) => run.megabytes)));
  console.log(`| ${format}, ${key} | ${[undefined, "duckdb", "tenth"].map(ratioTo).join(" | ")} | ${peak} |`);
  for (const file of [small, large]) rmSync(file);
}
