import {
  defineValidator,
  type Example,
  type Expr,
  expr,
  option,
  type RowRule,
  type TableContext,
  z,
} from "@truthound/core";
import type { Comparison } from "@truthound/core/engine";
import { goodAndBadRows } from "../shared/examples.ts";
import { role } from "../shared/options.ts";
import { say } from "./messages.ts";
import { type RowTarget, rowTarget, targetOf } from "./target.ts";

/** How a row's figure compares with a bound. Quotients are never taken, so that decimals stay exact. */
type Figure = (comparison: Comparison, bound: Expr) => Expr;

const valued =
  (value: Expr): Figure =>
  (comparison, bound) =>
    expr.compare(comparison, value, bound);

function ruleOf(context: TableContext<RowTarget>, name: string, operands: readonly Expr[], figure: Figure): RowRule {
  const { columns, expected, limits } = targetOf(context);
  return {
    problem: say("offTarget", { figure: name, expected }),
    values: [...operands, ...columns],
    fails: expr.not(expr.and(...limits.map((limit) => figure(...limit)))),
  };
}

/** As a balanced tree, since engines limit how deep expressions nest. */
function fold(operands: readonly Expr[], join: (left: Expr, right: Expr) => Expr): Expr {
  const half = operands.length >> 1;
  return half === 0
    ? (operands[0] as Expr)
    : join(fold(operands.slice(0, half), join), fold(operands.slice(half), join));
}

/** The largest is above a bound if any is, and below it if all are. NaN is neither. */
const extreme =
  (beyond: readonly Comparison[]) =>
  (operands: readonly Expr[]): Figure =>
  (comparison, bound) => {
    const each = operands.map((operand) => expr.compare(comparison, operand, bound));
    const ordered = operands.filter(({ type }) => type.kind === "float").map((operand) => expr.eq(operand, operand));
    return beyond.includes(comparison) ? expr.and(expr.or(...each), ...ordered) : expr.and(...each);
  };

/** `right` is the figure of 0.1 and 0.2. */
const examplesOf = (right: number, options: object): { pass: Example[]; fail: Example[] } =>
  goodAndBadRows(
    ["a", "b", "c"],
    [
      [0.1, 0.2, right],
      [1, null, 5],
    ],
    [[0.1, 0.2, 7]],
    { ...options, equalsColumn: "c" },
  );

function ofColumns<const Name extends string>(
  name: Name,
  noun: string,
  figureOf: (operands: readonly Expr[]) => Figure,
  example: number,
) {
  return {
    name,
    category: "multi-column",
    description: `Fails when a row's ${noun} misses the target. A row with a null is skipped.`,
    options: () => rowTarget().safeExtend({ columns: option.columns().describe("The operands.") }),
    rows(context: TableContext<RowTarget & { columns: readonly string[] }>): RowRule {
      const { columns } = context.options;
      const operands = columns.map(context.resolve);
      return ruleOf(context, `${name.replace("column_", "")}(${columns.join(", ")})`, operands, figureOf(operands));
    },
    examples: examplesOf(example, { columns: ["a", "b"] }),
  };
}

const mean =
  (operands: readonly Expr[]): Figure =>
  (comparison, bound) =>
    expr.compare(comparison, fold(operands, expr.add), expr.multiply(bound, operands.length));

export const columnSum = defineValidator({
  ...ofColumns("column_sum", "sum", (operands) => valued(fold(operands, expr.add)), 0.3),
  aliases: ["multi_column_sum"],
});
export const columnProduct = defineValidator(
  ofColumns("column_product", "product", (operands) => valued(fold(operands, expr.multiply)), 0.02),
);
export const columnMax = defineValidator(ofColumns("column_max", "largest value", extreme(["gt", "ge"]), 0.2));
export const columnMin = defineValidator(ofColumns("column_min", "smallest value", extreme(["lt", "le"]), 0.1));
export const columnMean = defineValidator(ofColumns("column_mean", "average", mean, 0.15));

export const columnDifference = defineValidator({
  name: "column_difference",
  category: "multi-column",
  description: "Fails when left minus right misses the target. Dates give days, and a row with a null is skipped.",
  options: () => rowTarget().safeExtend({ left: role("What is taken from."), right: role("What is taken away.") }),
  rows(context) {
    const { left, right } = context.options;
    const operands = [context.resolve(left), context.resolve(right)] as const;
    return ruleOf(context, `${left} - ${right}`, operands, valued(expr.subtract(...operands)));
  },
  examples: examplesOf(-0.1, { left: "a", right: "b" }),
});

export const columnRatio = defineValidator({
  name: "column_ratio",
  category: "multi-column",
  description:
    "Fails when factor times left over right misses the target, or right is 0. A row with a null is skipped.",
  options: () =>
    rowTarget().safeExtend({
      left: role("The numerator."),
      right: role("The denominator."),
      factor: z.number().default(1).describe("Multiplies the ratio: 100 makes it a percentage."),
    }),
  rows(context) {
    const { left, right, factor } = context.options;
    const [top, bottom] = [context.resolve(left), context.resolve(right)];
    const scaled = expr.multiply(top, factor);
    const figure: Figure = (comparison, bound) =>
      expr.caseWhen(
        [
          [expr.gt(bottom, 0), expr.compare(comparison, scaled, expr.multiply(bound, bottom))],
          [expr.lt(bottom, 0), expr.compare(comparison, expr.multiply(bound, bottom), scaled)],
        ],
        false,
      );
    return ruleOf(context, `${factor === 1 ? "" : `${factor} * `}${left} / ${right}`, [top, bottom], figure);
  },
  examples: examplesOf(50, { left: "a", right: "b", factor: 100 }),
});
