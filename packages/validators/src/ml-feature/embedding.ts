import { defineValidator, type Expr, expr, z } from "@truthound/core";
import { isNumeric } from "@truthound/core/internal";
import { flag } from "../shared/options.ts";
import { say } from "./messages.ts";

const NORM_TOLERANCE = 0.001;

/** The longer on a tie, since a vector is more often cut short than padded. */
function commonest(length: Expr): Expr {
  const rows = expr.over(expr.count(expr.isNotNull(length)), [length]);
  return expr.over(expr.filtered(expr.max(length), expr.eq(rows, expr.over(expr.max(rows)))));
}

function hasUnitLength(vector: unknown): boolean {
  const squares = (vector as unknown[]).reduce<number>((sum, part) => sum + Number(part) ** 2, 0);
  return Math.abs(Math.sqrt(squares) - 1) <= NORM_TOLERANCE;
}

const vectors = (...rows: (number | null)[][]) => ({ vector: [[0.6, 0.8], [1.0, 0.0], ...rows] });

export const embedding = defineValidator({
  name: "embedding",
  category: "ml-feature",
  description: "Fails when a vector has the wrong length, a part that is null or not finite, or a norm of 0.",
  perColumn: { accepts: ["list"], picks: ({ type }) => type.element !== undefined && isNumeric(type.element) },
  options: () =>
    z.object({
      dimensions: z.int().min(1).optional().describe("The length of every vector. Default: the commonest."),
      unitLength: flag(false, `The norm must also be within ${NORM_TOLERANCE} of 1.`),
    }),
  rows({ column, options: { dimensions, unitLength } }) {
    const length = expr.countElements(column);
    return {
      problem: say("badVector"),
      fails: expr.or(
        expr.ne(length, dimensions ?? commonest(length)),
        expr.lt(expr.countElements(column, expr.isFiniteNumber), length),
        expr.eq(
          expr.countElements(column, (part) => expr.ne(part, 0)),
          0,
        ),
      ),
      test: unitLength ? ([vector]) => hasUnitLength(vector) : undefined,
    };
  },
  examples: {
    pass: [{ table: vectors(), options: { column: "vector", unitLength: true } }],
    fail: [{ table: vectors([0, 0], [1], [1, null], [3, 4]), options: { column: "vector" }, unexpectedCount: 3 }],
  },
});
