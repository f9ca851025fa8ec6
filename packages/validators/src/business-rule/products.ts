import { defineValidator, type Expr, expr, z } from "@truthound/core";
import { whole } from "@truthound/core/internal";
import { either } from "../shared/characters.ts";
import {
  ALPHANUMERICS,
  checkedBy,
  DIGITS,
  identifierRule,
  leaves,
  scoring,
  weightedSum,
  worthAt,
} from "../shared/checksum.ts";
import { goodAndBad } from "../shared/examples.ts";
import { flag } from "../shared/options.ts";
import { about, codeOf, digitsOf, invalid } from "./code.ts";

const GS1_WEIGHTS = Array.from({ length: 14 }, (_, i) => (i % 2 ? 3 : 1));

const passesGs1 = (digits: Expr): Expr => leaves(weightedSum(expr.reverse(digits), GS1_WEIGHTS), 10);

export const gtin = defineValidator({
  ...about,
  name: "gtin",
  aliases: ["ean", "upc"],
  description: "Fails when a value is not 8, 12, 13 or 14 digits passing the GS1 check.",
  rows: ({ column }) =>
    identifierRule(invalid("GTIN"), digitsOf(column), "\\d{8}|\\d{12,14}", passesGs1(digitsOf(column))),
  examples: goodAndBad(["4006381333931", "0 36000 29145 2", "73513537"], ["4006381333932", "36000291452"]),
});

const ISBN_LAYOUTS = { 10: "\\d{9}[\\dX]", 13: "97[89]\\d{10}" };

export const isbn = defineValidator({
  ...about,
  name: "isbn",
  description: "Fails when an ISBN's length, its check digit or its prefix of 978 or 979 is wrong.",
  options: () => z.object({ version: z.literal([10, 13]).optional().describe("10 or 13. Default: either.") }),
  rows({ column, options: { version } }) {
    const code = codeOf(column);
    const short = leaves(weightedSum(code, [10, 9, 8, 7, 6, 5, 4, 3, 2, 1], `${DIGITS}X`), 11);
    const layout = version ? ISBN_LAYOUTS[version] : either(...Object.values(ISBN_LAYOUTS));
    return identifierRule(
      invalid("ISBN"),
      code,
      layout,
      expr.caseWhen([[expr.eq(expr.length(code), 10), short]], passesGs1(code)),
    );
  },
  examples: goodAndBad(["978-0-306-40615-7", "0-8044-2957-x"], ["978-0-306-40615-8", "0-306-40615-3", "4006381333931"]),
});

/** What each of 0 to 9 and A to Z is worth. I, O and Q never occur. */
const VIN_WORTHS = "012345678912345678012345070923456789";
const VIN_ALPHABET = scoring(ALPHANUMERICS, (place) => Number(VIN_WORTHS[place]));
const VIN_WEIGHTS = [8, 7, 6, 5, 4, 3, 2, 10, 0, 9, 8, 7, 6, 5, 4, 3, 2];

export const vin = defineValidator({
  ...about,
  name: "vin",
  description:
    "Fails when a value is not 17 letters and digits without I, O and Q, or its ninth fails the mod-11 check.",
  options: () => z.object({ checksum: flag(true, "Tests the ninth character, which European makers need not set.") }),
  rows({ column, options }) {
    const code = codeOf(column);
    const sum = whole.sum(
      VIN_WEIGHTS.map((weight, i) => whole.multiply(whole.remainder(worthAt(code, i + 1, VIN_ALPHABET), 10), weight)),
    );
    return identifierRule(
      invalid("VIN"),
      code,
      "[0-9A-HJ-NPR-Z]{17}",
      options.checksum ? checkedBy(code, 9, sum, `${DIGITS}X`) : undefined,
    );
  },
  examples: goodAndBad(["1M8GDM9AXKP042788", "1hgcm82633a004352"], ["1M8GDM9A1KP042788", "1M8GDM9AXKP04278O"]),
});
