import { createRequire } from "node:module";
import { defineValidator, type Expr, expr, type RowRule, z } from "@truthound/core";
import { anyCase, either } from "../shared/characters.ts";
import { hasLayout } from "../shared/checksum.ts";
import { chosenCountries, countryCode as countryOption, loadCountries } from "../shared/countries.ts";
import { goodAndBad } from "../shared/examples.ts";
import { common } from "../shared/messages.ts";
import { say } from "./messages.ts";
import { about } from "./number.ts";

const listedIn = (standard: string, column: Expr, codes: readonly (string | undefined)[]): RowRule => ({
  problem: say("notCode", { standard }),
  fails: expr.not(
    expr.isIn(
      column,
      [...new Set(codes)].filter((code) => code !== undefined),
    ),
  ),
});

export const countryCode = defineValidator({
  ...about,
  name: "country_code",
  description: "Fails when a value is not an assigned ISO 3166-1 code, in upper case.",
  options: () =>
    z.object({
      format: z.enum(["alpha2", "alpha3", "numeric"]).default("alpha2").describe("Which of the codes."),
    }),
  load: async ({ format }) => (await loadCountries()).map((country) => country[format]),
  // A column of integers cannot keep the zeros of 004.
  rows: ({ column, columnInfo, loaded: codes }) =>
    listedIn(
      "ISO 3166-1",
      column,
      columnInfo.type.kind === "integer" ? codes.map((code) => code.replace(/^0+/, "")) : codes,
    ),
  examples: goodAndBad(["DE", "GB"], ["UK", "de", "DEU"]),
});

export const subdivisionCode = defineValidator({
  ...about,
  name: "subdivision_code",
  description: "Fails when a value is not an ISO 3166-2 code.",
  options: () =>
    z.object({
      country: countryOption().optional().describe("Allows only this country's, with or without its prefix."),
    }),
  async load({ country }) {
    const codes = (await import("iso-3166/2.js")).iso31662.map(({ code }) => code);
    if (country === undefined) return codes;
    chosenCountries(
      [country],
      codes.map((code) => code.slice(0, 2)),
      "subdivision",
    );
    return codes.filter((code) => code.startsWith(country)).flatMap((code) => [code, code.slice(3)]);
  },
  rows: ({ column, loaded: codes }) => listedIn("ISO 3166-2", column, codes),
  examples: goodAndBad(["US-CA", "TX"], ["US-XX", "DE-BY"], { country: "US" }),
});

/** The amendments since the package's list of June 2024. */
const ADDED_CURRENCIES = ["XAD", "XCG"];
const WITHDRAWN_CURRENCIES = ["ANG", "BGN", "CUC"];

export const currencyCode = defineValidator({
  ...about,
  name: "currency_code",
  description: "Fails when a value is not an active ISO 4217 code, in upper case.",
  async load() {
    const listed = (await import("currency-codes")).default.codes();
    return [...listed.filter((code) => !WITHDRAWN_CURRENCIES.includes(code)), ...ADDED_CURRENCIES];
  },
  rows: ({ column, loaded: codes }) => listedIn("ISO 4217", column, codes),
  examples: goodAndBad(["EUR", "KRW"], ["DEM", "eur", "BTC"]),
});

const [LETTER, ALPHANUMERIC] = ["[A-Za-z]", "[A-Za-z0-9]"];
const PRIVATE_USE = `[Xx](-${ALPHANUMERIC}{1,8})+`;
const IRREGULAR_TAGS =
  "en-GB-oed|i-(ami|bnn|default|enochian|hak|klingon|lux|mingo|navajo|pwn|tao|tay|tsu)|sgn-(BE-FR|BE-NL|CH-DE)";

/** The grammar of RFC 5646. */
const LANGUAGE_TAG = either(
  [
    `(${LETTER}{2,3}(-${LETTER}{3}){0,3}|${LETTER}{4,8})`,
    `(-${LETTER}{4})?`,
    `(-(${LETTER}{2}|\\d{3}))?`,
    `(-(${ALPHANUMERIC}{5,8}|\\d${ALPHANUMERIC}{3}))*`,
    `(-[0-9A-WYZa-wyz](-${ALPHANUMERIC}{2,8})+)*`,
    `(-${PRIVATE_USE})?`,
  ].join(""),
  PRIVATE_USE,
  anyCase(IRREGULAR_TAGS),
);

export const languageCode = defineValidator({
  ...about,
  name: "language_code",
  description: "Fails when a value is not an ISO 639 code in lower case, or not a well-formed BCP 47 tag.",
  options: () =>
    z.object({
      format: z
        .enum(["alpha2", "alpha3", "bcp47"])
        .default("alpha2")
        .describe("alpha3 takes the codes of ISO 639-2 and 639-3."),
    }),
  async load({ format }) {
    if (format === "bcp47") return undefined;
    const { iso6392 } = await import("iso-639-2");
    if (format === "alpha2") return iso6392.map(({ iso6391 }) => iso6391);
    const { iso6393 } = await import("iso-639-3");
    const codes = [
      ...iso6392.flatMap(({ iso6392B, iso6392T }) => [iso6392B, iso6392T]),
      ...iso6393.map((each) => each.iso6393),
    ];
    // One entry is a range of reserved codes.
    return codes.filter((code) => code?.length === 3);
  },
  rows: ({ column, loaded: codes }) =>
    codes
      ? listedIn("ISO 639", column, codes)
      : { problem: common("invalid", { kind: "BCP 47" }), fails: expr.not(hasLayout(column, LANGUAGE_TAG)) },
  examples: goodAndBad(["ko", "de"], ["jp", "en-US", "eng"]),
});

export const timezoneName = defineValidator({
  ...about,
  name: "timezone_name",
  description: "Fails when a value is not the name of an IANA time zone or link.",
  load: async () => Object.keys((createRequire(import.meta.url)("tzdata") as { zones: object }).zones),
  rows: ({ column, loaded: names }) => listedIn("IANA tzdata", column, names),
  examples: goodAndBad(["Asia/Seoul", "US/Eastern", "UTC"], ["Asia/Busan", "asia/seoul", "+09:00"]),
});
