import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import pl from "nodejs-polars";
import { check, createTruthound, defineValidator } from "truthound";
import { describe, expect, it } from "vitest";
import { cli, file, folder } from "#test/helpers.ts";

const rounded = (_, value) =>
  typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(10)) : value;
const findings = ({ success, rowCount, source, checks }) =>
  JSON.parse(JSON.stringify({ success, rowCount, source, checks }, rounded));

/** A folder of data, and a way to check it that holds every result to the full run's. */
function tracked(files, instance = { check }) {
  const [data, states] = [folder(files), join(folder(), "states")];
  async function run(options, source = data) {
    const result = await instance.check(source, { ...options, incremental: states });
    expect(findings(result)).toEqual(findings(await instance.check(source, options)));
    const { incremental } = result.execution;
    return { ...result, ...incremental, ids: incremental.rescanned.map(({ id }) => id) };
  }
  function write(name, content) {
    mkdirSync(dirname(join(data, name)), { recursive: true });
    writeFileSync(join(data, name), content);
  }
  const stateFiles = () =>
    readdirSync(states, { recursive: true })
      .filter((name) => name.includes("."))
      .map((name) => join(states, name));
  return { data, states, run, write, stateFiles };
}

const csv = (header, count, line) => `${header}\n${Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("")}`;
const orders = (start, count = 3) =>
  csv(
    "id,price,email",
    count,
    (i) => `${start + i},${i === 1 ? -start : 5},user${start + i}${i === 2 ? " at " : "@"}example.org`,
  );
const ORDERS = { "a.csv": orders(10), "b.csv": orders(20), "c.csv": orders(30) };
const price = { id: "price", validator: "between", column: "price", min: 0 };
const checks = [price, { id: "email", validator: "email", column: "email" }];

describe("an incremental run", () => {
  it("reads only new and changed files, and still shows masked samples with their places", async () => {
    const { data, run, write, stateFiles } = tracked(ORDERS);
    expect(await run({ checks })).toMatchObject({ filesScanned: 3, filesReused: 0, ids: [] });
    const again = await run({ checks });
    expect(again).toMatchObject({ filesScanned: 0, filesReused: 3, filesRead: 0, warnings: [] });
    expect(again.checks[0].detail).toMatchObject({
      partialUnexpectedList: [-10, -20, -30],
      partialUnexpectedLineList: [3, 3, 3],
    });
    expect(again.checks[1].detail.masked).toBe(true);
    write("b.csv", orders(40, 5));
    write("d.csv", orders(50));
    expect(await run({ checks })).toMatchObject({ filesScanned: 2, filesReused: 2, filesRead: 2, ids: [] });
    rmSync(join(data, "a.csv"));
    expect(await run({ checks })).toMatchObject({ filesReused: 3, filesRead: 0, rowCount: 11 });
    expect(stateFiles()).toHaveLength(6);
  });

  it("sees a change that keeps the size and the time of modification", async () => {
    const { data, run, write } = tracked({ "a.csv": "price\n10\n", "b.csv": "price\n10\n" });
    utimesSync(join(data, "a.csv"), 1e9, 1e9);
    expect((await run({ checks: [price] })).success).toBe(true);
    write("a.csv", "price\n-1\n");
    utimesSync(join(data, "a.csv"), 1e9, 1e9);
    expect(await run({ checks: [price] })).toMatchObject({ success: false, filesRead: 1 });
  });

  it("keeps nothing of a file that is too new to tell, or that changed during the run", async () => {
    const { data, states, run } = tracked(ORDERS);
    const second = Math.ceil(Date.now() / 1000) + 1;
    utimesSync(join(data, "a.csv"), second, second);
    const hooks = { onIssue: () => appendFileSync(join(data, "b.csv"), "1,-1,a@example.org\n") };
    const { warnings } = await check(data, { checks: [price], incremental: states, hooks });
    expect(warnings).toEqual([
      expect.stringMatching(/a.csv" is too new/),
      expect.stringMatching(/b.csv" changed while/),
    ]);
    expect(await run({ checks: [price] })).toMatchObject({ filesScanned: 2 });
  });

  it("measures again only what a changed suite or option needs", async () => {
    const { run } = tracked(ORDERS);
    await run({ checks });
    expect(await run({ checks: [{ ...price, mostly: 0.5 }] })).toMatchObject({ filesRead: 0, success: true });
    expect(await run({ checks: [{ ...price, min: -15 }, checks[1]] })).toMatchObject({
      filesScanned: 3,
      ids: ["price"],
    });
    expect(await run({ checks })).toMatchObject({ filesRead: 0 });
    expect(await run({ checks, nullValues: ["-10"] })).toMatchObject({ filesScanned: 3 });
  });

  it("runs a validator's code afresh", async () => {
    let banned = 5;
    const validator = defineValidator({
      name: "not_banned",
      category: "business-rule",
      description: "Fails on one value.",
      perColumn: {},
      rows: () => ({ problem: "are banned", test: ([value]) => value !== banned }),
      examples: { pass: [], fail: [] },
    });
    const { run } = tracked(ORDERS, createTruthound({ validators: [validator] }));
    const options = { checks: [{ id: "own", validator: "not_banned", column: "price" }] };
    expect((await run(options)).checks[0].detail.unexpectedCount).toBe(6);
    banned = -20;
    expect((await run(options)).checks[0].detail.partialUnexpectedList).toEqual([-20]);
    banned = 7;
    expect(await run(options)).toMatchObject({ success: true, filesRead: 0 });
  });

  it("rescans for checks that cannot merge, and says which and why", async () => {
    const { run, write } = tracked({ "a.csv": orders(0, 60_000), "b.csv": orders(60_000) });
    const reference = file("known.csv", "price\n5\n");
    const all = [
      price,
      { id: "key", validator: "unique", column: "id" },
      { id: "middle", validator: "median_between", column: "id", min: 0 },
      { id: "known", validator: "foreign_key", column: "price", reference, referenceColumn: "price" },
    ];
    await run({ checks: all });
    write("b.csv", orders(59_999));
    const result = await run({ checks: all });
    expect(result).toMatchObject({ filesScanned: 1, filesRead: 2 });
    expect(result.rescanned).toEqual([
      { id: "key", reason: "the ranges of its key in two files overlap" },
      { id: "middle", reason: "it would have to remember over 50,000 values of one file" },
      { id: "known", reason: "it reads another data set" },
    ]);
    expect(result.checks[1].detail.unexpectedCount).toBe(2);
  });

  it("merges uniqueness while no two files' keys overlap, and finds a repeat as soon as they do", async () => {
    const ids = (...values) => `id,n\n${values.map((id) => `${id},1\n`).join("")}`;
    const { run, write } = tracked({ "a.csv": ids(30, 31, 30, ""), "b.csv": ids(1, 2), "c.csv": ids(9, 10, 10, "") });
    const keys = [
      { id: "key", validator: "unique", column: "id" },
      { id: "primary", validator: "primary_key", column: "id" },
      { id: "grouped", validator: "unique", column: "id", groupBy: "n" },
    ];
    await run({ checks: keys });
    write("b.csv", ids(8, 1, 8));
    const apart = await run({ checks: keys });
    expect(apart).toMatchObject({ filesRead: 1, ids: [] });
    expect(apart.checks[0].detail.partialUnexpectedList).toEqual([30, 30, 8, 8, 10, 10]);
    // Here an empty key is one, and two files have it.
    const withNulls = await run({ checks: [{ id: "rows", validator: "duplicate" }] });
    expect([withNulls.ids, withNulls.checks[0].detail.unexpectedCount]).toEqual([["rows"], 8]);
    write("b.csv", ids(1, 9));
    const touching = await run({ checks: keys });
    expect(touching).toMatchObject({ filesRead: 3, ids: ["key", "primary", "grouped"] });
    expect(touching.checks[0].detail.partialUnexpectedList).toEqual([30, 30, 9, 9, 10, 10]);
  });

  it.each([
    ["whole numbers", ["-9007199254740993", "-9007199254740992", "9", "10", "9007199254740992", "9007199254740993"]],
    ["instants", ["00Z", "00.0001Z", "00.5Z", "01Z", "01.25Z"].map((seconds) => `2024-03-31T02:30:${seconds}`)],
    ["text", ["B", "a", "aa", "\uff5e", "\u{1f600}"]],
  ])("never takes files of %s for apart when they share a key", async (_, values) => {
    const part = fc.subarray(values, { minLength: 1, maxLength: 3 }).map((some) => `id\n${some.join("\n")}\n`);
    const property = fc.asyncProperty(part, part, async (first, second) => {
      await tracked({ "a.csv": first, "b.csv": second }).run({ checks: [{ validator: "unique", column: "id" }] });
    });
    await fc.assert(property, { numRuns: 12 });
  });

  it("counts the commonest failing values among the same rows as a full run", async () => {
    const wrong = (kinds) => csv("price", 70_000, (i) => -1 - (i % kinds));
    const { run } = tracked({ "a.csv": wrong(3), "b.csv": wrong(7) });
    await run({ checks: [price] });
    expect(await run({ checks: [price] })).toMatchObject({ filesRead: 0 });
  });

  it("passes whole numbers whose mean is exactly on its bound", async () => {
    const { run } = tracked({ "a.csv": "n\n1\n1\n2\n", "b.csv": "n\n3\n9\n1\n8\n2\n2\n3\n", "c.csv": "n\n1\n" });
    expect((await run({ checks: [{ validator: "mean_between", column: "n", min: 3, max: 3 }] })).success).toBe(true);
  });

  it("widens Parquet's types and adds partitions without opening the other files", async () => {
    const parquet = (...columns) => pl.DataFrame(columns).writeParquet();
    const { data, run, write } = tracked({
      "day=1/a.parquet": parquet(pl.Series("price", [1, -2], pl.Int32), pl.Series("tags", [["a"], []])),
      "day=2/a.parquet": parquet(
        pl.Series("price", [Number.NaN, -0.5, Number.NEGATIVE_INFINITY]),
        pl.Series("note", ["x", null, "y"]),
      ),
    });
    const options = { checks: [price, { validator: "between", column: "day", max: 2 }], resultFormat: "complete" };
    await run(options);
    write("day=3/a.parquet", parquet(pl.Series("price", [-7], pl.Int16)));
    expect(await run(options)).toMatchObject({ filesRead: 1 });
    await run(options, join(data, "*/a.parquet"));
  });

  it("keeps states private, and makes a damaged one again", async () => {
    const { run, stateFiles } = tracked(ORDERS);
    await run({ checks });
    for (const path of stateFiles()) expect(statSync(path).mode & 0o077).toBe(0);
    const [first, second] = stateFiles().filter((path) => path.endsWith(".state"));
    writeFileSync(first, readFileSync(first, "utf8").replace("[[3]]", "[[4]]"));
    writeFileSync(second, "");
    const damaged = expect.stringContaining("was damaged");
    expect(await run({ checks })).toMatchObject({ filesScanned: 2, warnings: [damaged, damaged] });
    for (const path of stateFiles()) if (path.endsWith(".head")) writeFileSync(path, "{");
    expect((await run({ checks })).warnings).toHaveLength(3);
    expect(await run({ checks })).toMatchObject({ filesRead: 0, warnings: [] });
  });

  it("works with files of rows, the default suite, statements and history", async () => {
    const { data, states, run } = tracked(ORDERS);
    const [mine, full] = ["mine.csv", "full.csv"].map((name) => join(folder(), name));
    await run({ checks });
    const { warnings } = await check(data, { checks, incremental: states, failedRows: mine });
    await check(data, { checks, failedRows: full });
    expect(readFileSync(mine, "utf8")).toBe(readFileSync(full, "utf8"));
    expect(warnings).toEqual([expect.stringContaining("Every file was read")]);
    await run({});
    const statement = { id: "sql", validator: "query_returns_no_rows", query: "SELECT * FROM data WHERE price < 0" };
    expect((await run({ checks: [statement] })).ids).toEqual(["sql"]);
    const history = {
      checks: [{ validator: "row_count_change" }],
      incremental: states,
      store: folder(),
    };
    await check(data, history);
    rmSync(join(data, "a.csv"));
    expect((await check(data, history)).checks[0].status).toBe("failed");
  });

  it("refuses what it cannot do", async () => {
    const options = { checks, incremental: folder() };
    const data = folder(ORDERS);
    for (const source of [join(data, "a.csv"), "http://127.0.0.1:1/a.csv", [{ price: 1 }]])
      await expect(check(source, options)).rejects.toThrow("only to a folder or glob");
    await expect(check(data, { ...options, sample: 2 })).rejects.toThrow('cannot go with "sample"');
    await expect(check(data, { checks, incremental: join(data, "a.csv") })).rejects.toThrow("Cannot keep states");
  });

  it("tells on the console what it read", () => {
    const args = [
      "check",
      folder({ ...ORDERS, "d.csv": orders(10) }),
      "--validators",
      "duplicate",
      "--incremental",
      folder(),
    ];
    expect(cli(args).stdout).toContain("Files: 4 scanned, 0 reused");
    const { status, stdout } = cli(args);
    expect(status).toBe(1);
    expect(stdout).toContain("Files: 0 scanned, 4 reused (4 of them read again)");
    expect(stdout).toMatch(/rescanned.*duplicate.*since the ranges of its key in two files overlap/);
  });

  it("agrees with a full run while files that are written in different ways come, change and go", async () => {
    const amounts = [
      ["1", "25", "-3"],
      ["1.5", "-2.25"],
      ["1,5", "-2,25"],
      ["1,234", "7"],
      ["007", "12"],
      ["ask", "x"],
      ["NA", "4"],
      [""],
    ];
    const days = [
      ["2024-01-05"],
      ["01/02/2024", "03/04/2024"],
      ["13/02/2024"],
      ["02/13/2024"],
      ["2024-01-05 10:00:00"],
      [""],
    ];
    const mostlyFirst = (styles) => fc.oneof(fc.constant(styles[0]), fc.constantFrom(...styles));
    const content = fc
      .record({
        amount: mostlyFirst(amounts),
        day: mostlyFirst(days),
        count: fc.constantFrom(1, 4, 30, 1100),
        last: fc.constantFrom("", "", "9;oops;2024-01-01\n", "9;1.125;2024-01-01\n", "9\n"),
        header: fc.constantFrom("id;amount;day", "id;amount;day", "id;amount;other"),
      })
      .map(
        ({ amount, day, count, last, header }) =>
          csv(header, count, (i) => [i, amount[i % amount.length], day[i % day.length]].join(";")) + last,
      );
    const name = fc.constantFrom("a.csv", "b.csv", "k=1/c.csv", "k=x/d.csv");
    const suite = [
      { validator: "not_null", columns: ["amount", "day"] },
      { validator: "between", column: "amount", min: 0, max: 20 },
      { validator: "between", column: "day", max: "2024-02-01" },
      { validator: "length", column: "amount", max: 2 },
      { validator: "sum_between", column: "amount", max: 100, groupBy: ["day"] },
      { validator: "median_between", column: "amount", max: 3 },
      { validator: "unique", column: "id", where: "id > 2" },
      { validator: "not_null", column: "k" },
    ];
    const steps = fc.array(fc.tuple(name, fc.option(content, { freq: 4 })), { minLength: 3, maxLength: 4 });
    const property = fc.asyncProperty(content, steps, async (fixed, changes) => {
      const { data, run, write } = tracked({ "b2.csv": fixed });
      for (const [path, text] of changes) {
        if (text === null) rmSync(join(data, path), { force: true });
        else write(path, text);
        await run({ checks: suite });
      }
    });
    await fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 20), endOnFailure: true });
  });
});
