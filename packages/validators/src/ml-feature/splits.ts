// Test data against the training data.
import { defineValidator, type Expr, expr, option, UnfitColumnError, z } from "@truthound/core";
import { CALENDAR_KINDS, NUMERIC_KINDS, requireKind } from "@truthound/core/internal";
import { countMatches } from "../shared/link.ts";
import { role } from "../shared/options.ts";
import { tooFew } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const trainingOption = () =>
  option.reference().describe('The training data: a source, or a name from the suite\'s "sources".');

const train = { sources: { train: { x: [1, 2], tag: ["a", null] } }, options: { reference: "train" } };

export const trainTestOverlap = defineValidator({
  name: "train_test_overlap",
  category: "ml-feature",
  description: "Fails when a row also occurs in the training data. Null equals null.",
  options: () =>
    z.object({
      reference: trainingOption(),
      columns: option.columns().optional().describe("The columns to match. Default: all that both have."),
    }),
  rows(context) {
    const other = context.reference(context.options.reference);
    const theirs = new Set(other.schema.map(({ name }) => name));
    const names = context.options.columns ?? context.schema.map(({ name }) => name).filter((name) => theirs.has(name));
    if (names.length === 0) throw new UnfitColumnError(`The table shares no column with ${other.name}.`);
    const pairs = [...new Set(names)].map((name) => [context.resolve(name), other.resolve(name)] as const);
    return {
      problem: say("overlapping", { reference: other.name }),
      values: pairs.map(([own]) => own),
      applies: expr.literal(true),
      fails: expr.gt(countMatches(other, pairs), 0),
    };
  },
  examples: {
    pass: [{ table: { x: [1, 2], tag: ["b", "a"] }, ...train }],
    fail: [{ table: { x: [1, 2, 3], tag: ["a", null, "a"] }, ...train, unexpectedCount: 2 }],
  },
});

const past = { sources: { train: { day: [1, 5] } }, options: { reference: "train", time: "day" } };

export const temporalLeakage = defineValidator({
  name: "temporal_leakage",
  category: "ml-feature",
  description: "Fails when a row's time is no later than the newest in the training data.",
  options: () =>
    z.object({
      time: role("The column of dates, datetimes or rising numbers."),
      reference: trainingOption(),
      referenceColumn: option.column().optional().describe("The column in the reference. Default: the same name."),
    }),
  needs({ options, reference }) {
    const other = reference(options.reference);
    return { count: other.measure(expr.count(expr.isNotNull(other.resolve(options.referenceColumn ?? options.time)))) };
  },
  rows({ options, resolve, reference }) {
    const other = reference(options.reference);
    const ordered = (node: Expr): Expr => requireKind(node, [...CALENDAR_KINDS, ...NUMERIC_KINDS], "dates or numbers");
    const newest = other.lookup([], expr.max(ordered(other.resolve(options.referenceColumn ?? options.time))));
    const time = ordered(resolve(options.time));
    return { problem: say("tooEarly", { reference: other.name }), values: [time], fails: expr.le(time, newest) };
  },
  judge: ({ count }) => (Number(count) === 0 ? tooFew(0, 1) : undefined),
  examples: {
    pass: [{ table: { day: [6, 7, null] }, ...past }],
    fail: [{ table: { day: [4, 5, 6] }, ...past, unexpectedCount: 2 }],
  },
});
