// The methods that need every value. Each side is fetched and sorted once.
import { type BatchesNeed, batches, defineValidator, type Expr, expr, type Verdict, z } from "@truthound/core";
import {
  energyDistance as energy,
  type Measurement,
  NumberList,
  type Pooled,
  pool,
  RANK_METHODS,
  type RankMethod,
  wasserstein,
} from "@truthound/stats/internal";
import { NUMBERS, thresholdOption } from "../shared/methods.ts";
import { flag } from "../shared/options.ts";
import { isCounted } from "../shared/statistic.ts";
import { type DriftContext, shiftExamples, sideOptions, sidesOf } from "./sides.ts";
import { alphaOption, judgeDrift, testOptions } from "./verdict.ts";

function sortedValues(column: Expr): BatchesNeed<Float64Array> {
  const value = expr.asFloat(column);
  return batches({
    values: [value],
    where: isCounted(value),
    start() {
      const list = new NumberList();
      return { add: (row) => list.push(Number(row[0])), finish: () => list.values.sort() };
    },
  });
}

function bothSorted(context: DriftContext) {
  const { own, theirs, other } = sidesOf(context);
  return { current: sortedValues(own), baseline: other.measure(sortedValues(theirs)) };
}

type Samples = Readonly<Record<"baseline" | "current", Float64Array>>;

const judgeRanks = (
  method: RankMethod,
  { baseline, current }: Samples,
  context: DriftContext,
  measure: (pooled: Pooled) => Measurement | undefined = RANK_METHODS[method].measure,
): Verdict => judgeDrift(method, [baseline.length, current.length], () => measure(pool(baseline, current)), context);

const common = { category: "drift", perColumn: NUMBERS, needs: bothSorted, examples: shiftExamples() };

const rankTest = <Name extends RankMethod>(name: Name, title: string) =>
  defineValidator({
    ...common,
    name,
    description: `Fails when the two-sample ${title} test finds the numbers distributed unlike the reference's.`,
    options: () => testOptions(),
    judge: (samples, context) => judgeRanks(name, samples, context),
  });

export const ksTest = rankTest("ks_test", "Kolmogorov-Smirnov");
export const cramerVonMises = rankTest("cramer_von_mises", "Cramér-von Mises");
export const andersonDarling = rankTest("anderson_darling", "Anderson-Darling");

export const mannWhitney = defineValidator({
  ...common,
  name: "mann_whitney",
  description: "Fails when the two-sided Mann-Whitney U test finds the numbers shifted from the reference's.",
  options: () => z.object({ ...sideOptions(), alpha: alphaOption() }),
  judge: (samples, context) => judgeRanks("mann_whitney", samples, context),
});

const distanceOptions = (method: RankMethod) =>
  z.object({
    ...sideOptions(),
    threshold: thresholdOption(Number(RANK_METHODS[method].threshold), "The greatest distance."),
    normalize: flag(true, "Divides the values by the reference's standard deviation first."),
  });

export const wassersteinDrift = defineValidator({
  ...common,
  name: "wasserstein_drift",
  aliases: ["wasserstein"],
  description: "Fails when the earth mover's distance from the reference tops the threshold.",
  options: () => distanceOptions("wasserstein_drift"),
  judge: (samples, context) =>
    judgeRanks("wasserstein_drift", samples, context, (pooled) => ({
      score: wasserstein(pooled, context.options.normalize),
    })),
});

export const energyDistance = defineValidator({
  ...common,
  name: "energy_distance",
  description: "Fails when the energy distance from the reference, √(2∫(F − G)²), tops the threshold.",
  options: () => distanceOptions("energy_distance"),
  judge: (samples, context) =>
    judgeRanks("energy_distance", samples, context, (pooled) => ({ score: energy(pooled, context.options.normalize) })),
});
