import { defineValidator, type Expr, expr, type Row, z } from "@truthound/core";
import { figureOf } from "../shared/examples.ts";
import { countsOfCounts, frequenciesOf, sumOf } from "../shared/frequencies.ts";
import { boundsOf, flag, role, share } from "../shared/options.ts";
import { isCounted, judgeNumber, tidy } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const table = { size: ["M", "M", "S", "L"], sold: ["yes", "yes", "no", "no"] };

function bitsOf(counts: readonly Row[]): number {
  const { levels, total } = frequenciesOf(counts);
  return total
    ? sumOf(levels, ({ count, values }) => ((values * count) / total) * Math.log2(total / count))
    : Number.NaN;
}

export const entropy = defineValidator({
  name: "entropy",
  category: "profiling",
  description: "Fails when the Shannon entropy of the values is out of bounds.",
  perColumn: {},
  options: () =>
    boundsOf(z.number().min(0)).safeExtend({
      normalize: flag(false, "Scales it from bits to 0 to 1, where 1 means that the values seen are equally common."),
    }),
  needs: ({ column }) => ({ counts: countsOfCounts([column]) }),
  judge({ counts }, { options }) {
    const most = options.normalize ? Math.log2(Math.max(frequenciesOf(counts).distinct, 2)) : 1;
    return judgeNumber(say("entropy", { normalize: options.normalize }), tidy(bitsOf(counts) / most), options);
  },
  examples: figureOf(table, { column: "size" }, 1.5),
});

export const informationGain = defineValidator({
  name: "information_gain",
  aliases: ["mutual_information"],
  category: "profiling",
  description:
    "Fails when the bits that a column reveals about the target are out of bounds. Each distinct value is a category.",
  perColumn: { picks: ({ name }, { targetColumn }) => name !== targetColumn },
  options: () => boundsOf(z.number().min(0)).safeExtend({ targetColumn: role("The column to be predicted.") }),
  needs({ column, options, resolve }) {
    const target = resolve(options.targetColumn);
    const counts = (...by: Expr[]) => countsOfCounts(by, expr.and(isCounted(column), isCounted(target)));
    return { own: counts(column), target: counts(target), joint: counts(column, target) };
  },
  judge: ({ own, target, joint }, { options }) =>
    judgeNumber(
      say("informationGain", { target: options.targetColumn }),
      tidy(Math.max(bitsOf(own) + bitsOf(target) - bitsOf(joint), 0)),
      options,
    ),
  examples: figureOf(table, { column: "size", targetColumn: "sold" }, 1),
});

export const distributionShape = defineValidator({
  name: "distribution_shape",
  category: "profiling",
  description:
    "Fails when the Gini coefficient of the value counts is out of bounds. 0 means that all are equally common.",
  perColumn: {},
  options: () => boundsOf(share()),
  needs: ({ column }) => ({ counts: countsOfCounts([column]) }),
  judge({ counts }, { options }) {
    const { levels, distinct, total } = frequenciesOf(counts);
    // Over all pairs, a count is added once for each rarer value and taken away once for each commoner one.
    let [commoner, gaps] = [0, 0];
    for (const { count, values } of levels) {
      gaps += count * values * (distinct - values - 2 * commoner);
      commoner += values;
    }
    return judgeNumber(say("gini"), gaps / (distinct * total), options);
  },
  examples: figureOf(table, { column: "size" }, 1 / 6),
});
