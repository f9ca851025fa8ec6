import { defineValidator, type Expr, expr, z } from "@truthound/core";
import { figureOf } from "../shared/examples.ts";
import { countEach, countsOfCounts, type Frequencies, frequenciesOf } from "../shared/frequencies.ts";
import { boundsOf, share, shown, values } from "../shared/options.ts";
import { isCounted, judgeNumber, verdictOf } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const table = { size: ["M", "M", "M", "M", "M", "S", "S", "L", null] };

function topShare({ levels, total }: Frequencies, top: number): number {
  let [rows, places] = [0, top];
  for (const level of levels) {
    const taken = Math.min(places, level.values);
    rows += taken * level.count;
    places -= taken;
  }
  return rows / total;
}

export const constantColumn = defineValidator({
  name: "constant_column",
  category: "profiling",
  description: "Fails when one value holds at least that share of two or more values.",
  perColumn: {},
  options: () =>
    z.object({ threshold: share().default(1).describe("The share at which a column counts as constant.") }),
  needs: ({ column }) => ({ counts: countsOfCounts([column]) }),
  judge({ counts }, { options }) {
    const frequencies = frequenciesOf(counts);
    if (frequencies.total < 2) return verdictOf(true, say("tooFewToVary"));
    return judgeNumber(say("topShare", { top: 1 }), topShare(frequencies, 1), {
      max: options.threshold,
      strictMax: true,
    });
  },
  examples: {
    pass: [{ table, options: { column: "size" }, observedValue: 0.625 }],
    fail: [
      { table: { size: ["M", "M", null] }, options: { column: "size" }, observedValue: 1 },
      { table, options: { column: "size", threshold: 0.625 } },
    ],
  },
});

export const topValueShare = defineValidator({
  name: "top_value_share",
  category: "profiling",
  description: "Fails when the joint share of the commonest values is out of bounds.",
  perColumn: {},
  options: () =>
    boundsOf(share()).safeExtend({ top: z.int().min(1).default(1).describe("How many values to add up.") }),
  needs: ({ column }) => ({ counts: countsOfCounts([column]) }),
  judge: ({ counts }, { options }) =>
    judgeNumber(say("topShare", { top: options.top }), topShare(frequenciesOf(counts), options.top), options),
  examples: figureOf(table, { column: "size", top: 2 }, 0.875),
});

export const valueFrequency = defineValidator({
  name: "value_frequency",
  category: "profiling",
  description: "Fails when any listed value's share of the non-null values is out of bounds.",
  perColumn: {},
  options: () =>
    boundsOf(share()).safeExtend({
      values: values("Each is held to the bounds on its own.").refine(
        (given) => given.length > 0 && !given.includes(null),
        "list at least one value, and no null.",
      ),
    }),
  needs: ({ column, options }): Record<string, Expr> => ({
    ...countEach(column, options.values),
    total: expr.count(isCounted(column)),
  }),
  judge(counts, { options }) {
    const verdicts = options.values.map((value, i) =>
      judgeNumber(say("shareOf", { value: [shown(value)] }), Number(counts[i]) / Number(counts.total), options),
    );
    return verdicts.find(({ status }) => status === "failed") ?? verdicts[0];
  },
  examples: figureOf(table, { column: "size", values: ["S"] }, 0.25),
});

export const rareCategory = defineValidator({
  name: "rare_category",
  category: "profiling",
  description: "Fails when a value's share of the non-null values is too small. Every row with that value counts.",
  perColumn: {},
  options: () => z.object({ min: share().default(0.01).describe("The smallest share that a value may have.") }),
  rows({ column, options: { min } }) {
    const counted = expr.count(isCounted(column));
    return {
      problem: say("rare", { min }),
      applies: isCounted(column),
      fails: expr.lt(expr.divide(expr.over(counted, [column]), expr.over(counted)), min),
    };
  },
  examples: {
    pass: [{ table, options: { column: "size", min: 0.125 } }],
    fail: [{ table, options: { column: "size", min: 0.3 }, unexpectedCount: 3 }],
  },
});
