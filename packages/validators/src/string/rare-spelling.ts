import { defineValidator, z } from "@truthound/core";
import { say } from "../shared/dirt-messages.ts";
import { findMisspellings } from "../shared/spelling.ts";
import { valueCounts } from "../shared/value-counts.ts";

const times = (count: number, text: string): string[] => Array(count).fill(text);

export const rareSpelling = defineValidator({
  name: "rare_spelling",
  category: "string",
  description: "Fails when a value is spelt almost like a far commoner one. Values that differ only in digits pass.",
  perColumn: { accepts: ["string"] },
  options: () =>
    z.object({
      threshold: z.number().gt(0).max(1).default(0.8).describe("The edit similarity from which two values are alike."),
      ratio: z.number().gt(1).default(20).describe("How many times as common the other value must be."),
      ignoreCase: z.boolean().default(false).describe("A change of case costs nothing, so PAID is a spelling of paid."),
      allow: z.array(z.string()).readonly().default([]).describe("Rare values that are known to be right."),
    }),
  needs: ({ column, options }) => ({ misspelt: valueCounts(column, (counts) => findMisspellings(counts, options)) }),
  rows({ options }) {
    const allowed = new Set(options.allow);
    return {
      problem: say("misspelt"),
      test: ([text], { misspelt }) => !misspelt.has(String(text)) || allowed.has(String(text)),
      suggestion: { value: ([text], { misspelt }) => misspelt.get(String(text)) ?? null },
    };
  },
  examples: {
    pass: [{ table: { room: [...times(20, "Room 101"), "Room 102", "Cellar"] }, options: { column: "room" } }],
    fail: [
      { table: { city: [...times(20, "London"), "Londn", "Leeds"] }, options: { column: "city" }, unexpectedCount: 1 },
      {
        table: { status: [...times(3, "paid"), "PAID", "pain"] },
        options: { column: "status", ratio: 3, ignoreCase: true },
        unexpectedCount: 1,
      },
    ],
  },
});
