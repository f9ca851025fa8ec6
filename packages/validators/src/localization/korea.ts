import { defineValidator, type Expr, expr, z } from "@truthound/core";
import { whole } from "@truthound/core/internal";
import { either } from "../shared/characters.ts";
import {
  checkedBy,
  DIGITS,
  digitSum,
  hasLayout,
  identifierRule,
  leaves,
  scoring,
  weightedSum,
  without,
  worthAt,
} from "../shared/checksum.ts";
import { goodAndBad } from "../shared/examples.ts";
import { flag, role } from "../shared/options.ts";
import { realDate, twoDigitMonth } from "../shared/real-date.ts";
import { say } from "./messages.ts";
import { about, isAfter, numberOf } from "./number.ts";

const TIMES_FIVE = scoring(DIGITS, (digit) => digitSum(5 * digit));

export const koreanBusinessNumber = defineValidator({
  ...about,
  name: "korean_business_number",
  description: "Fails when a value is not 10 digits with a valid check digit.",
  rows({ column }) {
    const digits = numberOf(column);
    const sum = whole.sum([
      weightedSum(digits, [1, 3, 7, 1, 3, 7, 1, 3]),
      worthAt(digits, 9, TIMES_FIVE),
      worthAt(digits, 10),
    ]);
    return identifierRule(say("businessNumber"), digits, "\\d{10}", leaves(sum, 10));
  },
  examples: goodAndBad(["116-82-00276", "1248100998"], ["116-82-00277", "116-82-0027"]),
});

const RRN_LAYOUT = `${realDate((days) => days.shortYear + twoDigitMonth(days) + days.day)}[1-8]\\d{6}`;
const LEAP_DAY_OF_1900 = "^000229[1256]";
const BORN_SINCE_OCTOBER_2020 = "^(201[0-2]|(2[1-9]|[3-9]\\d)\\d\\d)\\d\\d[3478]";

export const koreanRrn = defineValidator({
  ...about,
  name: "korean_rrn",
  description:
    "Fails when a value is not 13 digits with a real birth date, a sex digit of 1 to 8 and a valid check digit. Results mask the values.",
  options: () =>
    z.object({
      checksum: flag(
        true,
        "Tests the check digit of those born before October 2020. Numbers issued since then have none.",
      ),
    }),
  rows({ column, options, now }) {
    const digits = numberOf(column);
    const sum = weightedSum(digits, [2, 3, 4, 5, 6, 7, 8, 9, 2, 3, 4, 5]);
    const checked = expr.or(
      checkedBy(digits, 13, sum, "10987654321"),
      // Foreigners' numbers were once issued with a check digit that is two higher.
      expr.and(expr.matches(digits, "^.{6}[5-8]"), checkedBy(digits, 13, sum, "32109876543")),
      expr.matches(digits, BORN_SINCE_OCTOBER_2020),
    );
    const unborn = expr.and(
      expr.matches(digits, "^.{6}[3478]"),
      isAfter(expr.concat("20", expr.substring(digits, 1, 6)), now),
    );
    const real = expr.not(expr.or(expr.matches(digits, LEAP_DAY_OF_1900), unborn));
    return {
      ...identifierRule(say("residentNumber"), digits, RRN_LAYOUT, real, options.checksum ? checked : undefined),
      masked: true,
    };
  },
  examples: goodAndBad(["900101-1234568", "210315-3123456"], ["900101-1234567", "900230-1234568", "900101-9234568"]),
});

/** Each without the 0 that begins it within Korea. */
const PHONE_KINDS = {
  mobile: "10\\d{8}|1[16-9]\\d{7,8}",
  landline: "(2|3[1-3]|4[1-4]|5[1-5]|6[1-4])\\d{7,8}",
  special: "70\\d{8}|[68]0\\d{7,8}|50\\d{8,9}",
};
const KIND_NAMES = Object.keys(PHONE_KINDS) as (keyof typeof PHONE_KINDS)[];
const NATIONWIDE_NUMBER = "(\\+82)?1[568]\\d{6}";

export const koreanPhone = defineValidator({
  ...about,
  name: "korean_phone",
  description:
    "Fails when a Korean phone number, with or without +82, is of none of the kinds. Results mask the values.",
  options: () =>
    z.object({
      kinds: z
        .array(z.enum(KIND_NAMES))
        .min(1)
        .readonly()
        .default(KIND_NAMES)
        .describe("special is 050, 060, 070 and 080, and nationwide numbers such as 1588."),
    }),
  rows({ column, options: { kinds } }) {
    const prefixed = `(0|\\+820?)${either(...kinds.map((kind) => PHONE_KINDS[kind]))}`;
    const layout = kinds.includes("special") ? either(prefixed, NATIONWIDE_NUMBER) : prefixed;
    return { ...identifierRule(say("phone"), without(numberOf(column), "()"), layout), masked: true };
  },
  examples: goodAndBad(["010-1234-5678", "+82 2 123 4567", "1588-1234"], ["010-123-456", "099-123-4567"]),
});

const ACCOUNT_LENGTHS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    KB: "12,14",
    SHINHAN: "11,14",
    WOORI: "13",
    HANA: "14",
    NH: "11,16",
    IBK: "11,14",
    SC: "11",
    KAKAO: "13",
    KBANK: "13",
    TOSS: "12,13",
  }),
);

export const koreanBankAccount = defineValidator({
  ...about,
  name: "korean_bank_account",
  description:
    "Fails when an account number has the wrong count of digits for its bank, or 10 to 16 for any other. Results mask the values.",
  perColumn: { ...about.perColumn, picks: ({ name }, { bankColumn }) => name !== bankColumn },
  options: () =>
    z
      .object({
        bank: z
          .string()
          .optional()
          .describe(`The bank of every account. Known are ${[...ACCOUNT_LENGTHS.keys()].join(", ")}.`),
        bankColumn: role("The column that holds each row's bank.").optional(),
      })
      .refine(({ bank, bankColumn }) => !bank || !bankColumn, 'Give "bank" or "bankColumn", not both.'),
  rows({ column, options: { bank = "", bankColumn }, resolve }) {
    const fits = (name: string): Expr => hasLayout(numberOf(column), `\\d{${ACCOUNT_LENGTHS.get(name) ?? "10,16"}}`);
    const own = bankColumn === undefined ? undefined : expr.upper(expr.trim(resolve(bankColumn)));
    const byBank = own ? [...ACCOUNT_LENGTHS.keys()].map((name) => [expr.eq(own, name), fits(name)] as const) : [];
    return { problem: say("account"), fails: expr.not(expr.caseWhen(byBank, fits(bank.toUpperCase()))), masked: true };
  },
  examples: goodAndBad(["1002-123-456789"], ["1002-123-45678", "1002-123-45678X"], { bank: "WOORI" }),
});
