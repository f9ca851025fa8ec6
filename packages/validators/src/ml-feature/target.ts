// How features stand to what is to be predicted.
import { type ColumnContext, defineValidator, type Expr, expr, option, type Value, z } from "@truthound/core";
import { CALENDAR_KINDS, isNumeric, ORDERED_KINDS, requireKind } from "@truthound/core/internal";
import { correlationNeeds, correlationsOf } from "../shared/correlations.ts";
import { countsOfCounts, frequenciesOf } from "../shared/frequencies.ts";
import { CONSTANT, NO_COLUMNS } from "../shared/methods.ts";
import { deviation } from "../shared/moments.ts";
import { role, share } from "../shared/options.ts";
import { isCounted, judgeNumber, tidy, tooFew } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const LEAST_ROWS = 4;
const PLAIN_KINDS = [...ORDERED_KINDS, "boolean" as const];

type Figures = Readonly<Record<string, Value>>;

interface Association {
  readonly measure: string;
  readonly needs: Record<string, Expr>;
  /** NaN where a side is constant. */
  strength(figures: Figures): number;
}

const amountOf = (node: Expr): Expr | undefined =>
  CALENDAR_KINDS.includes(node.type.kind)
    ? expr.asFloat(expr.epochMicroseconds(node))
    : isNumeric(node.type) || node.type.kind === "null"
      ? expr.asFloat(node)
      : undefined;

function correlationRatio(category: Expr, amount: Expr, both: Expr): Association {
  const meanOver = (keys: Expr[]): Expr => expr.over(expr.filtered(expr.mean(amount), both), keys);
  const squares = (gap: Expr): Expr => expr.filtered(expr.sum(expr.multiply(gap, gap)), both);
  return {
    measure: "η",
    needs: {
      classes: expr.filtered(expr.countDistinct(category), both),
      between: squares(expr.subtract(meanOver([category]), meanOver([]))),
      total: squares(deviation(amount, both)),
      varies: expr.lt(expr.filtered(expr.min(amount), both), expr.filtered(expr.max(amount), both)),
    },
    strength: ({ between, total, varies }) => (varies ? Math.sqrt(Number(between) / Number(total)) : Number.NaN),
  };
}

/** With Bergsma's (2013) correction. Summed over the rows, n(a, b) ÷ n(a) n(b) is 1 + χ² ÷ n. */
function cramersV(feature: Expr, target: Expr, both: Expr): Association {
  const rowsWith = (...keys: Expr[]): Expr => expr.asFloat(expr.over(expr.count(both), keys));
  const term = expr.divide(rowsWith(feature, target), expr.multiply(rowsWith(feature), rowsWith(target)));
  return {
    measure: "V",
    needs: {
      classes: expr.filtered(expr.countDistinct(feature), both),
      targets: expr.filtered(expr.countDistinct(target), both),
      terms: expr.filtered(expr.sum(term), both),
    },
    strength(figures) {
      const [n, r, k] = [Number(figures.rows), Number(figures.classes), Number(figures.targets)];
      const phi = Math.max(Number(figures.terms) - 1 - ((r - 1) * (k - 1)) / (n - 1), 0);
      const room = Math.min(...[r, k].map((size) => size - 1 - (size - 1) ** 2 / (n - 1)));
      return room > 0 ? Math.sqrt(phi / room) : Number.NaN;
    },
  };
}

function associationOf({
  column,
  options,
  resolve,
}: ColumnContext<{ targetColumn: string }>): Association & { both: Expr } {
  const target = requireKind(resolve(options.targetColumn), PLAIN_KINDS, "numbers, dates or categories");
  const [x, y] = [amountOf(column), amountOf(target)];
  const both = expr.and(x ? expr.isFiniteNumber(x) : isCounted(column), y ? expr.isFiniteNumber(y) : isCounted(target));
  if (x && y) {
    const strength = (figures: Figures): number => Math.abs(Number(correlationsOf(figures, 2)[0]?.coefficient));
    return { both, measure: "|r|", needs: correlationNeeds([x, y]) as Record<string, Expr>, strength };
  }
  const amount = x ?? y;
  return { both, ...(amount ? correlationRatio(x ? target : column, amount, both) : cramersV(column, target, both)) };
}

const table = {
  churned: ["yes", "no", "yes", "no", "yes", "no"],
  refund: [9, 0, 9, 0, 9, 0],
  reason: ["left", "none", "left", "none", "left", "none"],
  age: [20, 20, 30, 30, 40, 40],
};

export const targetLeakage = defineValidator({
  name: "target_leakage",
  category: "ml-feature",
  description:
    "Fails when a column's association with the target tops the threshold: absolute Pearson between numbers, the correlation ratio between a number and a category, and bias-corrected Cramér's V between categories.",
  perColumn: { accepts: PLAIN_KINDS, picks: ({ name }, { targetColumn }) => name !== targetColumn },
  options: () =>
    z.object({
      targetColumn: role("The column to be predicted."),
      threshold: share().default(0.95).describe("The strongest association."),
    }),
  needs(context): Record<string, Expr> {
    const { needs, both } = associationOf(context);
    return { ...needs, rows: expr.count(both) };
  },
  judge(figures, context) {
    const rows = Number(figures.rows);
    if (rows < LEAST_ROWS) return tooFew(rows, LEAST_ROWS);
    // A name for each row would explain any target.
    if (Number(figures.classes) > rows / 2) return { status: "skipped", message: say("identifier") };
    const { measure, strength } = associationOf(context);
    const found = tidy(Math.min(strength(figures), 1));
    const { targetColumn: target, threshold } = context.options;
    return Number.isNaN(found)
      ? CONSTANT
      : judgeNumber(say("association", { target, measure }), found, { max: threshold });
  },
  examples: {
    pass: [{ table, options: { column: "age", targetColumn: "churned" }, observedValue: 0 }],
    fail: ["refund", "reason"].map((column) => ({
      table,
      options: { column, targetColumn: "churned" },
      observedValue: 1,
    })),
  },
});

export const classBalance = defineValidator({
  name: "class_balance",
  category: "ml-feature",
  description: "Fails when the rarest class's count ÷ the commonest's is under `min`. With one class alone, that is 0.",
  perColumn: { required: true },
  options: () => z.object({ min: share().default(0.1).describe("The least ratio.") }),
  needs: ({ column }) => ({ counts: countsOfCounts([column]) }),
  judge({ counts }, { options }) {
    const { levels, distinct } = frequenciesOf(counts);
    const ratio = distinct === 1 ? 0 : Number(levels.at(-1)?.count) / Number(levels[0]?.count);
    return judgeNumber(say("balance"), ratio, { min: options.min });
  },
  examples: {
    pass: [{ table, options: { column: "churned" }, observedValue: 1 }],
    fail: [{ table: { label: [0, 0, 0, 0, 1] }, options: { column: "label", min: 0.3 }, observedValue: 0.25 }],
  },
});

export const conflictingLabels = defineValidator({
  name: "conflicting_labels",
  category: "ml-feature",
  description: "Fails when rows with equal features have different targets. Among features, null equals null.",
  options: () =>
    z.object({
      targetColumn: role("The column to be predicted."),
      columns: option.columns().optional().describe("The features. Default: all other columns."),
    }),
  rows(context) {
    const { targetColumn, columns = context.schema.map(({ name }) => name) } = context.options;
    const features = [...new Set(columns)].filter((name) => name !== targetColumn).map(context.resolve);
    if (features.length === 0) return NO_COLUMNS;
    const target = context.resolve(targetColumn);
    return {
      problem: say("conflicting", { target: targetColumn }),
      values: [...features, target],
      blames: target,
      applies: expr.isNotNull(target),
      fails: expr.gt(expr.over(expr.countDistinct(target), features), 1),
    };
  },
  examples: {
    pass: [{ table: { x: [1, 1, 1, 2], label: ["a", "a", null, "b"] }, options: { targetColumn: "label" } }],
    fail: [
      { table: { x: [null, null, 2], label: ["a", "b", "b"] }, options: { targetColumn: "label" }, unexpectedCount: 2 },
    ],
  },
});
