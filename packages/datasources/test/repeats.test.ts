import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import pl from "nodejs-polars";
import { check } from "truthound";
import { describe, expect, onTestFinished, test } from "vitest";
import { file, folder } from "#test/helpers.ts";
import { AT_ONCE } from "../src/polars/repeats.ts";

const cell = fc.record({
  n: fc.constantFrom(null, -8, -1, 0, 7, 14, 2 ** 40),
  x: fc.constantFrom(null, 0.5, -0.25, 0, -0),
  s: fc.constantFrom(null, "", "a"),
});

// A table of up to a thousand rows takes another way to its samples.
test.each([0, 1200])(
  "with %i more rows, repeated keys are counted and shown as a plain count finds them",
  async (more) => {
    const others = Array.from({ length: more }, (_, i) => ({ n: 2000 - i, x: 100.5 + i, s: `s${i}` }));
    await fc.assert(
      fc.asyncProperty(fc.array(cell, { minLength: 1, maxLength: 8 }), async (given) => {
        const rows = [...others.slice(0, 600), { n: 1, x: 9.5, s: "z" }, ...given, ...others.slice(600)];
        const repeats = (row, columns) =>
          rows.some((other) => other !== row && columns.every((name) => other[name] === row[name]));
        const cases = [
          [{ validator: "unique", column: "n" }, (row) => row.n !== null && repeats(row, ["n"])],
          [{ validator: "unique", column: "x" }, (row) => row.x !== null && repeats(row, ["x"])],
          [{ validator: "primary_key", column: "n" }, (row) => row.n === null || repeats(row, ["n"])],
          [{ validator: "primary_key", column: "s" }, (row) => row.s === null || repeats(row, ["s"])],
          [{ validator: "duplicate", columns: ["n"] }, (row) => repeats(row, ["n"])],
          [{ validator: "duplicate", columns: ["n", "s"] }, (row) => repeats(row, ["n", "s"])],
        ];
        const { checks, warnings, execution } = await check(rows, { checks: cases.map(([spec]) => spec) });
        const expected = cases.map(([, fails]) => given.filter(fails).map((row) => rows.indexOf(row)));
        expect(checks.map(({ detail }) => [detail.unexpectedCount, detail.partialUnexpectedIndexList])).toEqual(
          expected.map((indexes) => [indexes.length, indexes]),
        );
        expect([warnings, execution.scans]).toEqual([[], 1]);
      }),
      { numRuns: 20 },
    );
  },
);

/** The positions of the keys that another has too. Null is no key. */
function repeated(keys) {
  const counts = new Map();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return keys.flatMap((key, i) => (key !== null && counts.get(key) > 1 ? i : []));
}
const counting = (length) => Array.from({ length }, (_, i) => i);
const found = ({ detail }) => [detail.unexpectedCount, detail.partialUnexpectedIndexList];
const expected = (indexes) => [indexes.length, indexes.slice(0, 20)];
const unique = { validator: "unique", column: "id" };

describe("a key that ascends", () => {
  test("is held to a plain count, wherever it repeats, falls or is missing", async () => {
    const change = fc.tuple(fc.constantFrom(0, 1, 999, 1000, 1001, 1100, 1199), fc.constantFrom(null, -1, 1, -700));
    await fc.assert(
      fc.asyncProperty(fc.array(change, { maxLength: 4 }), fc.boolean(), async (changes, asText) => {
        const numbers = counting(1200).map((i) => 1000 + i);
        for (const [at, step] of changes) numbers[at] = step === null ? null : 1000 + at + step;
        const id = numbers.map((n) => (asText && n !== null ? `k${String(n).padStart(5, "0")}` : n));
        const { checks, warnings } = await check({ id }, { checks: [unique, { ...unique, validator: "primary_key" }] });
        const orMissing = counting(1200).filter((i) => id[i] === null || repeated(id).includes(i));
        expect([checks.map(found), warnings]).toEqual([[expected(repeated(id)), expected(orMissing)], []]);
      }),
      { numRuns: 25 },
    );
  });

  test.each(["csv", "parquet"])("is compared across batches and files of %s, in one scan", async (format) => {
    const id = counting(120_000).map((i) => (i + 1) >> 1);
    const data = folder();
    for (const [name, part] of Object.entries({ a: id.slice(0, 70_000), b: id.slice(70_000) }))
      pl.DataFrame({ id: part })[format === "csv" ? "writeCSV" : "writeParquet"](join(data, `${name}.${format}`));
    const { checks, execution } = await check(data, { checks: [unique] });
    expect([found(checks[0]), execution.scans]).toEqual([expected(repeated(id)), 1]);
  });

  test("is scanned again if it falls after the first rows", async () => {
    const id = [...counting(3000), ...counting(3000)];
    const { checks, execution } = await check({ id }, { checks: [unique] });
    expect([found(checks[0]), execution.scans]).toEqual([expected(counting(6000)), 2]);
  });

  test("is not compared with neighbours that a condition leaves out", async () => {
    const id = counting(3000).map((i) => Math.floor(i / 3));
    const { checks } = await check({ id, n: counting(3000) }, { checks: [{ ...unique, where: "n % 3 <> 1" }] });
    expect(found(checks[0])).toEqual(expected(counting(3000).filter((i) => i % 3 !== 1)));
  });

  test("gives its failed rows beside those of a key in no order", async () => {
    const id = counting(60_000).map((i) => (i % 9973 === 1 ? i - 1 : i));
    const code = counting(60_000).map((i) => `c${(i * 7919) % 59_990}`);
    const failedRows = join(folder(), "failed.ndjson");
    const checks = [{ ...unique, column: "code" }, unique];
    await check({ id, code, n: counting(60_000) }, { checks, failedRows });
    const written = readFileSync(failedRows, "utf8").trim().split("\n");
    const failing = [...new Set([...repeated(id), ...repeated(code)])].sort((a, b) => a - b);
    expect(written.map((line) => JSON.parse(line).n)).toEqual(failing);
  });
});

test("keys in no order give the same result a share and a block at a time", async () => {
  const usual = { ...AT_ONCE };
  onTestFinished(() => void Object.assign(AT_ONCE, usual));
  const checks = [
    unique,
    { ...unique, validator: "primary_key", column: "code" },
    { ...unique, where: "id > 300", groupBy: "side" },
    { validator: "duplicate", columns: ["code", "side"] },
    { validator: "duplicate", columns: ["id"] },
  ];
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(5, 700, 1490, 5000), fc.constantFrom(97, 2000), async (distinct, gap) => {
      const id = counting(1500).map((i) => (i % gap === 50 ? null : (i * 7919) % distinct));
      const lines = id.map((n, i) => `${n ?? ""},${n === null ? "" : `a code too long to be inlined ${n}`},${i % 2}\n`);
      const source = file("keys.csv", `id,code,side\n${lines.join("")}`);
      const run = async (limits) => {
        Object.assign(AT_ONCE, limits);
        const result = await check(source, { checks, resultFormat: "complete", maxUnexpected: 900 });
        expect([result.warnings, result.execution.scans]).toEqual([[], 1]);
        return result.checks;
      };
      const inShares = await run({ sorted: 600, grouped: 300, joined: 400 });
      expect(inShares).toEqual(await run(usual));
      expect(inShares[0].detail.unexpectedIndexList).toEqual(repeated(id).slice(0, 900));
    }),
    {
      numRuns: 3,
      examples: [
        [5, 97],
        [1490, 97],
      ],
    },
  );
});

test("a wide key is copied by a scan of its own", async () => {
  const column = (step) => counting(1500).map((i) => (i * step) % 1400);
  const table = { a: column(3), b: column(9), c: column(11).map(String), d: column(13), e: column(17) };
  const { checks, execution } = await check(table, { validators: ["duplicate_rows"] });
  expect([found(checks[0]), execution.scans]).toEqual([expected(repeated(table.a)), 2]);
});
