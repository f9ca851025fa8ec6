import {
  defineValidator,
  type Expr,
  expr,
  option,
  type Row,
  type TableContext,
  tallies,
  type Value,
  z,
} from "@truthound/core";
import { rowKey, toList } from "@truthound/core/internal";
import { say } from "../shared/dirt-messages.ts";

interface Vote {
  /** Each holds the left values, a right value and its count. */
  readonly rows: Row[];
  cast: number;
  most: number;
  /** Null on a tie. */
  winner: Value;
}

const leftKey = (left: Row): Value =>
  left.length === 1 && typeof left[0] !== "object" ? (left[0] ?? null) : rowKey(left);

function countVotes(conflicts: readonly Row[]): Map<Value, Vote> {
  const votes = new Map<Value, Vote>();
  for (const row of conflicts) {
    const [key, right = null, count] = [leftKey(row.slice(0, -2)), row.at(-2), Number(row.at(-1))];
    const vote = votes.get(key) ?? { rows: [], cast: 0, most: 0, winner: null };
    votes.set(key, vote);
    vote.rows.push(row);
    if (right === null) continue;
    vote.cast += count;
    if (count >= vote.most) [vote.winner, vote.most] = [count > vote.most ? right : null, count];
  }
  return votes;
}

function rolesOf({
  options,
  resolve,
}: TableContext<{ left: string | readonly string[]; right: string; missing: boolean }>): {
  left: Expr[];
  right: Expr;
  applies: Expr;
} {
  const [left, right] = [toList(options.left).map(resolve), resolve(options.right)];
  return { left, right, applies: expr.and(...[...left, ...(options.missing ? [] : [right])].map(expr.isNotNull)) };
}

export const functionalDependency = defineValidator({
  name: "functional_dependency",
  category: "multi-column",
  description:
    "Fails when one left value has several right values. The rows off the commonest one count, or all on a tie.",
  options: () =>
    z.object({
      left: z
        .union([option.column(), option.columns()], { error: "expected a column or a list of columns." })
        .describe("The column or columns that decide."),
      right: option.column().describe("The column that they decide."),
      threshold: z
        .number()
        .min(0)
        .max(1)
        .default(0)
        .describe("Judges only the left values whose commonest right value has at least this share."),
      missing: z.boolean().default(false).describe("A null also fails, where other rows have a right value."),
    }),
  needs(context) {
    const { left, right, applies } = rolesOf(context);
    return {
      // Only the left values that have several right ones leave the engine.
      conflicts: tallies({
        by: [...left, right],
        where: applies,
        regroup: (count, ...values) => ({
          where: expr.gt(expr.over(expr.count(), values.slice(0, -1)), 1),
          by: values,
          each: [expr.max(count)],
        }),
      }),
    };
  },
  rows(context) {
    const { left, right, applies } = rolesOf(context);
    const { options } = context;
    const counted = new WeakMap<readonly Row[], Map<Value, Vote>>();
    const votesOf = (conflicts: readonly Row[]): Map<Value, Vote> =>
      counted.get(conflicts) ?? (counted.set(conflicts, countVotes(conflicts)).get(conflicts) as Map<Value, Vote>);
    return {
      problem: say("outvoted", { right: options.right, left: toList(options.left).join(", ") }),
      values: [...left, right],
      blames: right,
      applies,
      failingValues: ({ conflicts }) =>
        [...votesOf(conflicts).values()]
          .filter(({ most, cast }) => most / cast >= options.threshold)
          .flatMap(({ rows, winner }) => rows.filter((row) => winner === null || !Object.is(row.at(-2), winner))),
      suggestion: { value: (row, { conflicts }) => votesOf(conflicts).get(leftKey(row.slice(0, -1)))?.winner ?? null },
    };
  },
  examples: {
    pass: [
      { table: { zip: [1, 1, 2, 2], city: ["Bern", "Bern", "Rome", null] }, options: { left: "zip", right: "city" } },
    ],
    fail: [
      {
        table: { zip: [1, 1, 1, 2, 2], city: ["Bern", "Bern", "Berne", "Rome", "Oslo"] },
        options: { left: "zip", right: "city" },
        unexpectedCount: 3,
      },
      {
        table: { zip: [1, 1, 2, 2, 3], city: ["Bern", null, "Rome", "Oslo", null] },
        options: { left: ["zip"], right: "city", threshold: 0.6, missing: true },
        unexpectedCount: 1,
      },
    ],
  },
});
