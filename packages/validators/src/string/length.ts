import { defineValidator, type Expr, expr, type RowRule, type z } from "@truthound/core";
import { within, withinWords } from "../shared/bounds.ts";
import { goodAndBad } from "../shared/examples.ts";
import { TEXT } from "../shared/options.ts";
import { countBounds, countTarget } from "../shared/target.ts";
import { say } from "./messages.ts";

function sizeRule(
  code: "length" | "byteLength",
  size: Expr,
  target: z.output<ReturnType<typeof countTarget>>,
): RowRule {
  const bounds = countBounds(target);
  const exact = bounds.min === bounds.max ? target.equals : undefined;
  return {
    problem: say(code, { expected: withinWords(bounds) }),
    fails: exact === undefined ? expr.not(within(size, bounds)) : expr.ne(size, exact),
  };
}

export const length = defineValidator({
  name: "length",
  category: "string",
  description: "Fails when a value's count of code points is off.",
  perColumn: TEXT,
  options: () => countTarget(),
  rows: ({ column, options }) => sizeRule("length", expr.length(column), options),
  examples: goodAndBad(["DE", "é😀"], ["", "DE "], { equals: 2 }),
});

export const byteLength = defineValidator({
  name: "byte_length",
  category: "string",
  description: "Fails when a value's size in UTF-8 bytes is off.",
  perColumn: TEXT,
  options: () => countTarget(),
  rows: ({ column, options }) => sizeRule("byteLength", expr.byteLength(column), options),
  examples: goodAndBad(["abcd", "😀"], ["abcdé", "한글"], { max: 4 }),
});
