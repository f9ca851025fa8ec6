import {
  defineValidator,
  type Expr,
  expr,
  type Row,
  type TableContext,
  tallies,
  type Verdict,
  z,
} from "@truthound/core";
import { NUMERIC_KINDS } from "@truthound/core/internal";
import { countsOfCounts, frequenciesOf, sumOf } from "../shared/frequencies.ts";
import { common } from "../shared/messages.ts";
import { momentNeeds, shapeOf } from "../shared/moments.ts";
import { share } from "../shared/options.ts";
import { isCounted, judgeNumber, tooFew, verdictOf } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const alphaOption = () => z.number().gt(0).lt(1).default(0.05).describe("The significance level.");

/** Most runs of this category need no distribution. */
const load = () => import("@truthound/stats/internal");

function judgeTest(
  test: string,
  statistic: number,
  freedom: number,
  { options: { alpha }, loaded }: TableContext<{ alpha: number }, Awaited<ReturnType<typeof load>>>,
): Verdict {
  const pValue = loaded.chiSquareTail(statistic, freedom);
  const [shownStatistic, p] = [statistic, pValue].map((figure) => Number(figure.toPrecision(4)));
  return {
    ...verdictOf(pValue >= alpha, say("fit", { test, statistic: shownStatistic, p, alpha }), statistic),
    pValue,
  };
}

const misfit = (seen: number, expected: number): number => (seen === expected ? 0 : (seen - expected) ** 2 / expected);

/** Each row holds a value's place among the shares, or -1, and its count. */
function misfitOfShares(rows: readonly Row[], shares: readonly number[]): number {
  const counts = new Map(rows.map(([place, count]) => [Number(place), Number(count)]));
  const scale = sumOf([...counts.values()], Number) / sumOf(shares, Number);
  return sumOf([-1, ...shares.keys()], (place) => misfit(counts.get(place) ?? 0, (shares[place] ?? 0) * scale));
}

const repeated = <T>(counts: readonly (readonly [T, number])[]): T[] =>
  counts.flatMap(([value, count]) => new Array<T>(count).fill(value));

const tosses = {
  side: repeated([
    ["heads", 30],
    ["tails", 10],
  ]),
};

export const chiSquare = defineValidator({
  name: "chi_square",
  category: "distribution",
  description: "Fails when a goodness-of-fit test rejects the shares. A value that has no share rejects them outright.",
  perColumn: {},
  options: () =>
    z.object({
      shares: z
        .union([
          z.literal("equal"),
          z
            .record(z.string(), share())
            .refine(
              (shares) => Math.abs(sumOf(Object.values(shares), Number) - 1) < 0.0101,
              "the shares must add up to 1.",
            ),
        ])
        .default("equal")
        .describe("Each value's expected share, or equal shares for the values seen."),
      alpha: alphaOption(),
    }),
  load,
  needs({ column, options: { shares } }) {
    if (shares === "equal") return { counts: countsOfCounts([column]) };
    const places = Object.keys(shares).map((value, place) => [expr.isIn(column, [value]), place] as const);
    return { counts: tallies({ by: [expr.caseWhen(places, -1)], where: isCounted(column) }) };
  },
  judge({ counts }, context) {
    const { shares } = context.options;
    if (counts.length === 0) return tooFew(0, 2);
    if (shares !== "equal") {
      const expected = Object.values(shares);
      const freedom = Math.max(expected.filter(Boolean).length - 1, 1);
      return judgeTest("χ²", misfitOfShares(counts, expected), freedom, context);
    }
    const { levels, distinct, total } = frequenciesOf(counts);
    if (distinct < 2) return { status: "skipped", message: common("constant") };
    const statistic = sumOf(levels, ({ count, values }) => values * misfit(count, total / distinct));
    return judgeTest("χ²", statistic, distinct - 1, context);
  },
  examples: {
    pass: [{ table: tosses, options: { column: "side", shares: { heads: 0.75, tails: 0.25 } }, observedValue: 0 }],
    fail: [{ table: tosses, options: { column: "side" }, observedValue: 10 }],
  },
});

const NORMALITY_NEEDS = 20;

export const normality = defineValidator({
  name: "normality",
  category: "distribution",
  description: "Fails when the D'Agostino-Pearson test rejects a normal distribution. It needs 20 values.",
  perColumn: { accepts: NUMERIC_KINDS },
  options: () => z.object({ alpha: alphaOption() }),
  load,
  needs: ({ column }) => ({ ...momentNeeds(column), mean: expr.isFiniteNumber(expr.mean(column)) }),
  judge(moments, context) {
    const { count, skewness, kurtosis } = shapeOf(moments);
    if (count < NORMALITY_NEEDS) return tooFew(count, NORMALITY_NEEDS);
    if (moments.mean && !moments.varies) return { status: "skipped", message: common("constant") };
    const statistic = context.loaded.omnibusStatistic(count, skewness, kurtosis);
    // No normal distribution gives an infinite value.
    return judgeTest("D'Agostino-Pearson", Number.isNaN(statistic) ? Number.POSITIVE_INFINITY : statistic, 2, context);
  },
  examples: {
    pass: [
      {
        table: {
          x: repeated([
            [1, 2],
            [2, 6],
            [3, 9],
            [4, 5],
            [5, 2],
          ]),
        },
        options: { column: "x" },
      },
    ],
    fail: [
      {
        table: {
          x: repeated([
            [1, 18],
            [2, 4],
            [40, 2],
          ]),
        },
        options: { column: "x" },
      },
    ],
  },
});

const BENFORD_NEEDS = 300;
const DIGITS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
/** Lifts a number such as 0.3, whose logarithm rounds down, back over its boundary. */
const LOGARITHM_ERROR = 1e-13;

function firstDigit(column: Expr): Expr {
  const logarithm = expr.add(expr.divide(expr.ln(expr.abs(expr.asFloat(column))), Math.LN10), LOGARITHM_ERROR);
  const mantissa = expr.subtract(logarithm, expr.floor(logarithm));
  return expr.caseWhen(
    DIGITS.slice(0, -1).map((digit) => [expr.lt(mantissa, Math.log10(digit + 1)), digit]),
    9,
  );
}

const amounts = (amountOf: (i: number) => number): { amount: number[] } => ({
  amount: Array.from({ length: BENFORD_NEEDS }, (_, i) => amountOf(i)),
});

export const benford = defineValidator({
  name: "benford",
  category: "distribution",
  description:
    "Fails when the shares of first digits are further from Benford's law, on average, than the threshold. It needs 300 values other than zero.",
  perColumn: { accepts: NUMERIC_KINDS },
  options: () => z.object({ threshold: share().default(0.015).describe("The largest mean absolute gap.") }),
  needs: ({ column }) => ({
    digits: tallies({ by: [firstDigit(column)], where: expr.and(expr.isFiniteNumber(column), expr.ne(column, 0)) }),
  }),
  judge({ digits }, { options }) {
    const counts = new Map(digits.map(([digit, count]) => [Number(digit), Number(count)]));
    const total = sumOf([...counts.values()], Number);
    if (total < BENFORD_NEEDS) return tooFew(total, BENFORD_NEEDS);
    const gaps = sumOf(DIGITS, (digit) => Math.abs((counts.get(digit) ?? 0) / total - Math.log10(1 + 1 / digit)));
    return judgeNumber(say("benfordGap"), gaps / DIGITS.length, { max: options.threshold });
  },
  examples: {
    pass: [{ table: amounts((i) => Math.round(10 ** (2 + i / 100))), options: { column: "amount" } }],
    fail: [{ table: amounts((i) => 100 + 3 * i), options: { column: "amount" } }],
  },
});
