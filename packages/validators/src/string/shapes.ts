import { defineValidator, expr, option, type Value, z } from "@truthound/core";
import { formatValue } from "@truthound/core/internal";
import { say } from "../shared/dirt-messages.ts";
import { shapeOf } from "../shared/shape.ts";
import { valueCounts } from "../shared/value-counts.ts";

function dominantShape(counts: ReadonlyMap<string, number>, threshold: number): string | undefined {
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  return [...counts].find(([, count]) => count / total >= threshold)?.[0];
}

export const patternOutlier = defineValidator({
  name: "pattern_outlier",
  category: "string",
  description: "Fails when one shape covers nearly all values and this value has another. AB-12 has the shape A-9.",
  perColumn: { accepts: ["string"] },
  options: () =>
    z.object({
      threshold: z.number().gt(0.5).max(1).default(0.95).describe("The share of values that one shape must cover."),
    }),
  needs: ({ column, options }) => ({
    usual: valueCounts(column, (counts) => dominantShape(counts, options.threshold), shapeOf),
  }),
  rows: () => ({
    problem: say("misshapen"),
    test: ([text], { usual }) => usual === undefined || shapeOf(String(text)) === usual,
  }),
  examples: {
    pass: [{ table: { sku: ["A-1", "BC-22", "33", "x y"] }, options: { column: "sku" } }],
    fail: [
      {
        table: { sku: ["A-1", "BC-22", "D-333", "E 4"] },
        options: { column: "sku", threshold: 0.75 },
        unexpectedCount: 1,
      },
    ],
  },
});

/** A value with a part too many often holds the right one, as "Mon 6:55 a.m." holds "6:55 a.m.". */
function onlyFittingPart(text: string, pattern: string): Value {
  if (text.length > 200) return null;
  try {
    const [part, ...others] = text.match(new RegExp(`(?<![^\\s(])(?:${pattern})(?![^\\s(),])`, "gu")) ?? [];
    return others.length === 0 && part && part !== text && part.length * 3 >= text.length ? part : null;
  } catch {
    // A pattern that engines take but JavaScript does not only costs the suggestion.
    return null;
  }
}

export const consistentFormat = defineValidator({
  name: "consistent_format",
  category: "string",
  description: "Fails when a value is not written in the column's usual format, which is shown by an example.",
  perColumn: { accepts: ["string"] },
  options: () =>
    z.object({
      pattern: option.pattern().describe("The format, as a regular expression that covers the whole value."),
      example: z.string().describe("A value in that format, for the message."),
    }),
  rows: ({ column, options: { pattern, example } }) => ({
    problem: say("misformatted", { example: formatValue(example) }),
    fails: expr.not(expr.matches(column, pattern, { fullMatch: true })),
    suggestion: { value: ([text]) => onlyFittingPart(String(text), pattern) },
  }),
  examples: {
    pass: [{ table: { runtime: ["90 min"] }, options: { column: "runtime", pattern: "\\d+ min", example: "95 min" } }],
    fail: [
      {
        table: { runtime: ["90 min", "1 hr 30 min", "90"] },
        options: { column: "runtime", pattern: "\\d+ min", example: "95 min" },
        unexpectedCount: 2,
      },
    ],
  },
});
