import { defineValidator, type Expr, expr, type Row, type Value, z } from "@truthound/core";
import { formatExact, isNumeric, likelyNumber, parseExact } from "@truthound/core/internal";
import { say } from "../shared/dirt-messages.ts";

const LEAP_YEAR = "(\\d\\d(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)";
const DAY = "((0[1-9]|1[0-2])-(0[1-9]|1\\d|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)";
const DATE = `(\\d{4}-${DAY}|${LEAP_YEAR}-02-29)`;
const TIME = "([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d(\\.\\d{1,9})?)?";
const NUMBER = "[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?";

/** How text spells each type. */
const SPELLINGS = {
  integer: "[+-]?\\d+(\\.0*)?",
  number: NUMBER,
  decimal: NUMBER,
  float: `(${NUMBER}|nan|[+-]?inf(inity)?)`,
  boolean: "(true|false|yes|no|1|0)",
  date: `${DATE}([T ]00:00(:00(\\.0+)?)?Z?)?`,
  datetime: `${DATE}([T ]${TIME} ?(Z|[+-]\\d\\d(:?\\d\\d)?)?)?`,
  time: TIME,
} as const;
const WHOLE_TYPES = ["int8", "int16", "int32", "int64", "int128", "uint8", "uint16", "uint32", "uint64"] as const;
const FLOAT_TYPES = ["float32", "float64"] as const;
const OTHER_TYPES = ["string", "duration", "binary", "list", "struct"] as const;
const BROAD_TYPES = Object.keys(SPELLINGS) as (keyof typeof SPELLINGS)[];
const DATA_TYPES = [...BROAD_TYPES, ...OTHER_TYPES, ...WHOLE_TYPES, ...FLOAT_TYPES];

type Broad = keyof typeof SPELLINGS | (typeof OTHER_TYPES)[number];

const broadOf = (type: string): Broad =>
  (/^u?int\d/.test(type) ? "integer" : /^float\d/.test(type) ? "float" : type) as Broad;

function textConverts(text: Expr, target: Broad): Expr {
  if (!(target in SPELLINGS)) return expr.literal(target === "string" || target === "binary");
  return expr.matches(text, `^\\s*${SPELLINGS[target as keyof typeof SPELLINGS]}\\s*$`, { ignoreCase: true });
}

function numberConverts(number: Expr, target: Broad): Expr {
  const finite = number.type.kind === "float" ? expr.lt(expr.abs(number), Number.POSITIVE_INFINITY) : undefined;
  if (target === "integer") return expr.and(finite, expr.eq(expr.floor(number), number));
  if (target === "boolean") return expr.isIn(number, [0, 1]);
  return target === "decimal" ? expr.and(finite) : expr.literal(target === "number" || target === "float");
}

function converts(value: Expr, target: Broad): Expr {
  const { kind } = value.type;
  if (target === "string" || kind === "null") return expr.literal(true);
  if (kind === "string") return textConverts(value, target);
  if (isNumeric(value.type)) return numberConverts(value, target);
  if (kind === "datetime" && target === "date")
    return expr.eq(expr.modulo(expr.epochMicroseconds(value), 86_400_000_000), 0);
  const widened = kind === "boolean" ? ["integer", "number", "decimal", "float"] : kind === "date" ? ["datetime"] : [];
  return expr.literal(kind === target || widened.includes(target));
}

const exactOf = (value: Value | undefined): ReturnType<typeof parseExact> =>
  parseExact(String(typeof value === "boolean" ? Number(value) : value).trim());

/** Whether a number that is of the right kind also fits an exact type's size. */
function sizeTest(type: string): ((row: Row) => boolean) | undefined {
  const [, unsigned, bits] = /^(u?)int(\d+)$/.exec(type) ?? [];
  if (bits) {
    const wrap = unsigned ? BigInt.asUintN : BigInt.asIntN;
    return ([value]) => {
      const { digits, scale } = exactOf(value) ?? { digits: 0n, scale: 0 };
      const whole = digits / 10n ** BigInt(scale);
      return wrap(Number(bits), whole) === whole;
    };
  }
  if (!/^float\d/.test(type)) return undefined;
  const store = type === "float32" ? Math.fround : Number;
  return ([value]) => {
    const exact = exactOf(value);
    if (!exact || exact.digits === 0n) return true;
    const significant = String(exact.digits).replace(/^-|0+$/g, "").length;
    const kept = parseExact(store(Number(formatExact(exact))).toPrecision(Math.min(significant, 100)));
    return kept !== undefined && kept.digits * 10n ** BigInt(exact.scale) === exact.digits * 10n ** BigInt(kept.scale);
  };
}

export const castable = defineValidator({
  name: "castable",
  category: "schema",
  description: "Fails when a value cannot be converted to the type without loss. Dates in text must be ISO 8601.",
  perColumn: {},
  options: () => z.object({ dataType: z.enum(DATA_TYPES).describe("The type, such as integer, date or int32.") }),
  rows({ column, columnInfo, options: { dataType } }) {
    const target = broadOf(dataType);
    const shown = columnInfo.strays ? expr.asText(column) : column;
    const fits = columnInfo.strays
      ? expr.coalesce(expr.caseWhen([[expr.isNotNull(column), converts(column, target)]]), textConverts(shown, target))
      : converts(column, target);
    const numeric = ["integer", "number", "decimal", "float"].includes(target);
    const likely = ([text]: Row): Value => {
      const number = typeof text === "string" ? likelyNumber(text) : null;
      return number === Number(text) || (target === "integer" && !Number.isInteger(number)) ? null : number;
    };
    return {
      problem: say("castable", { type: dataType }),
      values: [shown],
      fails: expr.not(fits),
      test: sizeTest(dataType),
      suggestion: numeric ? { value: likely } : undefined,
    };
  },
  examples: {
    pass: [
      { table: { amount: ["12", " 7.0", null] }, options: { column: "amount", dataType: "integer" } },
      { table: { share: [0.1, 2.5] }, options: { column: "share", dataType: "float32" } },
    ],
    fail: [
      {
        table: { amount: ["12", "1.5", "ten"] },
        options: { column: "amount", dataType: "integer" },
        unexpectedCount: 2,
      },
      { table: { level: [127, 128, 1.5] }, options: { column: "level", dataType: "int8" }, unexpectedCount: 2 },
      {
        table: { day: ["2024-02-29", "2023-02-29", "soon"] },
        options: { column: "day", dataType: "date" },
        unexpectedCount: 2,
      },
    ],
  },
});
