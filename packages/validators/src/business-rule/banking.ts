import { defineValidator, expr, z } from "@truthound/core";
import { either } from "../shared/characters.ts";
import { identifierRule, leaves, weightedSum } from "../shared/checksum.ts";
import { chosenCountries, countryCode, loadCountries } from "../shared/countries.ts";
import { goodAndBad } from "../shared/examples.ts";
import { flag } from "../shared/options.ts";
import { about, codeOf, digitsOf, invalid, passesMod97 } from "./code.ts";
import { say } from "./messages.ts";

const countriesOption = z.object({
  countries: z.array(countryCode()).min(1).readonly().optional().describe("The allowed countries. Default: all."),
});

export const iban = defineValidator({
  ...about,
  name: "iban",
  description: "Fails when an IBAN's country, its length there or its mod-97 check is wrong.",
  options: countriesOption,
  async load({ countries }) {
    const { countrySpecs } = await import("ibantools");
    const known = Object.keys(countrySpecs).filter((country) => countrySpecs[country]?.chars);
    const byLength = new Map<number, string[]>();
    for (const country of chosenCountries(countries, known, "IBAN")) {
      const length = (countrySpecs[country]?.chars ?? 0) - 4;
      byLength.set(length, [...(byLength.get(length) ?? []), country]);
    }
    return byLength;
  },
  rows({ column, loaded: byLength }) {
    const code = codeOf(column);
    const layouts = [...byLength].map(
      ([length, some]) => `${either(...some)}(0[2-9]|[1-8]\\d|9[0-8])[0-9A-Z]{${length}}`,
    );
    const [accountFromEnd, longest] = [expr.reverse(expr.substring(code, 5)), Math.max(...byLength.keys())];
    const account = Array.from({ length: longest }, (_, i) => [accountFromEnd, longest - i] as const);
    const head = [1, 2, 3, 4].map((place) => [code, place] as const);
    return identifierRule(invalid("IBAN"), code, either(...layouts), passesMod97([...account, ...head]));
  },
  examples: goodAndBad(
    ["GB82 WEST 1234 5698 7654 32", "de89370400440532013000"],
    ["GB82 WEST 1234 5698 7654 33", "DE8937040044053201300", "US82WEST12345698765432"],
  ),
});

export const swift = defineValidator({
  ...about,
  name: "swift",
  aliases: ["bic"],
  description: "Fails when a value is not the 8 or 11 characters of a bank, a real country, a location and a branch.",
  options: () => countriesOption.extend({ requireBranch: flag(false, "Only the form with 11 characters passes.") }),
  // Kosovo has banks but no ISO code.
  load: async ({ countries }) =>
    chosenCountries(countries, [...(await loadCountries()).map(({ alpha2 }) => alpha2), "XK"], "BIC"),
  rows({ column, options, loaded: countries }) {
    const layout = `[A-Z]{6}[0-9A-Z]{2}([0-9A-Z]{3})${options.requireBranch ? "" : "?"}`;
    return identifierRule(
      invalid("BIC"),
      codeOf(column),
      layout,
      expr.isIn(expr.substring(codeOf(column), 5, 2), countries),
    );
  },
  examples: goodAndBad(["DEUTDEFF", "deut de ff 500"], ["DEUTZZFF", "DEUTDEFF5"]),
});

export const abaRouting = defineValidator({
  ...about,
  name: "aba_routing",
  aliases: ["aba"],
  description: "Fails when a value is not 9 digits passing mod 10 with the weights 3, 7 and 1.",
  rows({ column }) {
    const digits = digitsOf(column);
    return identifierRule(
      say("routing"),
      digits,
      "\\d{9}",
      leaves(weightedSum(digits, [3, 7, 1, 3, 7, 1, 3, 7, 1]), 10),
    );
  },
  examples: goodAndBad(["011000015", "1110-0002-5"], ["011000016", "11000015"]),
});

const BRITISH_VAT = "\\d{9}(\\d{3})?|GD[0-4]\\d\\d|HA[5-9]\\d\\d";

/** What follows the prefix. */
const VAT_LAYOUTS: Readonly<Record<string, string>> = {
  AT: "U\\d{8}",
  BE: "[01]\\d{9}",
  BG: "\\d{9,10}",
  CY: "\\d{8}[A-Z]",
  CZ: "\\d{8,10}",
  DE: "\\d{9}",
  DK: "\\d{8}",
  EE: "\\d{9}",
  ES: "[A-Z]\\d{7}[0-9A-Z]|\\d{8}[A-Z]",
  FI: "\\d{8}",
  FR: "[0-9A-HJ-NP-Z]{2}\\d{9}",
  GB: BRITISH_VAT,
  GR: "\\d{9}",
  HR: "\\d{11}",
  HU: "\\d{8}",
  IE: "\\d{7}[A-Z]{1,2}|\\d[A-Z+*]\\d{5}[A-Z]",
  IT: "\\d{11}",
  LT: "\\d{9}(\\d{3})?",
  LU: "\\d{8}",
  LV: "\\d{11}",
  MT: "\\d{8}",
  NL: "\\d{9}B\\d\\d",
  PL: "\\d{10}",
  PT: "\\d{9}",
  RO: "[1-9]\\d{1,9}",
  SE: "\\d{12}",
  SI: "\\d{8}",
  SK: "\\d{10}",
  XI: BRITISH_VAT,
};

export const vat = defineValidator({
  ...about,
  name: "vat",
  description:
    "Fails when a VAT number breaks the layout of its prefix: the EU's members, GB and XI, with EL for Greece. Check digits are not tested.",
  options: countriesOption,
  load: async ({ countries }) =>
    chosenCountries(
      countries?.map((country) => (country === "EL" ? "GR" : country)),
      Object.keys(VAT_LAYOUTS),
      "VAT layout",
    ),
  rows: ({ column, loaded: countries }) =>
    identifierRule(
      say("vat"),
      codeOf(column),
      either(...countries.map((country) => `${country === "GR" ? "EL" : country}(${VAT_LAYOUTS[country]})`)),
    ),
  examples: goodAndBad(["DE 136 695 976", "EL094259216", "nl004495445b01"], ["DE13669597", "GR094259216", "136695976"]),
});
