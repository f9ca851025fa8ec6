// Whether rows can be told apart by columns that are harmless one by one.
import { defineValidator, type Expr, expr, option, type Row, type TableContext, tallies, z } from "@truthound/core";
import { CALENDAR_KINDS, isNumeric, rowKey } from "@truthound/core/internal";
import { goodAndBadRows } from "../shared/examples.ts";
import { role, share } from "../shared/options.ts";
import { oncePerCheck } from "./detection.ts";
import { distanceFrom } from "./distance.ts";
import { say } from "./messages.ts";

const quasiIdentifiers = () => option.columns().describe("The quasi-identifiers. Null is a value like any other.");
const sensitiveColumn = () => role("The column whose values must not be given away.");

const keysOf = ({ options, resolve }: TableContext<{ columns: readonly string[] }>): Expr[] =>
  options.columns.map(resolve);
const everyRow = () => ({ applies: expr.literal(true), masked: true });

export const kAnonymity = defineValidator({
  name: "k_anonymity",
  category: "privacy",
  description: "Fails when too few rows share a combination of quasi-identifiers. Results mask the values.",
  options: () =>
    z.object({ columns: quasiIdentifiers(), min: z.int().min(1).default(5).describe("The fewest rows: k.") }),
  rows(context) {
    const [values, { min }] = [keysOf(context), context.options];
    return {
      ...everyRow(),
      problem: say("fewRows", { min }),
      values,
      fails: expr.lt(expr.over(expr.count(), values), min),
    };
  },
  examples: goodAndBadRows(
    ["age", "town"],
    [
      [30, "a"],
      [30, "a"],
      [null, "b"],
      [null, "b"],
    ],
    [[30, "b"]],
    {
      columns: ["age", "town"],
      min: 2,
    },
  ),
});

export const lDiversity = defineValidator({
  name: "l_diversity",
  category: "privacy",
  description:
    "Fails when the rows that share their quasi-identifiers have too few distinct sensitive values. Results mask the values.",
  options: () =>
    z.object({
      columns: quasiIdentifiers(),
      sensitiveColumn: sensitiveColumn(),
      min: z.int().min(1).default(2).describe("The fewest distinct values that are not null: l."),
    }),
  rows(context) {
    const [values, { min, sensitiveColumn: name }] = [keysOf(context), context.options];
    const distinct = expr.over(expr.countDistinct(context.resolve(name)), values);
    return { ...everyRow(), problem: say("fewValues", { min }), values, fails: expr.lt(distinct, min) };
  },
  examples: goodAndBadRows(
    ["age", "ward"],
    [
      [30, "x"],
      [30, "y"],
    ],
    [
      [40, "x"],
      [40, "x"],
      [40, null],
    ],
    {
      columns: ["age"],
      sensitiveColumn: "ward",
    },
  ),
});

/** Each row holds the keys, the sensitive value and a count. Gives the keys, the count of rows and the distance. */
function distances(rows: readonly Row[], { type }: Expr): { key: Row; size: number; distance: number }[] {
  const byValue = new Map<unknown, number>();
  for (const row of rows) byValue.set(row.at(-2), (byValue.get(row.at(-2)) ?? 0) + Number(row.at(-1)));
  const order = (a: unknown, b: unknown): number =>
    isNumeric(type) ? Number(a) - Number(b) : String(a) < String(b) ? -1 : 1;
  const sorted = [...byValue].sort(([a], [b]) => order(a, b));
  const ranks = new Map(sorted.map(([value], rank) => [value, rank]));
  const groups = new Map<string, { key: Row; size: number; counts: Map<number, number> }>();
  for (const row of rows) {
    const key = row.slice(0, -2);
    const group = groups.get(rowKey(key)) ?? { key, size: 0, counts: new Map<number, number>() };
    groups.set(rowKey(key), group);
    group.size += Number(row.at(-1));
    group.counts.set(ranks.get(row.at(-2)) ?? 0, Number(row.at(-1)));
  }
  const measure = distanceFrom(
    sorted.map(([, count]) => count),
    isNumeric(type) || CALENDAR_KINDS.includes(type.kind),
  );
  // Rounded, so that a distance that equals the threshold on paper does so here.
  return [...groups.values()].map(({ key, size, counts }) => ({
    key,
    size,
    distance: Number(measure(counts).toFixed(12)),
  }));
}

const isKnown = (column: Expr): Expr =>
  column.type.kind === "float" ? expr.isTrue(expr.eq(column, column)) : expr.isNotNull(column);

export const tCloseness = defineValidator({
  name: "t_closeness",
  category: "privacy",
  description:
    "Fails when the sensitive values of rows that share their quasi-identifiers are too far from the whole table's, by the earth mover's distance. Numbers and dates go by rank. Results mask the values.",
  options: () =>
    z.object({
      columns: quasiIdentifiers(),
      sensitiveColumn: sensitiveColumn(),
      threshold: share().default(0.2).describe("The greatest distance: t."),
    }),
  needs(context) {
    const sensitive = context.resolve(context.options.sensitiveColumn);
    return { counts: tallies({ by: [...keysOf(context), sensitive], where: isKnown(sensitive) }) };
  },
  rows(context) {
    const { threshold, sensitiveColumn: name } = context.options;
    const sensitive = context.resolve(name);
    const groupsOf = oncePerCheck((counts: readonly Row[]) => distances(counts, sensitive));
    return {
      problem: say("farApart", { threshold }),
      values: keysOf(context),
      applies: isKnown(sensitive),
      masked: true,
      failingValues: ({ counts }) =>
        groupsOf(counts)
          .filter(({ distance }) => distance > threshold)
          .map(({ key, size }) => [...key, size]),
      unseen: ({ counts }) => ({
        rows: 0,
        observedValue: groupsOf(counts).reduce((most, { distance }) => Math.max(most, distance), 0),
      }),
    };
  },
  examples: {
    pass: [
      {
        table: { age: [30, 30, 40, 40], ward: ["x", "y", "y", "x"] },
        options: { columns: ["age"], sensitiveColumn: "ward" },
        observedValue: 0,
      },
    ],
    fail: [
      {
        table: { age: [20, 20, 20, 30, 30, 30, 40, 40, 40], pay: [3, 4, 5, 6, 8, 11, 7, 9, 10] },
        options: { columns: ["age"], sensitiveColumn: "pay", threshold: 0.3 },
        unexpectedCount: 3,
        observedValue: 0.375,
      },
    ],
  },
});
