import { defineValidator, type Expr, expr, option, type TableContext, z } from "@truthound/core";
import { formatExact, parseExact } from "@truthound/core/internal";
import { referenceOption } from "../shared/link.ts";
import { holds, natureOf, relationOptions, toleranceOption } from "../shared/relation.ts";
import { say } from "./messages.ts";

const ledger = { amount: [0.1, 0.2, 5] };

export const crossTableRowCount = defineValidator({
  name: "cross_table_row_count",
  aliases: ["table_row_count_compare", "cross_table_row_count_factor"],
  category: "cross-table",
  description: "Fails when the number of rows is not in the given relation to that of the reference, times a factor.",
  options: () =>
    z.object({
      reference: referenceOption(),
      factor: z.number().min(0).default(1).describe("What to multiply the reference's count by."),
      ...relationOptions(),
    }),
  needs: ({ options, reference }) => ({
    own: expr.count(),
    theirs: reference(options.reference).measure(expr.count()),
  }),
  judge({ own, theirs }, { options: { operator, factor, tolerance, reference } }) {
    const { digits = 1n, scale = 0 } = parseExact(factor) ?? {};
    const target = formatExact({ digits: digits * BigInt(Number(theirs)), scale });
    return {
      status: holds(own, operator, target, tolerance, "exact") ? "passed" : "failed",
      observedValue: own,
      message: say("rowCount", { own, theirs, operator, target: Number(target), reference: reference.toJSON() }),
    };
  },
  examples: {
    pass: [
      {
        table: { id: [1, 2, 3, 4, 5] },
        sources: { ledger },
        options: { reference: "ledger", factor: 2, tolerance: "20%" },
        observedValue: 5,
      },
    ],
    fail: [
      {
        table: { id: [1, 2] },
        sources: { ledger },
        options: { reference: "ledger", operator: ">=" },
        observedValue: 2,
      },
    ],
  },
});

const METRICS = {
  sum: expr.sum,
  mean: expr.mean,
  median: (column: Expr) => expr.quantile(column, 0.5),
  std: expr.std,
  min: expr.min,
  max: expr.max,
  count: (column: Expr) => expr.count(expr.isNotNull(column)),
  distinct_count: expr.countDistinct,
};

const aggregateOptions = z.object({
  column: option.column().describe("The column to measure."),
  reference: referenceOption(),
  referenceColumn: option.column().optional().describe("The column in the reference. Default: the same name."),
  metric: z
    .enum(Object.keys(METRICS) as (keyof typeof METRICS)[])
    .default("sum")
    .describe("What to compare."),
  tolerance: toleranceOption(),
});

function bothFigures({ options, resolve, reference }: TableContext<z.output<typeof aggregateOptions>>) {
  const { column, referenceColumn = column, metric } = options;
  const other = reference(options.reference);
  return {
    own: METRICS[metric](resolve(column)),
    theirs: other.measure(METRICS[metric](other.resolve(referenceColumn))),
  };
}

export const crossTableAggregate = defineValidator({
  name: "cross_table_aggregate",
  category: "cross-table",
  description: "Fails when a column's sum, or another metric, differs from the reference's.",
  options: aggregateOptions,
  needs: bothFigures,
  judge({ own, theirs }, context) {
    const { metric, tolerance, reference } = context.options;
    const figures = bothFigures(context);
    return {
      status: holds(own, "=", theirs, tolerance, natureOf(figures.own, figures.theirs.need)) ? "passed" : "failed",
      observedValue: own,
      message: say("aggregate", { metric, own, theirs, reference: reference.toJSON() }),
    };
  },
  examples: {
    pass: [
      {
        table: { paid: [0.3, 5] },
        sources: { ledger },
        options: { column: "paid", reference: "ledger", referenceColumn: "amount" },
        observedValue: 5.3,
      },
    ],
    fail: [
      {
        table: { amount: [1, 4] },
        sources: { ledger },
        options: { column: "amount", reference: "ledger", metric: "max", tolerance: 0.5 },
        observedValue: 4,
      },
    ],
  },
});
