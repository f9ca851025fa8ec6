import { defineValidator, type Expr, expr, type RowRule, z } from "@truthound/core";
import { type Exact, formatExact, NUMERIC_KINDS, numberLiteral, parseExact } from "@truthound/core/internal";
import { numericLimit } from "../shared/bounds.ts";
import { goodAndBad } from "../shared/examples.ts";
import { say } from "./messages.ts";

const EXACT_DIGITS = { float: 15, decimal: 18 };

const powerOfTen = (exponent: number): Expr => numberLiteral(`1e${exponent}`) as Expr;

function isMultiple(value: Exact | undefined, step: Exact): boolean {
  return (
    value !== undefined &&
    (value.digits * 10n ** BigInt(step.scale)) % (step.digits * 10n ** BigInt(value.scale)) === 0n
  );
}

/** The engine judges the numbers that its arithmetic holds exactly, and the client any larger ones. */
function offGrid(column: Expr, step: Exact): Pick<RowRule, "fails" | "test" | "testWhere"> {
  const binary = column.type.kind === "float" && column.type.scale === undefined;
  const scale = Math.max(column.type.scale ?? 0, step.scale);
  if (!binary && !column.type.anyScale && step.digits === 1n && step.scale === scale)
    return { fails: expr.not(expr.isFiniteNumber(column)) };
  const test: RowRule["test"] = ([value]) => isMultiple(parseExact(String(value)), step);
  const room = EXACT_DIGITS[binary ? "float" : "decimal"] - scale;
  const size = numberLiteral(formatExact(step)) as Expr;
  if (room <= 0 || Number(formatExact(step)) >= 10 ** room) return { test };

  const small = expr.and(expr.gt(column, numberLiteral(`-1e${room}`) as Expr), expr.lt(column, powerOfTen(room)));
  const value = expr.caseWhen([[small, binary ? column : expr.add(column, 0)]]);
  const steps = expr.floor(expr.add(expr.divide(value, size), 0.5));
  // One division of whole numbers gives the float nearest to the decimal multiple.
  const nearest = expr.divide(expr.multiply(steps, step.digits), powerOfTen(step.scale));
  const fails = binary ? expr.ne(value, nearest) : expr.ne(expr.modulo(value, size), 0);
  return { fails, test, testWhere: expr.not(small) };
}

export const multipleOf = defineValidator({
  name: "multiple_of",
  category: "distribution",
  description: "Fails when a number is not a whole multiple of the step, in decimal arithmetic: 0.3 is one of 0.1.",
  perColumn: { accepts: NUMERIC_KINDS },
  options: () =>
    z.object({
      step: numericLimit()
        .refine((step) => Number(step) > 0, "expected a number over 0.")
        .describe("What every value is a multiple of."),
    }),
  rows: ({ column, options: { step } }) => ({
    problem: say("notMultiple", { step: String(step) }),
    ...offGrid(column, parseExact(step) as Exact),
  }),
  examples: goodAndBad([0.15, -19.95, 0], [0.16, 1.001], { step: 0.05 }),
});

export const precisionScale = defineValidator({
  name: "precision_scale",
  category: "distribution",
  description: "Fails when a number does not fit DECIMAL(precision, scale) without rounding.",
  perColumn: { accepts: NUMERIC_KINDS },
  options: () =>
    z
      .object({
        precision: z.int().min(1).max(300).describe("The digits in all."),
        scale: z.int().min(0).default(0).describe("The digits after the point."),
      })
      .refine(({ precision, scale }) => scale <= precision, '"scale" cannot be above "precision".'),
  rows({ column, options: { precision, scale } }) {
    const grid = offGrid(column, { digits: 1n, scale });
    const [low, high] = [numberLiteral(`-1e${precision - scale}`) as Expr, powerOfTen(precision - scale)];
    const fits = expr.and(expr.gt(column, low), expr.lt(column, high));
    return {
      problem: say("notDecimal", { precision, scale }),
      ...grid,
      fails: expr.or(expr.not(fits), grid.fails),
      testWhere: grid.testWhere && expr.and(grid.testWhere, fits),
    };
  },
  examples: goodAndBad([999.99, -0.5, 12], [1000, 1.005], { precision: 5, scale: 2 }),
});
