import { defineValidator, expr, option, z } from "@truthound/core";
import { goodAndBad } from "../shared/examples.ts";
import { flag, patternFlags, TEXT } from "../shared/options.ts";
import { say } from "./messages.ts";

const options = z.object({
  pattern: option.pattern().describe("A regular expression, searched for anywhere in the value."),
  ...patternFlags(),
});

const slashed = (pattern: string): string => `/${pattern}/`;

export const regex = defineValidator({
  name: "regex",
  category: "string",
  description: "Fails when a search for the pattern finds no match.",
  perColumn: TEXT,
  options,
  rows: ({ column, options: { pattern, ...flags } }) => ({
    problem: say("unmatched", { pattern: slashed(pattern) }),
    fails: expr.not(expr.matches(column, pattern, flags)),
  }),
  examples: {
    pass: goodAndBad(["SKU-1", "old sku-22"], [], { pattern: "sku-\\d+", ignoreCase: true }).pass,
    fail: goodAndBad([], ["12\n", "١٢", "x12"], { pattern: "\\d+", fullMatch: true }).fail,
  },
});

export const notMatchRegex = defineValidator({
  name: "not_match_regex",
  category: "string",
  description: "Fails when a search for the pattern finds a match.",
  perColumn: TEXT,
  options,
  rows: ({ column, options: { pattern, ...flags } }) => ({
    problem: say("matched", { pattern: slashed(pattern) }),
    fails: expr.matches(column, pattern, flags),
  }),
  examples: goodAndBad(["Contest", "Test"], ["a test"], { pattern: "\\btest\\b" }),
});

const listOptions = z.object({
  patterns: z.array(option.pattern()).min(1).readonly().describe("Regular expressions, each searched for anywhere."),
  ...patternFlags(),
});

export const regexList = defineValidator({
  name: "regex_list",
  category: "string",
  description: "Fails when a value matches no pattern, or with match set to all, misses one.",
  perColumn: TEXT,
  options: () => listOptions.extend({ match: z.enum(["any", "all"]).default("any").describe("How many must match.") }),
  rows({ column, options: { patterns, match, ...flags } }) {
    const found = patterns.map((pattern) => expr.matches(column, pattern, flags));
    return {
      problem: say("unmatchedList", { match, patterns: patterns.map(slashed) }),
      fails: expr.not(match === "all" ? expr.and(...found) : expr.or(...found)),
    };
  },
  examples: goodAndBad(["A-1", "7b"], ["b7", ""], { patterns: ["^A", "^\\d"] }),
});

export const notMatchRegexList = defineValidator({
  name: "not_match_regex_list",
  category: "string",
  description: "Fails when a value matches any of the patterns.",
  perColumn: TEXT,
  options: listOptions,
  rows: ({ column, options: { patterns, ...flags } }) => ({
    problem: say("matched", { pattern: patterns.map(slashed) }),
    fails: expr.or(...patterns.map((pattern) => expr.matches(column, pattern, flags))),
  }),
  examples: goodAndBad(["b7", ""], ["A-1", "7b"], { patterns: ["^A", "^\\d"] }),
});

const likeOptions = z.object({
  like: z.string().describe("% is any text, _ is any one character, and a backslash takes the next one literally."),
  ignoreCase: flag(false, "Upper and lower case match each other."),
});

export const likePattern = defineValidator({
  name: "like_pattern",
  category: "string",
  description: "Fails when a value does not fit the SQL LIKE template.",
  perColumn: TEXT,
  options: likeOptions,
  rows: ({ column, options: { like, ignoreCase } }) => ({
    problem: say("unmatched", { pattern: `LIKE '${like}'` }),
    fails: expr.not(expr.like(column, like, ignoreCase)),
  }),
  examples: goodAndBad(["INV-1", "INV-22"], ["inv-1", "INV-", "xINV-1"], { like: "INV-_%" }),
});

export const notLikePattern = defineValidator({
  name: "not_like_pattern",
  category: "string",
  description: "Fails when a value fits the SQL LIKE template.",
  perColumn: TEXT,
  options: likeOptions,
  rows: ({ column, options: { like, ignoreCase } }) => ({
    problem: say("matched", { pattern: `LIKE '${like}'` }),
    fails: expr.like(column, like, ignoreCase),
  }),
  examples: goodAndBad(["contest", "tes"], ["Test 1", "test"], { like: "test%", ignoreCase: true }),
});
