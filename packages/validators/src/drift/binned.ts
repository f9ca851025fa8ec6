// The methods that need only counts, which the engines make.
import { defineValidator, type Expr, expr, type Verdict, z } from "@truthound/core";
import { isNumeric } from "@truthound/core/internal";
import {
  BINNED_METHODS,
  type BinnedMethod,
  binsBetween,
  type Counts,
  edgeShares,
  isFilled,
  quantileCuts,
  totalOf,
} from "@truthound/stats/internal";
import { series, thresholdOption } from "../shared/methods.ts";
import { flag } from "../shared/options.ts";
import { isCounted } from "../shared/statistic.ts";
import { categoriesOf, categoryNeeds, PLAIN } from "./categories.ts";
import { type DriftContext, shiftExamples, sideOptions, sidesOf } from "./sides.ts";
import { judgeDrift, testOptions } from "./verdict.ts";

type BinnedContext = DriftContext<{ bins: number; categorical: boolean }>;
type Measured = Readonly<Record<string, unknown>>;

const usesQuantiles = ({ column, options }: BinnedContext): boolean => isNumeric(column.type) && !options.categorical;

/** Each side's count of values, then for each edge its count below it and up to it. */
function quantileNeeds(context: BinnedContext) {
  const sides = sidesOf(context);
  const [own, theirs] = [expr.asFloat(sides.own), expr.asFloat(sides.theirs)];
  const edges = edgeShares(context.options.bins).map((share) =>
    expr.filtered(expr.quantile(theirs, share), expr.isFiniteNumber(theirs)),
  );
  const counts = (value: Expr, at: readonly Expr[]): Expr[] =>
    [isCounted(value), ...at.flatMap((edge) => [expr.lt(value, edge), expr.le(value, edge)])].map(expr.count);
  const current = counts(
    own,
    edges.map((edge) => sides.other.lookup([], edge)),
  );
  const baseline = counts(
    theirs,
    edges.map((edge) => expr.over(edge)),
  ).map(sides.other.measure);
  return Object.fromEntries(
    Object.entries({ current, baseline }).flatMap(([side, needs]) =>
      needs.map((need, i) => [`${side} ${i}`, need] as const),
    ),
  );
}

function quantileBins(measured: Measured, bins: number): Counts[] {
  const at = (i: number): Counts => ({
    baseline: Number(measured[`baseline ${i}`]),
    current: Number(measured[`current ${i}`]),
  });
  const edges = series(bins - 1, (edge) => ({ below: at(2 * edge + 1), upTo: at(2 * edge + 2) }));
  return binsBetween(quantileCuts(edges, at(0)), at(0)).filter(isFilled);
}

const judgeBins = (method: BinnedMethod, bins: readonly Counts[], context: DriftContext): Verdict =>
  judgeDrift(method, Object.values(totalOf(bins)), () => BINNED_METHODS[method].measure(bins), context);

const divergence = <Name extends BinnedMethod>(name: Name, figure: string) =>
  defineValidator({
    name,
    category: "drift",
    description: `Fails when ${figure} tops the threshold.`,
    perColumn: PLAIN,
    options: () =>
      z.object({
        ...sideOptions(),
        threshold: thresholdOption(Number(BINNED_METHODS[name].threshold), "The highest score."),
        bins: z.int().min(2).max(100).default(10).describe("How many bins the reference's quantiles make of numbers."),
        categorical: flag(false, "Gives each number a bin of its own, as other types have."),
      }),
    needs: (context) => (usesQuantiles(context) ? quantileNeeds(context) : categoryNeeds(context)),
    judge: (measured, context) =>
      judgeBins(
        name,
        usesQuantiles(context) ? quantileBins(measured, context.options.bins) : categoriesOf(measured, context),
        context,
      ),
    examples: shiftExamples({ bins: 3 }),
  });

export const psi = divergence("psi", "the population stability index against the reference");
export const csi = divergence("csi", "one bin's part of the population stability index");
export const klDivergence = divergence("kl_divergence", "the Kullback-Leibler divergence from the reference, in nats,");
export const jsDivergence = divergence("js_divergence", "the Jensen-Shannon divergence from the reference, in bits,");
export const hellinger = divergence("hellinger", "the Hellinger distance from the reference");
export const totalVariation = divergence("total_variation", "half the sum of the bins' changes in share");

const coins = (heads: number) => ({ side: series(20, (i) => (i < heads ? "heads" : "tails")) });
const rest = { sources: { before: coins(15) }, options: { column: "side", reference: "before" } };

export const chiSquareDrift = defineValidator({
  name: "chi_square_drift",
  category: "drift",
  description:
    "Fails when a chi-square test finds the values' counts unlike the reference's. Expected counts under 5 are pooled.",
  perColumn: PLAIN,
  options: () => testOptions(),
  needs: categoryNeeds,
  judge: (measured, context) => judgeBins("chi_square_drift", categoriesOf(measured, context), context),
  examples: { pass: [{ table: coins(13), ...rest }], fail: [{ table: coins(5), ...rest, observedValue: 10 }] },
});
