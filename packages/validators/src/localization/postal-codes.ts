import { defineValidator, expr, z } from "@truthound/core";
import { either } from "../shared/characters.ts";
import { hasLayout } from "../shared/checksum.ts";
import { countryCode } from "../shared/countries.ts";
import { goodAndBad, goodAndBadRows } from "../shared/examples.ts";
import { flag, role } from "../shared/options.ts";
import { say } from "./messages.ts";
import { about } from "./number.ts";

/** Where the package's pattern needs lookahead, or refuses a form that the post accepts. */
const AMENDED_LAYOUTS = { AT: "[1-9]\\d{3}", JP: "\\d{3}-?\\d{4}", GB: "[A-Z]{1,2}\\d[A-Z\\d]? ?\\d[A-Z]{2}|GIR ?0AA" };

async function loadLayouts(): Promise<Map<string, string>> {
  const { POSTCODE_REGEXES } = await import("postcode-validator/lib/cjs/postcode-regexes.js");
  const layouts = [...POSTCODE_REGEXES]
    .filter(([country]) => country.length === 2)
    .map(([country, { source }]) => [country, source.replace(/^\^|\$$/g, "")] as const);
  return new Map([...layouts, ...Object.entries(AMENDED_LAYOUTS)]);
}

export const postalCode = defineValidator({
  ...about,
  name: "postal_code",
  description:
    "Fails when a value breaks its country's layout, or no layout is known for the country. Case is ignored.",
  perColumn: { ...about.perColumn, picks: ({ name }, { countryColumn }) => name !== countryColumn },
  options: () =>
    z
      .object({
        country: countryCode().optional().describe("The country of every value."),
        countryColumn: role("The column that holds each row's country. A row with none is skipped.").optional(),
      })
      .refine(({ country, countryColumn }) => !country !== !countryColumn, 'Give "country" or "countryColumn".'),
  load: loadLayouts,
  rows({ column, options: { country = "", countryColumn }, resolve, loaded: layouts }) {
    const [problem, empty] = [say("postalCode"), expr.eq(column, "")];
    if (countryColumn === undefined) {
      const layout = layouts.get(country);
      return {
        problem,
        fails: layout ? expr.or(empty, expr.not(hasLayout(expr.upper(column), layout))) : expr.literal(true),
      };
    }
    // One pattern for every country and code is one search a row, where a choice of patterns would be hundreds.
    const countriesOf = new Map<string, string[]>();
    for (const [code, layout] of layouts) countriesOf.set(layout, [...(countriesOf.get(layout) ?? []), code]);
    const anyCountry = either(...[...countriesOf].map(([layout, codes]) => `${either(...codes)}:(${layout})`));
    const own = expr.asText(resolve(countryColumn));
    const fits = hasLayout(expr.upper(expr.concat(own, ":", column)), anyCountry);
    return { problem, values: [column, own], fails: expr.or(empty, expr.not(fits)) };
  },
  examples: goodAndBadRows(
    ["code", "country"],
    [
      ["02134-1000", "US"],
      ["SW1A 1AA", "GB"],
      ["01067", "DE"],
    ],
    [
      ["1067", "DE"],
      ["SW1A 1AA", "US"],
      ["12345", "ZZ"],
    ],
    { column: "code", countryColumn: "country" },
  ),
});

const [DIGIT, HYPHEN] = ["[0-9０-９]", "[\\-\\u2010\\u2212\\u30FC\\uFF0D\\uFF70]"];

export const japanesePostalCode = defineValidator({
  ...about,
  name: "japanese_postal_code",
  description: "Fails when a value is not 7 digits, which may be full-width, or starts with 000.",
  options: () => z.object({ requireHyphen: flag(false, "A hyphen must follow the third digit.") }),
  rows: ({ column, options }) => ({
    problem: say("postalCode"),
    fails: expr.or(
      expr.not(hasLayout(column, `${DIGIT}{3}${HYPHEN}${options.requireHyphen ? "" : "?"}${DIGIT}{4}`)),
      expr.matches(column, "^[0０]{3}"),
    ),
  }),
  examples: goodAndBad(["100-0001", "0600042", "１００－０００１"], ["000-1234", "100-001", "1000-001"]),
});
