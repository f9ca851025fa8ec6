import { defineValidator, expr, z } from "@truthound/core";
import { either } from "../shared/characters.ts";
import { digitSum, identifierRule, passesLuhn } from "../shared/checksum.ts";
import { goodAndBad } from "../shared/examples.ts";
import { sumOf } from "../shared/frequencies.ts";
import { about, digitsOf, invalid } from "./code.ts";
import { say } from "./messages.ts";

const LONGEST_IN_ENGINE = 24;

export const luhn = defineValidator({
  ...about,
  name: "luhn",
  description: "Fails when a value is not two or more digits with a valid mod-10 check.",
  rows({ column }) {
    const digits = digitsOf(column);
    const long = expr.gt(expr.length(digits), LONGEST_IN_ENGINE);
    return {
      ...identifierRule(say("luhn"), digits, "\\d{2,}", expr.or(long, passesLuhn(digits, LONGEST_IN_ENGINE))),
      testWhere: long,
      test([text]) {
        const fromEnd = [...String(text).replace(/\D/g, "")].reverse();
        return sumOf([...fromEnd.entries()], ([i, digit]) => digitSum(Number(digit) * (1 + (i % 2)))) % 10 === 0;
      },
    };
  },
  examples: goodAndBad(["79927398713", "7992-7398 713"], ["79927398710", "7992739871x", ""]),
});

const BRANDS = {
  visa: "4\\d{12}(\\d{3}){0,2}",
  mastercard: "(5[1-5]\\d\\d|222[1-9]|22[3-9]\\d|2[3-6]\\d\\d|27[01]\\d|2720)\\d{12}",
  amex: "3[47]\\d{13}",
  discover: "((6011|64[4-9]\\d|65\\d\\d)\\d\\d|622(12[6-9]|1[3-9]\\d|[2-8]\\d\\d|9[01]\\d|92[0-5]))\\d{10,13}",
  jcb: "35(2[89]|[3-8]\\d)\\d{12,15}",
  diners: "(30[0-5]\\d|3095|3[689]\\d\\d)\\d{10,15}",
  unionpay: "(62|81)\\d{14,17}",
};
const BRAND_NAMES = Object.keys(BRANDS) as (keyof typeof BRANDS)[];

export const creditCard = defineValidator({
  ...about,
  name: "credit_card",
  description:
    "Fails when a value is not the 13 to 19 digits of a listed brand, passing Luhn. Results mask the values.",
  options: () =>
    z.object({
      brands: z.array(z.enum(BRAND_NAMES)).min(1).readonly().default(BRAND_NAMES).describe("The allowed brands."),
    }),
  rows({ column, options }) {
    const digits = digitsOf(column);
    const layout = either(...options.brands.map((brand) => BRANDS[brand]));
    return { ...identifierRule(say("card"), digits, layout, passesLuhn(digits, 19)), masked: true };
  },
  examples: goodAndBad(["4111 1111 1111 1111", "378282246310005"], ["4111 1111 1111 1112", "1748503543012"]),
});

export const imei = defineValidator({
  ...about,
  name: "imei",
  description: "Fails when a value is not 15 digits passing Luhn.",
  rows: ({ column }) => identifierRule(invalid("IMEI"), digitsOf(column), "\\d{15}", passesLuhn(digitsOf(column), 15)),
  examples: goodAndBad(["49-015420-323751-8"], ["49-015420-323751-7", "79927398713"]),
});

export const npi = defineValidator({
  ...about,
  name: "npi",
  description: "Fails when a value is not 10 digits that pass Luhn behind the prefix 80840.",
  rows({ column }) {
    const digits = digitsOf(column);
    return identifierRule(invalid("NPI"), digits, "\\d{10}", passesLuhn(expr.concat("80840", digits), 15));
  },
  examples: goodAndBad(["1234567893"], ["1234567897", "123456789"]),
});
