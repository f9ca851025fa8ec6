import { defineValidator, expr, tallies, z } from "@truthound/core";
import { goodAndBad } from "../shared/examples.ts";
import { shown, values } from "../shared/options.ts";
import { isCounted, orderable, verdictOf } from "../shared/statistic.ts";
import { say } from "./messages.ts";

export const inSet = defineValidator({
  name: "in_set",
  aliases: ["accepted_values", "distinct_values_in_set"],
  category: "distribution",
  description: "Fails when a value is not listed. Text must match exactly, in case and spaces too.",
  perColumn: {},
  options: () => z.object({ values: values("The allowed values.") }),
  rows: ({ column, options }) => ({
    problem: say(options.values.length > 0 ? "notAmong" : "notAmongNone", { values: options.values.map(shown) }),
    fails: expr.not(expr.isIn(column, options.values)),
  }),
  examples: goodAndBad(["paid", "new"], ["PAID", "paid "], { values: ["new", "paid"] }),
});

export const notInSet = defineValidator({
  name: "not_in_set",
  category: "distribution",
  description: "Fails when a value is listed.",
  perColumn: {},
  options: () => z.object({ values: values("The barred values.") }),
  rows: ({ column, options }) => ({
    problem: say("among", { values: options.values.map(shown) }),
    fails: expr.isIn(column, options.values),
  }),
  examples: goodAndBad(["Ada", "TEST"], ["test"], { values: ["test", "demo"] }),
});

const table = { size: ["M", "M", "M", "S", "S", "L", null] };

export const mostCommonValue = defineValidator({
  name: "most_common_value",
  category: "distribution",
  description: "Fails when one of the commonest values is not listed.",
  perColumn: {},
  options: () =>
    z.object({
      values: values("The values that may be the commonest."),
      top: z.int().min(1).default(1).describe("How many of the commonest values to look at."),
      ties: z
        .enum(["all", "any", "none"])
        .default("all")
        .describe("Of values that tie for the last place: all must be listed, any one, or there may be none."),
    }),
  needs: ({ column, options }) => ({
    levels: tallies({
      by: [orderable(column), expr.isIn(column, options.values)],
      where: isCounted(column),
      regroup: (count, value = count, listed = count) => ({
        by: [count, listed],
        each: [expr.count(), expr.min(value)],
      }),
    }),
  }),
  judge({ levels }, { options }) {
    const ranked = levels
      .map(([count, listed, values, value = null]) => ({ count: Number(count), listed, values: Number(values), value }))
      .sort((a, b) => b.count - a.count || (Number(a.listed) - Number(b.listed)) * (options.ties === "any" ? -1 : 1));
    if (!ranked[0]) return verdictOf(false, say("noCommonest"), null);
    let seen = 0;
    for (const { count, listed, values: tied, value } of ranked) {
      if (seen >= options.top) break;
      if (!listed) return verdictOf(false, say("unlistedCommonest", { value: [value], count }), value);
      seen += tied;
    }
    if (options.ties === "none" && seen > options.top)
      return verdictOf(false, say("tied", { count: seen }), ranked[0].value);
    return verdictOf(true, say("commonest", { count: seen }), ranked[0].value);
  },
  examples: {
    pass: [{ table, options: { column: "size", values: ["M"] }, observedValue: "M" }],
    fail: [{ table, options: { column: "size", values: ["M", "L"], top: 2 }, observedValue: "S" }],
  },
});
