import { defineValidator, type Expr, expr, option, type Reference, type Value, type Verdict, z } from "@truthound/core";
import { formatValue, unify } from "@truthound/core/internal";
import { boundOptions, checkBounds, isGiven, isWithin, withinWords } from "../shared/bounds.ts";
import { holds, natureOf, relationOptions, toleranceOption } from "../shared/relation.ts";
import { say } from "./messages.ts";
import { orders, queryOption, refuses } from "./shared.ts";

/** A truth is 1 or 0, as it is in databases that have no booleans. */
function cellOf(result: Reference): Expr {
  const cell = result.resolve(result.schema[0]?.name ?? "");
  return expr.max(
    cell.type.kind === "boolean"
      ? expr.caseWhen([
          [cell, 1],
          [expr.not(cell), 0],
        ])
      : cell,
  );
}

function unlessOneCell(rows: Value, { schema }: Reference): Verdict | undefined {
  return rows === 1 && schema.length === 1
    ? undefined
    : { status: "failed", message: say("notOneCell", { rows, columns: schema.length }) };
}

const revenue = "SELECT SUM(total) FROM data";

export const queryValue = defineValidator({
  name: "query_value",
  aliases: ["query_returns_single_value", "query_aggregate"],
  category: "query",
  description: "Fails when a query does not give exactly one cell, or when its value is off.",
  options: () =>
    z
      .object({
        query: queryOption(),
        ...boundOptions(option.scalar()),
        equals: option.scalar().optional().describe("The exact target."),
        tolerance: toleranceOption(),
      })
      .superRefine((options, context) => {
        const complain = (message: string): void => context.addIssue({ code: "custom", message });
        const bounded = isGiven(options.min) || isGiven(options.max);
        if (options.equals !== undefined) {
          if (bounded) complain('Give "equals", or "min" and "max", not both.');
        } else if (options.tolerance !== undefined) complain('"tolerance" goes with "equals".');
        else if (bounded) checkBounds(options, context);
        else complain('Give "min", "max" or "equals".');
      }),
  refuses,
  needs({ options, reference }) {
    const result = reference(options.query);
    return { rows: result.measure(expr.count()), value: result.measure(cellOf(result)) };
  },
  judge({ rows, value }, { options, reference }) {
    const result = reference(options.query);
    const misshapen = unlessOneCell(rows, result);
    if (misshapen) return misshapen;
    const cell = cellOf(result);
    const { equals, tolerance } = options;
    const target =
      equals === undefined ? undefined : unify([cell, typeof equals === "boolean" ? Number(equals) : equals]).nodes[1];
    const wanted = target?.kind === "literal" ? target.value : undefined;
    const right =
      wanted === undefined
        ? value !== null && isWithin(value, cell.type, options)
        : holds(value, "=", wanted, tolerance, natureOf(cell));
    const expected = wanted === undefined ? withinWords(options) : `${wanted}${tolerance ? ` ± ${tolerance}` : ""}`;
    return { status: right ? "passed" : "failed", observedValue: value, message: say("value", { value, expected }) };
  },
  examples: {
    pass: [{ table: orders, options: { query: revenue, equals: 64, tolerance: 1 }, observedValue: 65 }],
    fail: [
      { table: orders, options: { query: revenue, max: 50 }, observedValue: 65 },
      { table: orders, options: { query: "SELECT total FROM data", min: -100 } },
    ],
  },
});

export const queryCompare = defineValidator({
  name: "query_compare",
  aliases: ["query_aggregate_compare"],
  category: "query",
  description: "Fails when the single cells of two queries are not in the given relation.",
  options: () =>
    z.object({
      query: queryOption(),
      referenceQuery: option.query().describe("The statement to compare with."),
      ...relationOptions(),
    }),
  refuses,
  needs({ options, reference }) {
    const [ours, theirs] = [reference(options.query), reference(options.referenceQuery)];
    // Refuses cells that cannot be compared.
    unify([cellOf(ours), cellOf(theirs)]);
    return {
      rows: ours.measure(expr.count()),
      value: ours.measure(cellOf(ours)),
      otherRows: theirs.measure(expr.count()),
      other: theirs.measure(cellOf(theirs)),
    };
  },
  judge({ rows, value, otherRows, other }, { options, reference }) {
    const [ours, theirs] = [reference(options.query), reference(options.referenceQuery)];
    const right =
      value !== null &&
      holds(value, options.operator, other, options.tolerance, natureOf(cellOf(ours), cellOf(theirs)));
    const message = say("value", { value, expected: `${options.operator} ${formatValue(other)}` });
    return (
      unlessOneCell(rows, ours) ??
      unlessOneCell(otherRows, theirs) ?? { status: right ? "passed" : "failed", observedValue: value, message }
    );
  },
  examples: {
    pass: [
      {
        table: orders,
        sources: { ledger: { amount: [60, 5] } },
        options: { query: revenue, referenceQuery: "SELECT SUM(amount) FROM ledger" },
        observedValue: 65,
      },
    ],
    fail: [
      {
        table: orders,
        options: { query: revenue, referenceQuery: "SELECT MAX(total) FROM data", operator: "<" },
        observedValue: 65,
      },
    ],
  },
});
