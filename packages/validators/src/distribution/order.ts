import { defineValidator, type Expr, expr, option, z } from "@truthound/core";
import { NUMERIC_KINDS, ORDERED_KINDS, toList } from "@truthound/core/internal";
import { flag } from "../shared/options.ts";
import { isCounted } from "../shared/statistic.ts";
import { say } from "./messages.ts";

function monotonic<const Name extends string>(name: Name, descending: boolean) {
  const readings = (...meter: (number | null)[]) => ({
    day: [1, 2, 3, 4],
    meter: descending ? meter.reverse() : meter,
  });
  const options = { column: "meter", orderBy: "day" };
  return defineValidator({
    name,
    category: "distribution",
    description: `Fails when a value is ${descending ? "above" : "below"} the previous non-null one, or is NaN.`,
    perColumn: { accepts: ORDERED_KINDS },
    options: () =>
      z.object({
        strict: flag(false, "An equal value fails too."),
        orderBy: z
          .union([option.column(), option.columns()], { error: "expected a column or a list of columns." })
          .optional()
          .describe("The columns that order the rows. Default: stored order, which a database table lacks."),
      }),
    rows({ column, options: { strict, orderBy }, resolve }) {
      const keys = toList(orderBy).map(resolve);
      // Rows that tie have no order of their own, so they are taken in the one that suits, on every engine alike.
      const order = keys.length > 0 ? [...keys, { by: column, descending }] : [];
      const before = expr.previous(column, { orderBy: order, among: isCounted(column) });
      const backwards = descending ? (strict ? "ge" : "gt") : strict ? "le" : "lt";
      return {
        problem: say(descending ? "rising" : "falling", { strict }),
        applies: expr.and(...[column, ...keys].map(expr.isNotNull)),
        fails: expr.or(expr.not(isCounted(column)), expr.compare(backwards, column, before)),
      };
    },
    examples: {
      pass: [{ table: readings(1, 2, null, 2), options }],
      fail: [
        { table: readings(1, 5, null, 3), options, unexpectedCount: 1 },
        { table: readings(1, 2, 2, 3), options: { ...options, strict: true }, unexpectedCount: 1 },
      ],
    },
  });
}

export const increasing = monotonic("increasing", false);
export const decreasing = monotonic("decreasing", true);

/** Floats are off by a few units in their last place, and their difference inherits that. */
function missesStep(value: Expr, before: Expr, step: number): Expr {
  const gap = expr.subtract(value, before);
  if (gap.type.kind !== "float") return expr.ne(gap, step);
  const noise = expr.multiply(expr.add(expr.abs(expr.asFloat(value)), step), 4 * Number.EPSILON);
  return expr.not(expr.le(expr.abs(expr.subtract(gap, step)), noise));
}

export const sequentialValues = defineValidator({
  name: "sequential_values",
  category: "distribution",
  description: "Fails when sorted distinct neighbours do not differ by the step. Each break counts as one row.",
  perColumn: { accepts: [...NUMERIC_KINDS, "date"] },
  options: () => z.object({ step: z.number().positive().default(1).describe("The difference. For dates, in days.") }),
  rows({ column, options: { step } }) {
    const real = column.type.kind === "float" ? expr.isTrue(expr.isFiniteNumber(column)) : expr.isNotNull(column);
    const before = expr.previous(column, { orderBy: [column], among: real });
    return {
      problem: say("offStep", { step }),
      fails: expr.or(expr.not(real), expr.and(expr.ne(column, before), missesStep(column, before, step))),
    };
  },
  examples: {
    pass: [{ table: { invoice: [3, 1, 2, 2, null] }, options: { column: "invoice" } }],
    fail: [{ table: { invoice: [1, 2, 5, 5, 6, 9] }, options: { column: "invoice" }, unexpectedCount: 2 }],
  },
});
