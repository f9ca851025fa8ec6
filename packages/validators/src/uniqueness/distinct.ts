import { defineValidator, type Expr, expr, type Scalar, type Value, z } from "@truthound/core";
import { figureOf } from "../shared/examples.ts";
import { countEach } from "../shared/frequencies.ts";
import { boundsOf, share, shown, values } from "../shared/options.ts";
import { judgeNumber, verdictOf } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const table = { size: ["S", "M", "M", "m", null] };

export const uniqueRatio = defineValidator({
  name: "unique_ratio",
  aliases: ["uniqueness_ratio"],
  category: "uniqueness",
  description: "Fails when the count of distinct values over that of non-null values is out of bounds.",
  perColumn: {},
  options: () => boundsOf(share()),
  needs: ({ column }) => ({ distinct: expr.countDistinct(column), present: expr.count(expr.isNotNull(column)) }),
  judge: ({ distinct, present }, { options }) =>
    judgeNumber(say("distinctShare"), Number(distinct) / Number(present), options),
  examples: figureOf(table, { column: "size" }, 0.75),
});

export const distinctCount = defineValidator({
  name: "distinct_count",
  aliases: ["distinct_count_between"],
  category: "uniqueness",
  description: "Fails when the number of distinct non-null values is out of bounds.",
  perColumn: {},
  options: () => boundsOf(z.number().min(0)),
  needs: ({ column }) => ({ distinct: expr.countDistinct(column) }),
  judge: ({ distinct }, { options }) => judgeNumber(say("distinctCount"), Number(distinct), options),
  examples: figureOf(table, { column: "size" }, 3),
});

function judgeSet(counts: Readonly<Record<string, Value>>, listed: readonly Scalar[]) {
  const missing = listed.filter((value, i) => value !== null && Number(counts[i]) === 0).map(shown);
  const unlistedCount = Number(counts.unlisted ?? 0);
  const seen = missing.length > 0 ? say("neverSeen", { values: missing }) : say("allSeen");
  if (unlistedCount > 0)
    return verdictOf(false, say("unlisted", { seen, count: unlistedCount }), { missing, unlistedCount });
  return verdictOf(missing.length === 0, seen, { missing });
}

export const distinctValuesEqualSet = defineValidator({
  name: "distinct_values_equal_set",
  category: "uniqueness",
  description: "Fails when the non-null values seen are not exactly the listed ones.",
  perColumn: {},
  options: () => z.object({ values: values("The values that must occur, and the only ones that may.") }),
  needs: ({ column, options }): Record<string, Expr> => ({
    ...countEach(column, options.values),
    unlisted: expr.filtered(expr.countDistinct(column), expr.not(expr.isIn(column, options.values))),
  }),
  judge: (counts, { options }) => judgeSet(counts, options.values),
  examples: {
    pass: [{ table, options: { column: "size", values: ["m", "M", "S"] } }],
    fail: [
      { table, options: { column: "size", values: ["S", "M"] } },
      { table, options: { column: "size", values: ["S", "M", "m", "L"] } },
    ],
  },
});

export const distinctValuesContainSet = defineValidator({
  name: "distinct_values_contain_set",
  category: "uniqueness",
  description: "Fails when a listed value never occurs.",
  perColumn: {},
  options: () => z.object({ values: values("The values that must occur.") }),
  needs: ({ column, options }) => countEach(column, options.values),
  judge: (counts, { options }) => judgeSet(counts, options.values),
  examples: {
    pass: [{ table, options: { column: "size", values: ["S", "M"] } }],
    fail: [{ table, options: { column: "size", values: ["S", "L"] } }],
  },
});
