import { defineValidator, type Expr, expr, z } from "@truthound/core";
import { within, withinWords } from "../shared/bounds.ts";
import { WHITESPACE } from "../shared/characters.ts";
import { goodAndBad, goodAndBadRows } from "../shared/examples.ts";
import { allColumns, boundsOf, chosenColumns, countTrue, TEXT } from "../shared/options.ts";
import { say } from "./messages.ts";

const isBlank = (cell: Expr): Expr =>
  expr.or(expr.isNull(cell), cell.type.kind === "string" ? expr.matches(cell, `^[${WHITESPACE}]*$`) : undefined);

export const emptyRow = defineValidator({
  name: "empty_row",
  category: "completeness",
  description: "Fails when every cell of a row is null or blank.",
  options: () => z.object({ columns: allColumns() }),
  rows: (context) => ({ problem: say("emptyRow"), fails: expr.and(...chosenColumns(context).map(isBlank)) }),
  examples: goodAndBadRows(
    ["qty", "note"],
    [
      [0, null],
      [null, "late"],
    ],
    [
      [null, null],
      [null, " \t"],
    ],
    { columns: ["qty", "note"] },
  ),
});

export const rowCompleteness = defineValidator({
  name: "row_completeness",
  category: "completeness",
  description: "Fails when the number of non-null cells in a row is out of bounds.",
  options: () => boundsOf(z.int().min(0)).safeExtend({ columns: allColumns() }),
  rows(context) {
    const values = chosenColumns(context);
    return {
      problem: say("cellCount", { expected: withinWords(context.options), total: values.length }),
      values,
      applies: expr.literal(true),
      fails: expr.not(within(countTrue(values.map(expr.isNotNull)), context.options)),
    };
  },
  examples: goodAndBadRows(
    ["phone", "email"],
    [
      ["555", null],
      [null, ""],
    ],
    [[null, null]],
    { columns: ["phone", "email"], min: 1 },
  ),
});

export const emptyString = defineValidator({
  name: "empty_string",
  category: "completeness",
  description: "Fails when a string has zero length.",
  perColumn: TEXT,
  rows: ({ column }) => ({ problem: say("emptyString"), fails: expr.eq(column, "") }),
  examples: goodAndBad(["a", " "], [""]),
});

export const whitespaceOnly = defineValidator({
  name: "whitespace_only",
  category: "completeness",
  description: "Fails when a non-empty string is all white space, in the sense of Unicode.",
  perColumn: TEXT,
  rows: ({ column }) => ({ problem: say("whitespace"), fails: expr.matches(column, `^[${WHITESPACE}]+$`) }),
  examples: goodAndBad([" a ", ""], [" ", "\t\n", "\u00a0\u3000"]),
});
