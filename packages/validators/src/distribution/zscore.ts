import { defineValidator, type Expr, expr, z } from "@truthound/core";
import { NUMERIC_KINDS } from "@truthound/core/internal";
import { flag } from "../shared/options.ts";
import { isCounted, tooFew } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const finiteOnly = (column: Expr): Expr => expr.caseWhen([[expr.isFiniteNumber(column), expr.asFloat(column)]]);

const table = { ms: [10, 11, 9, 10, 12, 8, 10, 11, 9, 10, 10, 90] };

export const zscoreOutlier = defineValidator({
  name: "zscore_outlier",
  category: "distribution",
  description: "Fails when a number is over that many sample standard deviations from the mean, or is infinite.",
  perColumn: { accepts: NUMERIC_KINDS },
  options: () =>
    z.object({
      threshold: z.number().positive().default(3).describe("In standard deviations."),
      side: z.enum(["both", "lower", "upper"]).default("both").describe("Which tail to check."),
      strict: flag(false, "A number exactly that far fails too."),
    }),
  needs: ({ column }) => ({ count: expr.count(expr.isFiniteNumber(column)) }),
  rows({ column, options: { threshold, side, strict } }) {
    const value = finiteOnly(column);
    const mean = expr.over(expr.mean(value));
    const gap = side === "lower" ? expr.subtract(mean, value) : expr.subtract(value, mean);
    const distance = side === "both" ? expr.abs(gap) : gap;
    // The mean of equal values can be off by a rounding error, which is many times their deviation of nothing.
    const varies = expr.lt(expr.over(expr.min(value)), expr.over(expr.max(value)));
    const far = expr.and(
      varies,
      expr.compare(strict ? "ge" : "gt", distance, expr.multiply(expr.over(expr.std(value)), threshold)),
    );
    return {
      problem: say("farFromMean", { threshold }),
      fails: expr.or(expr.and(isCounted(column), expr.isNull(value)), far),
    };
  },
  judge: ({ count }) => (Number(count) < 2 ? tooFew(Number(count), 2) : undefined),
  examples: {
    pass: [
      { table, options: { column: "ms", threshold: 4 } },
      { table, options: { column: "ms", side: "lower" } },
    ],
    fail: [{ table, options: { column: "ms" }, unexpectedCount: 1 }],
  },
});
