import { defineValidator, type Expr, expr, option, type Value, z } from "@truthound/core";
import { findNodes, printExpr } from "@truthound/core/engine";
import { labelOf } from "@truthound/core/internal";
import { goodAndBadRows } from "../shared/examples.ts";
import { common } from "../shared/messages.ts";
import { allColumns, chosenColumns } from "../shared/options.ts";
import { verdictOf } from "../shared/statistic.ts";
import { columnsIn } from "./custom-expression.ts";
import { say } from "./messages.ts";

export const conditionalExpression = defineValidator({
  name: "conditional_expression",
  category: "query",
  description: "Fails when the condition is true and the expression is false or null.",
  options: () =>
    z.object({
      condition: option.condition().describe("Which rows the rule is about."),
      expression: option.condition().describe("What must be true of them."),
    }),
  rows({ options, condition }) {
    const [given, holds] = [condition(options.condition), condition(options.expression)];
    return {
      problem: common("breach", { rule: `${options.condition} ⇒ ${options.expression}` }),
      values: columnsIn(expr.and(given, holds)),
      applies: expr.isTrue(given),
      fails: expr.not(expr.isTrue(holds)),
    };
  },
  examples: goodAndBadRows(
    ["status", "paid"],
    [
      ["new", null],
      ["paid", 5],
      [null, 0],
    ],
    [
      ["paid", 0],
      ["paid", null],
    ],
    {
      condition: "status = 'paid'",
      expression: "paid > 0",
    },
  ),
});

const ledger = { debit: [0.1, 0.2, null], credit: [null, null, 0.3] };

export const aggregateExpression = defineValidator({
  name: "aggregate_expression",
  category: "query",
  description: "Fails when a condition over aggregates, such as sum(debit) = sum(credit), is false or null.",
  options: () =>
    z.object({
      expression: option
        .aggregateCondition()
        .describe("Over count, count_if, sum, avg, min, max, stddev, variance, median and quantile."),
    }),
  needs({ options, aggregateCondition }): Record<string, Expr> {
    const holds = aggregateCondition(options.expression);
    return { holds, ...Object.fromEntries(findNodes(holds, "aggregate").map((node) => [printExpr(node), node])) };
  },
  judge({ holds, ...figures }, { options: { expression } }) {
    const listed = Object.entries(figures).map(([name, value]) => `${name} = ${value}`);
    return verdictOf(holds === true, say("aggregate", { holds, expression, figures: listed }), figures);
  },
  examples: {
    pass: [{ table: ledger, options: { expression: "sum(debit) = sum(credit) AND count(*) = 3" } }],
    fail: [{ table: ledger, options: { expression: "count(DISTINCT debit) > 2 OR max(credit) > 1" } }],
  },
});

type Predicate = (row: Readonly<Record<string, Value>>) => boolean;

export const rowLevel = defineValidator({
  name: "row_level",
  category: "query",
  description:
    "Fails when a function returns false for a row. It is given each distinct row once, and a throw is an error.",
  options: () =>
    z.object({
      predicate: z
        .custom<Predicate>(
          (given) => typeof given === "function",
          "expected a function, so this check is made in code.",
        )
        .describe("Takes the row as an object, and returns true or false."),
      columns: allColumns(),
    }),
  rows(context) {
    const values = chosenColumns(context);
    const names = values.map(labelOf);
    return {
      problem: say("rejected"),
      values,
      applies: expr.literal(true),
      test: (row) => context.options.predicate(Object.fromEntries(names.map((name, i) => [name, row[i] ?? null]))),
    };
  },
  examples: goodAndBadRows(
    ["code", "size"],
    [["abc", 3]],
    [
      ["abc", 2],
      [null, 0],
    ],
    {
      predicate: ({ code, size }: Record<string, Value>) => typeof code === "string" && code.length === size,
    },
  ),
});
