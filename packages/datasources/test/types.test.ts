import fc from "fast-check";
import { check, createTruthound } from "truthound";
import { describe, expect, test } from "vitest";
import { checkOne, file } from "#test/helpers.ts";
import { TypeGuess } from "../src/inference/guess.ts";

const csv = (cells) => file("data.csv", `n;x\n${cells.map((cell, i) => `${i};${cell}`).join("\n")}\n`);

/** The type of x, and its values, as checks see them. */
async function seen(cells, options = {}) {
  const checks = [
    { validator: "column_type", column: "x", dataType: "binary" },
    { validator: "between", column: "n", max: -1 },
  ];
  const result = await check(csv(cells), { ...options, checks, resultFormat: "complete", maxUnexpected: cells.length });
  return {
    type: result.checks[0].detail.observedValue,
    values: result.checks[1].detail.unexpectedRows.map(({ x }) => x),
    result,
  };
}

const CASES = [
  [["1", "-2", "+3", "NA", ""], "integer", [1, -2, 3, null, null]],
  [["9223372036854775807", "-9223372036854775808"], "integer", ["9223372036854775807", "-9223372036854775808"]],
  [["1", "9223372036854775808"], "decimal", [1, "9223372036854775808"]],
  [["1", "2.50", " 3 ", ".5"], "float", [1, 2.5, 3, 0.5]],
  [["1", "1e3", "NaN", "-inf"], "float", [1, 1000, "NaN", "-Infinity"]],
  [["0.5", "0.30000000000000004"], "float", [0.5, 0.30000000000000004]],
  [["1.10", "123456789012345678.91"], "decimal", [1.1, "123456789012345678.91"]],
  [["12", "007"], "string", ["12", "007"]],
  [["7", "1,234.5", "1'000"], "float", [7, 1234.5, 1000]],
  [["7", "1.234,5", "1\u00a0000,25", "-0,5"], "float", [7, 1234.5, 1000.25, -0.5]],
  [["1.234", "1.234.567"], "integer", [1234, 1234567]],
  [["1.234", "5.678"], "float", [1.234, 5.678]],
  [["1,234", "5,5"], "float", [1.234, 5.5]],
  [["true", "FALSE", '""'], "boolean", [true, false, null]],
  [["Yes", "no"], "boolean", [true, false]],
  [["F", "F"], "string", ["F", "F"]],
  [["true", "NA"], "string", ["true", "NA"]],
  [["NA", "null"], "string", ["NA", "null"]],
  [["NA", "5"], "integer", [null, 5]],
  [["", "x"], "string", [null, "x"]],
  [
    ["2024-02-29", "NULL", "2024/3/1", "2 Mar 2024", "March 3, 2024", "04-MAR-24"],
    "date",
    ["2024-02-29", null, "2024-03-01", "2024-03-02", "2024-03-03", "2024-03-04"],
  ],
  [["01/02/2024", "13/02/2024"], "date", ["2024-02-01", "2024-02-13"]],
  [["1/2/24", "2/13/24"], "date", ["2024-01-02", "2024-02-13"]],
  [["01.02.2024", "03.04.2024"], "date", ["2024-02-01", "2024-04-03"]],
  [
    ["2024-01-31", "2024-01-31 10:00", "2024-01-31T10:00:01.25"],
    "datetime",
    ["2024-01-31T00:00:00", "2024-01-31T10:00:00", "2024-01-31T10:00:01.250"],
  ],
  [["1/31/2024 1:05 PM", "1/31/2024 12:00:01 am"], "datetime", ["2024-01-31T13:05:00", "2024-01-31T00:00:01"]],
  [
    ["2024-01-31T10:00:00Z", "2024-01-31 10:00:00+09", "2024-01-31 10:00:00 UTC", "2024-01-31 10:00 -0130"],
    "datetime",
    ["2024-01-31T10:00:00Z", "2024-01-31T01:00:00Z", "2024-01-31T10:00:00Z", "2024-01-31T11:30:00Z"],
  ],
  [["09:30", "23:59:59"], "time", ["09:30:00", "23:59:59"]],
];

describe("a column's type", () => {
  test.each(CASES)("%j is %s", async (cells, type, values) => {
    expect(await seen(cells)).toMatchObject({ type, values });
  });

  test.each(CASES)(
    "%j is the same when only its first cell is among the first rows",
    async ([first, ...rest], type, values) => {
      const found = await seen([...Array(1500).fill(first), ...Array(100).fill(rest).flat()]);
      expect({ type: found.type, values: found.values.slice(1499, 1499 + values.length) }).toEqual({ type, values });
    },
  );

  test("a late decimal is not cut off", async () => {
    const cells = [...Array(1500).fill("0.5"), "0.125"];
    expect(await checkOne(csv(cells), { validator: "sum_between", column: "x", min: 0 })).toMatchObject({
      observedValue: 750.125,
    });
  });

  test("a cell that has been seen always fits the reading, or is a stray", () => {
    const cell = fc.oneof(
      fc.constantFrom(...CASES.flatMap(([cells]) => cells)),
      fc.stringMatching(/^[+-]?\d{1,22}([.,]\d{0,12})?$/),
    );
    fc.assert(
      fc.property(fc.array(cell, { minLength: 1, maxLength: 4 }), (cells) => {
        const guess = new TypeGuess();
        guess.observeAll(cells);
        const { pattern, strays, undecided } = guess.reading;
        if (pattern && !strays && !undecided) for (const each of cells) expect(each).toMatch(new RegExp(pattern));
      }),
      { numRuns: 3000 },
    );
  });

  test("string checks and text values see a cell as it was written", async () => {
    expect(
      (await checkOne(csv(["1.50", "2.00"]), { validator: "regex", column: "x", pattern: "\\.\\d\\d$" })).status,
    ).toBe("passed");
    expect(
      await checkOne(csv(["yes", "no", "YES"]), { validator: "in_set", column: "x", values: ["yes", "no"] }),
    ).toMatchObject({ partialUnexpectedIndexList: [2] });
    expect(await checkOne(csv(["yes", "no"]), { validator: "row_count", equals: 1, where: "x = 'yes'" })).toMatchObject(
      { status: "passed" },
    );
    expect((await seen(["1", "2"], { textColumns: ["x"] })).type).toBe("string");
  });

  test("decimal text adds up exactly", async () => {
    expect(await checkOne(csv(["0.10", "0.20"]), { validator: "sum_between", column: "x", max: 0.3 })).toMatchObject({
      status: "passed",
      observedValue: 0.3,
    });
  });
});

describe("what could be read two ways", () => {
  test.each([
    [
      ["01/02/2024", "03/04/2024"],
      "--day-first",
      { dayFirst: false },
      ["2024-01-02", "2024-03-04"],
      { min: "2024-01-01" },
    ],
    [["1,234", "5,678"], "--decimal-mark", { decimalMark: "," }, [1.234, 5.678], { min: 0 }],
  ])("%j stays text, and says which option settles it", async (cells, flag, options, values, bounds) => {
    const { type, result } = await seen(cells);
    expect(type).toBe("string");
    expect(result.warnings).toEqual([expect.stringContaining(flag)]);
    expect(await checkOne(csv(cells), { validator: "between", column: "x", ...bounds })).toMatchObject({
      status: "failed",
      message: expect.stringContaining(flag),
    });
    expect(await seen(cells, options)).toMatchObject({ values, result: { warnings: [] } });
  });

  test("another column settles it, and the result says so", async () => {
    const path = file("data.csv", "a;b;c;d\n01/02/2024;31/01/2024;1.234;2,5\n");
    const columns = await createTruthound().open(path, {}, async ({ detected }) => detected.columns);
    expect(columns).toEqual({
      a: { dayFirst: true },
      b: { dayFirst: true },
      c: { decimalMark: "," },
      d: { decimalMark: "," },
    });
  });
});

describe("strays", () => {
  const statuses = ({ checks }) =>
    checks.map(({ id, status, detail }) => [id, status, detail.partialUnexpectedList ?? detail.observedValue]);

  test.each([0, 1500])("are findings, and numeric checks run on the rest (after %i rows)", async (lead) => {
    const path = csv([...Array(lead).fill("3"), "1", "ask", "-4", "12", "3"]);
    const result = await check(path, {
      checks: [
        { validator: "between", column: "x", min: 0 },
        { validator: "max_between", column: "x", max: 12 },
        { validator: "not_null", column: "x" },
      ],
    });
    expect(statuses(result)).toEqual([
      ["between:x", "failed", [-4]],
      ["max_between:x", "passed", 12],
      ["not_null:x", "passed", []],
      ["stray_values:x", "failed", ["ask"]],
    ]);
    expect(result.checks[3].detail.partialUnexpectedLineList).toEqual([lead + 3]);
  });

  test("weigh as much as the check that could not judge them", async () => {
    const checks = [{ validator: "between", column: "x", min: 0, severity: "critical" }];
    expect((await check(csv([...Array(99).fill("1"), "(5)"]), { checks, failOn: "critical" })).success).toBe(false);
  });

  test("are ordinary values to checks that need no numbers", async () => {
    const path = csv(["1", "2", "3", "4", "5", "C9", "C9"]);
    const result = await check(path, {
      checks: [
        { validator: "unique", column: "x" },
        { validator: "in_set", column: "x", values: [1, 2, 3, 4, 5, "C9"] },
      ],
    });
    expect(statuses(result)).toEqual([
      ["unique:x", "failed", ["C9", "C9"]],
      ["in_set:x", "passed", []],
    ]);
  });

  test("include a day that the calendar lacks", async () => {
    const result = await check(csv(["2023-02-28", "2023-02-29", "2023-03-01"]), {
      checks: [{ validator: "between", column: "x", min: "2023-01-01" }],
    });
    expect(statuses(result).at(-1)).toEqual(["stray_values:x", "failed", ["2023-02-29"]]);
  });

  test("make a column text when they are many, wherever they stand", async () => {
    const [numbers, words] = [Array(1500).fill("1"), Array(200).fill("one")];
    expect((await seen([...numbers, ...words])).type).toBe("string");
    expect((await seen([...words, ...numbers])).type).toBe("string");
  });
});

test.each(["D M Y", "D-M-Y", "D-M-y", "D M y", "M D, Y", "M D Y", "D M Y 09:30"])(
  "reads every month's long and short name in %s",
  async (layout) => {
    const days = [5, 10].flatMap((day) =>
      Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2024, month, day))),
    );
    const cells = ["long", "short"].flatMap((month) =>
      days.map((date) => {
        const parts = {
          D: date.getUTCDate(),
          M: date.toLocaleString("en-US", { month, timeZone: "UTC" }),
          Y: 2024,
          y: 24,
        };
        return layout.replace(/[DMYy]/g, (part) => parts[part]);
      }),
    );
    const { values } = await seen(cells);
    expect(values.map((value) => value.slice(0, 10))).toEqual(
      [...days, ...days].map((day) => day.toJSON().slice(0, 10)),
    );
  },
);
