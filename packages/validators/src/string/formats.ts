import { defineValidator, type Expr, expr, type RowRule, type Wording, z } from "@truthound/core";
import { wordsOf } from "@truthound/core/internal";
import { goodAndBad } from "../shared/examples.ts";
import { common } from "../shared/messages.ts";
import { flag, TEXT } from "../shared/options.ts";
import { ISO_DATE } from "../shared/real-date.ts";
import { say } from "./messages.ts";
import * as patterns from "./patterns.ts";

/** Fails the values that any of the patterns does not cover. */
export const shaped = (column: Expr, problem: Wording, ...wanted: readonly string[]): RowRule => ({
  problem,
  fails: expr.not(expr.and(...wanted.map((pattern) => expr.matches(column, pattern, { fullMatch: true })))),
});

const invalid = (kind: string): Wording => common("invalid", { kind });
const about = { category: "string", perColumn: TEXT };
const WEB_SCHEMES = ["http", "https"];

export const email = defineValidator({
  ...about,
  name: "email",
  description: "Fails when a value is not shaped like local@domain.tld.",
  rows: ({ column }) => shaped(column, say("email"), patterns.EMAIL),
  examples: goodAndBad(
    ["o'neil+news@mail.example.org", "jörg@bücher.example"],
    ["a@example", "a b@example.com", "a..b@example.com", "a@-example.com", ""],
  ),
});

export const url = defineValidator({
  ...about,
  name: "url",
  description: "Fails when a value is not an absolute URL with one of the schemes.",
  options: () =>
    z.object({
      schemes: z
        .array(z.string().regex(/^[a-z][a-z\d+.-]*$/i, 'write a scheme alone, such as "https".'))
        .min(1)
        .readonly()
        .default(WEB_SCHEMES)
        .describe("The allowed schemes."),
    }),
  rows: ({ column, options }) => shaped(column, invalid("URL"), patterns.url(options.schemes)),
  examples: goodAndBad(
    ["https://example.com/a?b=c#d", "HTTP://localhost:8080", "http://[::1]/"],
    ["example.com", "ftp://example.com", "https://", "https://example.com/a b", "http://example.com:70000"],
  ),
});

export const phone = defineValidator({
  ...about,
  name: "phone",
  description: "Fails when a value is not a phone number in the style.",
  options: () =>
    z.object({
      style: z
        .enum(["generic", "e164", "north_america"])
        .default("generic")
        .describe("generic is 7 to 15 digits with the usual separators and perhaps a plus."),
    }),
  rows: ({ column, options }) => shaped(column, say("phone"), ...patterns.PHONE_STYLES[options.style]),
  examples: goodAndBad(["+1 (212) 555-0123", "030/123456", "555.0123"], ["555-012", "call 5550123", "(212 555-0123"]),
});

export const uuid = defineValidator({
  ...about,
  name: "uuid",
  description: "Fails when a value is not 8-4-4-4-12 hexadecimal digits, or has another version.",
  options: () => z.object({ version: z.int().min(1).max(8).optional().describe("The version. Default: any.") }),
  rows: ({ column, options: { version } }) =>
    shaped(column, invalid(version ? `UUIDv${version}` : "UUID"), patterns.uuid(version)),
  examples: goodAndBad(
    ["919108f7-52d1-4320-9bac-f847db4148a8"],
    ["C232AB00-9414-11EC-B3C8-9F6BDECED846", "919108f752d143209bacf847db4148a8"],
    { version: 4 },
  ),
});

export const semver = defineValidator({
  ...about,
  name: "semver",
  description: "Fails when a value is not a Semantic Versioning 2.0.0 version.",
  rows: ({ column }) => shaped(column, invalid("SemVer"), patterns.SEMVER),
  examples: goodAndBad(["1.0.0", "1.0.0-alpha.1+build.05"], ["1.0", "v1.0.0", "01.0.0", "1.0.0-01"]),
});

export const base64 = defineValidator({
  ...about,
  name: "base64",
  description: "Fails when a value's alphabet, length or padding breaks RFC 4648.",
  options: () => z.object({ urlSafe: flag(false, "Takes - and _ for + and /, and lets the padding be left out.") }),
  rows: ({ column, options }) => shaped(column, invalid("Base64"), patterns.base64(options.urlSafe)),
  examples: goodAndBad(["Zm9vYg==", "Zm9vYmE=", ""], ["Zm9vYg", "Zm9vY===", "Zm9v_g=="]),
});

const HINTS: readonly (readonly [words: string, problem: Wording, ...patterns: string[]])[] = [
  ["email mail", say("email"), patterns.EMAIL],
  ["phone tel mobile fax", say("phone"), ...patterns.PHONE_STYLES.generic],
  ["url link website href", invalid("URL"), patterns.url(WEB_SCHEMES)],
  ["uuid guid", invalid("UUID"), patterns.uuid()],
  ["ip", say("address", { kind: "IP" }), patterns.ipAddress()],
  ["date dob", say("isoDate"), ISO_DATE],
  ["sku barcode upc ean", say("productCode"), "[A-Za-z0-9-]+"],
];
const FORMAT_OF_WORD = new Map(
  HINTS.flatMap(([words, ...hint]) => words.split(" ").map((word) => [word, hint] as const)),
);

const hintOf = (name: string) => FORMAT_OF_WORD.get(wordsOf(name).findLast((word) => FORMAT_OF_WORD.has(word)) ?? "");

export const format = defineValidator({
  ...about,
  name: "format",
  description:
    "Fails when a value breaks the format that its column's name implies: email, phone, URL, UUID, IP address, ISO date or product code.",
  perColumn: { ...TEXT, picks: ({ name }) => hintOf(name) !== undefined },
  rows({ column, columnInfo }) {
    const hint = hintOf(columnInfo.name);
    return hint ? shaped(column, ...hint) : { status: "skipped", message: say("noHint") };
  },
  examples: {
    pass: [{ table: { client_ip: ["10.0.0.1", "::1"] }, options: { column: "client_ip" } }],
    fail: [{ table: { workEmail: ["a@example.com", "none"] }, options: { column: "workEmail" }, unexpectedCount: 1 }],
  },
});
