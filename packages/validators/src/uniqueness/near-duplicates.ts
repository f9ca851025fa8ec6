import { batches, defineValidator, expr, option, z } from "@truthound/core";
import { goodAndBad, goodAndBadRows } from "../shared/examples.ts";
import { TEXT } from "../shared/options.ts";
import { valueCounts } from "../shared/value-counts.ts";
import { say } from "./messages.ts";
import { findSimilarRows } from "./similar-rows.ts";

/** Only the accents of Latin, Greek and Cyrillic go: in other scripts a mark makes another word. */
const fold = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toUpperCase()
    .toLowerCase()
    .replace(/\s+/g, " ")
    .trim();

export const normalizedUnique = defineValidator({
  name: "normalized_unique",
  category: "uniqueness",
  description: "Fails when values repeat once case, accents and spacing are folded.",
  perColumn: TEXT,
  needs: ({ column }) => ({ counts: valueCounts(column, (counts) => counts, fold) }),
  rows: () => ({
    problem: say("notUniqueFolded"),
    test: ([text], { counts }) => counts.get(fold(String(text))) === 1,
  }),
  examples: goodAndBad(["José Díaz", "Josef Diaz"], ["José Díaz", " jose  DIAZ", "Straße", "STRASSE"]),
});

export const fuzzyDuplicate = defineValidator({
  name: "fuzzy_duplicate",
  category: "uniqueness",
  description:
    "Fails when two unequal rows reach a mean edit similarity. Both count, and a row with a null is skipped.",
  options: () =>
    z.object({
      columns: option.columns().describe("The text columns to compare."),
      threshold: z.number().gt(0).max(1).default(0.9).describe("1 less the edit distance over the longer length."),
    }),
  needs({ options, resolve }) {
    const values = options.columns.map(resolve).map(expr.asText);
    const similar = batches({
      values,
      where: expr.and(...values.map(expr.isNotNull)),
      distinct: true,
      start() {
        const rows: string[][] = [];
        return {
          add: (row) => void rows.push(row.map(String)),
          finish: () => new Set(findSimilarRows(rows, options.threshold).map((row) => JSON.stringify(row))),
        };
      },
    });
    return { similar };
  },
  rows: ({ options, resolve }) => ({
    problem: say("similar", { threshold: options.threshold }),
    values: options.columns.map(resolve).map(expr.asText),
    test: (row, { similar }) => !similar.has(JSON.stringify(row)),
  }),
  examples: goodAndBadRows(
    ["name", "city"],
    [
      ["Ada Lovelace", "London"],
      ["Ada Lovelace", "London"],
      ["Alan Turing", "London"],
    ],
    [
      ["Grace Hopper", "Arlington"],
      ["Grace Hoper", "Arlington"],
    ],
    { columns: ["name", "city"] },
  ),
});
