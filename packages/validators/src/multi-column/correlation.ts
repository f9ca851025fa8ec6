import { batches, defineValidator, type Expr, expr, type Row, type TableContext, type Value, z } from "@truthound/core";
import { figureOf } from "../shared/examples.ts";
import { sumOf } from "../shared/frequencies.ts";
import { deviation } from "../shared/moments.ts";
import { numericBounds, role } from "../shared/options.ts";
import { isCounted, judgeNumber, tidy } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const options = numericBounds().safeExtend({ left: role("The first column."), right: role("The second column.") });

function pairOf({ options: names, resolve }: TableContext<{ left: string; right: string }>): [Expr, Expr, both: Expr] {
  const [left, right] = [expr.asFloat(resolve(names.left)), expr.asFloat(resolve(names.right))];
  return [left, right, expr.and(isCounted(left), isCounted(right))];
}

const productOf = (left: Expr, right: Expr, both: Expr): Expr =>
  expr.filtered(expr.sum(expr.multiply(deviation(left, both), deviation(right, both))), both);

const varies = (column: Expr, both: Expr): Expr =>
  expr.lt(expr.filtered(expr.min(column), both), expr.filtered(expr.max(column), both));

/** Beside an infinite value, every deviation is infinite or NaN. */
const allFinite = (left: Expr, right: Expr, both: Expr): Expr =>
  expr.eq(expr.count(both), expr.count(expr.and(expr.isFiniteNumber(left), expr.isFiniteNumber(right))));

function pearson(left: Expr, right: Expr, both: Expr): Expr {
  const spread = expr.multiply(expr.sqrt(productOf(left, left, both)), expr.sqrt(productOf(right, right, both)));
  const defined = expr.and(varies(left, both), varies(right, both), allFinite(left, right, both));
  return expr.caseWhen([[defined, expr.divide(productOf(left, right, both), spread)]]);
}

/** Each value's rank less the mean rank. Ties share theirs. */
function centredRanks(pairs: readonly (readonly [Row, number])[], side: number): Map<Value | undefined, number> {
  const counts = new Map<Value | undefined, number>();
  for (const [pair, count] of pairs) counts.set(pair[side], (counts.get(pair[side]) ?? 0) + count);
  let below = -sumOf(pairs, ([, count]) => count) / 2;
  const ranks = new Map<Value | undefined, number>();
  for (const [value, count] of [...counts].sort(([a], [b]) => Number(a) - Number(b))) {
    ranks.set(value, below + count / 2);
    below += count;
  }
  return ranks;
}

const spearman = (left: Expr, right: Expr, both: Expr) =>
  batches({
    values: [left, right],
    where: both,
    distinct: true,
    start() {
      const pairs: [Row, number][] = [];
      function finish(): number {
        const ranks = [centredRanks(pairs, 0), centredRanks(pairs, 1)];
        const product = (a: number, b: number): number =>
          sumOf(pairs, ([pair, count]) => count * (ranks[a]?.get(pair[a]) ?? 0) * (ranks[b]?.get(pair[b]) ?? 0));
        return product(0, 1) / Math.sqrt(product(0, 0) * product(1, 1));
      }
      return { add: (pair, count) => void pairs.push([pair, count]), finish };
    },
  });

const table = { x: [1, 2, 3, 4, 5, null], y: [2, 1, 4, 3, 5, 90] };

export const columnCorrelation = defineValidator({
  name: "column_correlation",
  category: "multi-column",
  description: "Fails when the correlation coefficient is out of bounds. A constant column has none.",
  options: () =>
    options.safeExtend({
      method: z
        .enum(["pearson", "spearman"])
        .default("pearson")
        .describe("spearman ranks the distinct pairs on the client."),
    }),
  needs: (context) => ({
    coefficient: (context.options.method === "pearson" ? pearson : spearman)(...pairOf(context)),
  }),
  judge: ({ coefficient }, { options: given }) =>
    judgeNumber(say("correlation", { method: given.method }), tidy(Number(coefficient ?? Number.NaN)), given),
  examples: figureOf(table, { left: "x", right: "y" }, 0.8),
});

export const columnCovariance = defineValidator({
  name: "column_covariance",
  category: "multi-column",
  description: "Fails when the sample covariance is out of bounds.",
  options,
  needs(context) {
    const pair = pairOf(context);
    return { product: productOf(...pair), count: expr.count(pair[2]), finite: allFinite(...pair) };
  },
  judge({ product, count, finite }, context) {
    const covariance = finite && Number(count) > 1 ? Number(product) / (Number(count) - 1) : Number.NaN;
    return judgeNumber(say("covariance"), Number(covariance.toPrecision(14)), context.options);
  },
  examples: figureOf(table, { left: "x", right: "y" }, 2),
});
