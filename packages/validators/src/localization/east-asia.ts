import { defineValidator, expr, z } from "@truthound/core";
import { checkedBy, hasLayout, identifierRule, leaves, weightedSum } from "../shared/checksum.ts";
import { goodAndBad } from "../shared/examples.ts";
import { common } from "../shared/messages.ts";
import { flag } from "../shared/options.ts";
import { realDate, twoDigitMonth } from "../shared/real-date.ts";
import { say } from "./messages.ts";
import { about, ELEVEN_LESS_REMAINDER, isAfter, numberOf } from "./number.ts";

export const japaneseMyNumber = defineValidator({
  ...about,
  name: "japanese_my_number",
  description: "Fails when a value is not 12 digits with a valid check digit. Results mask the values.",
  rows({ column }) {
    const digits = numberOf(column);
    const checked = checkedBy(
      digits,
      12,
      weightedSum(digits, [6, 5, 4, 3, 2, 7, 6, 5, 4, 3, 2]),
      ELEVEN_LESS_REMAINDER,
    );
    return { ...identifierRule(common("invalid", { kind: "My Number" }), digits, "\\d{12}", checked), masked: true };
  },
  examples: goodAndBad(["1234 5678 9018"], ["1234 5678 9012", "12345678901"]),
});

const REGION = "(1[1-5]|2[1-3]|3[1-7]|4[1-6]|5[0-4]|6[1-5]|71|8[1-3])\\d{4}";
const CURRENT_ID = `${REGION}${realDate((days) => days.year + twoDigitMonth(days) + days.day)}\\d{3}[\\dX]`;
const LEGACY_ID = `${REGION}${realDate((days) => days.shortYear + twoDigitMonth(days) + days.day)}\\d{3}`;
const ID_WEIGHTS = [7, 9, 10, 5, 8, 4, 2, 1, 6, 3, 7, 9, 10, 5, 8, 4, 2];

export const chineseId = defineValidator({
  ...about,
  name: "chinese_id",
  description:
    "Fails when a resident ID's length, province, birth date or MOD 11-2 check character is wrong. Results mask the values.",
  options: () =>
    z.object({ allowLegacy: flag(true, "Also takes the 15 digits issued before 1999, which have no check.") }),
  rows({ column, options, now }) {
    const code = expr.upper(numberOf(column));
    const current = expr.and(
      expr.matches(code, "^.{6}(1[89]|20)"),
      expr.not(isAfter(expr.substring(code, 7, 8), now)),
      checkedBy(code, 18, weightedSum(code, ID_WEIGHTS), "10X98765432"),
    );
    // 1900 was no leap year.
    const legacy = expr.and(
      options.allowLegacy,
      hasLayout(code, LEGACY_ID),
      expr.not(expr.matches(code, "^.{6}000229")),
    );
    return {
      problem: say("residentNumber"),
      fails: expr.not(expr.caseWhen([[hasLayout(code, CURRENT_ID), current]], legacy)),
      masked: true,
    };
  },
  examples: goodAndBad(
    ["11010519491231002X", "110105491231002"],
    ["110105194912310021", "990105491231002", "110105490231002"],
  ),
});

const USCC_ALPHABET = "0123456789ABCDEFGHJKLMNPQRTUWXY";
const USCC_WEIGHTS = [1, 3, 9, 27, 19, 26, 16, 17, 20, 29, 25, 13, 8, 24, 10, 30, 28, 1];

export const chineseUscc = defineValidator({
  ...about,
  name: "chinese_uscc",
  description: "Fails when a Unified Social Credit Code is not 18 permitted characters with a valid mod-31 check.",
  rows({ column }) {
    const code = expr.upper(numberOf(column));
    const checked = leaves(weightedSum(code, USCC_WEIGHTS, USCC_ALPHABET), USCC_ALPHABET.length);
    return identifierRule(common("invalid", { kind: "USCC" }), code, `[${USCC_ALPHABET}]{18}`, checked);
  },
  examples: goodAndBad(["91350100M000100Y43", "91110108551385082Q"], ["91350100M000100Y44", "91350100I000100Y43"]),
});
