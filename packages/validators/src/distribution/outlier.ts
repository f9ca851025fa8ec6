import { defineValidator, type Expr, expr, z } from "@truthound/core";
import { NUMERIC_KINDS } from "@truthound/core/internal";
import { say } from "../shared/dirt-messages.ts";

const LEAST_VALUES = 4;

export const outlier = defineValidator({
  name: "outlier",
  aliases: ["iqr_anomaly", "tukey_fences"],
  category: "distribution",
  description: "Fails when a number lies more than `threshold` interquartile ranges beyond the quartiles.",
  perColumn: { accepts: NUMERIC_KINDS },
  options: () =>
    z.object({
      threshold: z.number().min(0).default(1.5).describe("How many interquartile ranges beyond a quartile are normal."),
      side: z.enum(["both", "lower", "upper"]).default("both").describe("Which tail to check."),
      quartiles: z
        .tuple([z.number(), z.number()])
        .refine(([lower, upper]) => lower < upper, "give the lower quartile, then a greater upper one.")
        .readonly()
        .optional()
        .describe("The lower and upper quartile, where they are known. Default: those of the data."),
    }),
  needs: ({ column, options }): Record<string, Expr> =>
    options.quartiles
      ? {}
      : {
          count: expr.count(expr.eq(column, column)),
          lower: expr.quantile(column, 0.25),
          upper: expr.quantile(column, 0.75),
        },
  rows({ column, options: { threshold, side, quartiles } }) {
    const [lower, upper] = [0.25, 0.75].map((share, i) =>
      expr.asFloat(quartiles?.[i] ?? expr.over(expr.quantile(column, share))),
    ) as [Expr, Expr];
    const reach = expr.multiply(expr.subtract(upper, lower), threshold);
    return {
      problem: quartiles ? say("extreme", { lower: quartiles[0], upper: quartiles[1] }) : say("outlier", { threshold }),
      fails: expr.and(
        expr.gt(upper, lower),
        expr.or(
          side !== "upper" ? expr.lt(column, expr.subtract(lower, reach)) : undefined,
          side !== "lower" ? expr.gt(column, expr.add(upper, reach)) : undefined,
        ),
      ),
    };
  },
  judge({ count, lower, upper }, { options }) {
    if (options.quartiles) return undefined;
    if (Number(count) < LEAST_VALUES) return { status: "skipped", message: say("tooFew", { least: LEAST_VALUES }) };
    return lower === upper ? { status: "skipped", message: say("noSpread") } : undefined;
  },
  examples: {
    pass: [{ table: { weight: [10, 11, 12, 13, 90] }, options: { column: "weight", side: "lower" } }],
    fail: [
      { table: { weight: [-50, 10, 11, 12, 13, 14, 90] }, options: { column: "weight" }, unexpectedCount: 2 },
      { table: { weight: [13, 90] }, options: { column: "weight", quartiles: [10, 14] }, unexpectedCount: 1 },
    ],
  },
});
