import { defineValidator, type Expr, expr, z } from "@truthound/core";
import { either } from "../shared/characters.ts";
import { goodAndBad } from "../shared/examples.ts";
import { TEXT } from "../shared/options.ts";
import { say } from "./messages.ts";

const about = { category: "string", perColumn: TEXT };

export const alphanumeric = defineValidator({
  ...about,
  name: "alphanumeric",
  description: "Fails when a character is not an ASCII letter, a digit or a listed extra.",
  options: () =>
    z.object({
      extraCharacters: z
        .string()
        .refine((text) => !/\p{Cs}/u.test(text), "expected whole characters.")
        .default("")
        .describe("Other characters to allow, each taken literally."),
    }),
  rows({ column, options }) {
    const extras = Array.from(options.extraCharacters, (extra) => `\\u{${extra.codePointAt(0)?.toString(16)}}`);
    return { problem: say("notAlphanumeric"), fails: expr.matches(column, `[^A-Za-z0-9${extras.join("")}]`) };
  },
  examples: goodAndBad(["AB-12", "a_b"], ["a b", "café"], { extraCharacters: "_-" }),
});

/** What a value in each casing cannot hold. A word goes on after an apostrophe or a digit, as in "Don't" and "1st". */
const BREAKS_CASING = {
  lower: "\\p{Lu}",
  upper: "\\p{Ll}",
  title: "(^|[^\\p{L}\\p{M}\\d'’])['’]?\\p{Ll}|\\p{L}\\p{M}*\\p{Lu}",
};

function breaksMajority(column: Expr): Expr {
  const casings = Object.values(BREAKS_CASING).map((pattern) => {
    const breaks = expr.matches(column, pattern);
    return { breaks, count: expr.over(expr.count(breaks)) };
  });
  return expr.caseWhen(
    casings.map(({ breaks, count }, i) => [
      expr.and(...casings.slice(i + 1).map((other) => expr.le(count, other.count))),
      breaks,
    ]),
  );
}

export const consistentCasing = defineValidator({
  ...about,
  name: "consistent_casing",
  description: "Fails when a value with letters is in another casing.",
  options: () =>
    z.object({
      casing: z
        .enum(["majority", "upper", "lower", "title"])
        .default("majority")
        .describe("majority is whichever of the three the most values are in."),
    }),
  rows: ({ column, options: { casing } }) => ({
    problem: say("casing", { casing }),
    fails: casing === "majority" ? breaksMajority(column) : expr.matches(column, BREAKS_CASING[casing]),
  }),
  examples: {
    pass: goodAndBad(["ÉTÉ", "NY 10", "42"], [], { casing: "upper" }).pass,
    fail: [
      {
        table: { city: ["New York", "Århus", "Oslo", "OSLO", "oslo", "42"] },
        options: { column: "city" },
        unexpectedCount: 2,
      },
    ],
  },
});

const JOINING_SCRIPTS = "\\u0600-\\u0DFF\\u0F00-\\u109F\\u1780-\\u18AF\\uFB50-\\uFDFF\\uFE70-\\uFEFC";
const EMOJI = "\\u2190-\\u2BFF\\uFE0F\\u{1F000}-\\u{1FAFF}";
const INVISIBLE = either(
  "[^\\t\\n\\r -~\\xA1-\\u{10FFFF}]",
  "[\\xAD\\u061C\\u180E\\u2007\\u200B\\u200E\\u200F\\u202A-\\u202F\\u2060-\\u206F\\uFEFF]",
  `(^|[^${JOINING_SCRIPTS}${EMOJI}])[\\u200C\\u200D]`,
  `[${EMOJI}](\\u200C|\\u200D([^${EMOJI}]|$))`,
);

export const invisibleCharacters = defineValidator({
  ...about,
  name: "invisible_characters",
  description:
    "Fails when a value holds a control, zero-width, bidirectional or no-break character. Tabs, line breaks and the joiners that a script or an emoji needs are allowed.",
  rows: ({ column }) => ({ problem: say("invisible"), fails: expr.matches(column, INVISIBLE) }),
  examples: goodAndBad(
    ["a\tb\r\n", "👩\u200d💻", "می\u200cروم"],
    ["a\u200bb", "a\u00a0b", "a\u200db", "\u202eabc", "bell\u0007"],
  ),
});

const ATTRIBUTE = `[A-Za-z_:][\\w:.-]*(\\s*=\\s*("[^"]*"|'[^']*'|[^\\s"'<>]+))?`;
const MARKUP = either(
  `</?[A-Za-z][A-Za-z0-9-]*([\\s/]+${ATTRIBUTE})*\\s*/?>`,
  "<!(--|[Dd][Oo][Cc][Tt][Yy][Pp][Ee])",
  "&([A-Za-z][A-Za-z0-9]+|#\\d+|#[xX][0-9A-Fa-f]+);",
);

export const htmlMarkup = defineValidator({
  ...about,
  name: "html_markup",
  description: "Fails when a value holds an HTML tag or a character reference such as `&amp;`.",
  rows: ({ column }) => ({ problem: say("markup"), fails: expr.matches(column, MARKUP) }),
  examples: goodAndBad(
    ["1 < 2 > 0", "R&D", "Ada <ada@example.com>"],
    ["a<br/>b", '<a href="/x">', "R&amp;D", "&#233;"],
  ),
});

const SIGNED_NUMBER = "^[+-]((\\d+|\\d{1,3}(,\\d{3})+)(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?$";

export const formulaInjection = defineValidator({
  ...about,
  name: "formula_injection",
  description:
    "Fails when text that is not a number starts with =, +, -, @, a tab or a carriage return, so that a spreadsheet may run it.",
  rows: ({ column }) => ({
    problem: say("formula"),
    fails: expr.and(expr.matches(column, "^[=+@\\t\\r-]"), expr.not(expr.matches(column, SIGNED_NUMBER))),
  }),
  examples: goodAndBad(["-12.5", "+3", "a=b"], ["=1+1", "-2+3", "@SUM(A1)", "\tx"]),
});

export const unicodeNormalized = defineValidator({
  ...about,
  name: "unicode_normalized",
  description: "Fails when normalizing changes a value.",
  options: () => z.object({ form: z.enum(["NFC", "NFD", "NFKC", "NFKD"]).default("NFC").describe("The normal form.") }),
  rows: ({ column, options: { form } }) => ({
    problem: say("notNormalized", { form }),
    // Nothing below the combining marks changes in NFC, and nothing in ASCII does in any form.
    testWhere: expr.matches(column, `[${form === "NFC" ? "\\u0300" : "\\x80"}-\\u{10FFFF}]`),
    test: ([text]) => String(text).normalize(form) === text,
  }),
  examples: goodAndBad(["caf\u00e9", "한글"], ["cafe\u0301", "\u212b"]),
});
