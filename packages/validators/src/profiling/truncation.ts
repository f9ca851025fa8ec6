import { defineValidator, expr, tallies, z } from "@truthound/core";
import { sumOf } from "../shared/frequencies.ts";
import { share, TEXT } from "../shared/options.ts";
import { verdictOf } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const PILE_UP = 5;

export const truncation = defineValidator({
  name: "truncation",
  category: "profiling",
  description:
    "Fails when lengths vary, yet over that share of the distinct values, and five times as many as are one shorter, have the greatest length.",
  perColumn: TEXT,
  options: () =>
    z.object({
      threshold: share().default(0.05).describe("The share of distinct values at the greatest length."),
    }),
  needs: ({ column }) => ({
    lengths: tallies({
      by: [column],
      where: expr.isNotNull(column),
      regroup: (_count, text = column) => ({ by: [expr.length(text)], each: [expr.count()] }),
    }),
  }),
  judge({ lengths }, { options }) {
    const counts = new Map(lengths.map(([length, count]) => [Number(length), Number(count)]));
    if (counts.size < 2) return verdictOf(true, say("oneLength"));
    const length = [...counts.keys()].reduce((a, b) => Math.max(a, b));
    const [longest = 0, shorter = 0] = [counts.get(length), counts.get(length - 1)];
    const total = sumOf([...counts.values()], Number);
    const piledUp = longest / total > options.threshold && longest >= PILE_UP * shorter;
    return verdictOf(
      !piledUp,
      say("longest", { longest, total, share: longest / total, length, shorter }),
      longest / total,
    );
  },
  examples: {
    pass: [{ table: { city: ["Oslo", "Paris", "Berlin", "Madrid"] }, options: { column: "city" } }],
    fail: [
      {
        table: { city: ["Oslo", "Paris", "Amster", "Stockh", "Copenh", "Bruxel", "Helsin"] },
        options: { column: "city" },
        observedValue: 5 / 7,
      },
    ],
  },
});
