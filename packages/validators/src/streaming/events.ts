// What is wrong with single events.
import { defineValidator, type Expr, expr, option, z } from "@truthound/core";
import { role } from "../shared/options.ts";
import { microsOf } from "../time-series/axis.ts";
import { arrivalOf, arrivalOption, latest, microsIn, seconds } from "./arrival.ts";
import { say } from "./messages.ts";

const eventTime = () => role("The column of event times.");

export const lateness = defineValidator({
  name: "lateness",
  category: "streaming",
  description: "Fails when an event arrives more than `max` after it happened.",
  options: () =>
    z.object({
      time: eventTime(),
      arrivalColumn: arrivalOption(),
      max: option.duration().describe("The longest delay allowed."),
    }),
  stream: {},
  rows(context) {
    const { time: name, max } = context.options;
    const time = context.resolve(name);
    const delay = expr.subtract(arrivalOf(context).at, microsOf(time));
    return {
      problem: say("late", { max }),
      values: [time],
      applies: expr.isNotNull(delay),
      fails: expr.gt(delay, microsIn(max)),
    };
  },
  examples: {
    pass: [
      { table: { at: seconds(0, 9), seen: seconds(5, 10) }, options: { time: "at", arrivalColumn: "seen", max: "5s" } },
    ],
    fail: [
      {
        table: { at: seconds(0, 9), seen: seconds(6, 10) },
        options: { time: "at", arrivalColumn: "seen", max: "5s" },
        unexpectedCount: 1,
      },
    ],
  },
});

export const outOfOrder = defineValidator({
  name: "out_of_order",
  category: "streaming",
  description: "Fails when an event is more than `tolerance` behind the newest that arrived before it.",
  options: () =>
    z.object({
      time: eventTime(),
      arrivalColumn: arrivalOption(),
      tolerance: option.duration().default("0s").describe("How far behind an event may be."),
    }),
  stream: { carries: ({ options, resolve }) => latest(microsOf(resolve(options.time))) },
  rows(context) {
    const { time: name, tolerance } = context.options;
    const time = context.resolve(name);
    const [at, { order }] = [microsOf(time), arrivalOf(context)];
    // Of events that arrive together, none is before another.
    const newest = expr.previous(at, { orderBy: [order, at], pick: "greatest" });
    return {
      problem: say("behind", { tolerance }),
      values: [time],
      applies: expr.and(expr.isNotNull(time), expr.isNotNull(order)),
      fails: expr.gt(expr.subtract(newest, at), microsIn(tolerance)),
    };
  },
  examples: {
    pass: [
      {
        table: { at: seconds(1, 5, 4), seen: seconds(6, 7, 8) },
        options: { time: "at", arrivalColumn: "seen", tolerance: "1s" },
      },
    ],
    fail: [
      {
        table: { at: seconds(5, 1, 2, 6), seen: seconds(6, 7, 8, 9) },
        options: { time: "at", arrivalColumn: "seen" },
        unexpectedCount: 2,
      },
    ],
  },
});

export const duplicateEvent = defineValidator({
  name: "duplicate_event",
  category: "streaming",
  description: "Fails when a key arrives again within `window` of the last time.",
  options: () =>
    z.object({
      columns: option.columns().describe("The columns that make the key. A row with a null in them is skipped."),
      window: option.duration().describe("How long a key must not recur."),
      arrivalColumn: arrivalOption(),
    }),
  stream: { carries: (context) => latest(arrivalOf(context).at, microsIn(context.options.window)) },
  rows(context) {
    const { columns, window } = context.options;
    const keys = columns.map(context.resolve);
    const { at, order } = arrivalOf(context);
    const any = expr.previous(at, { orderBy: [order] });
    const before: Expr = any.kind === "previous" ? { ...any, keys: [...any.keys, ...keys] } : any;
    return {
      problem: say("repeated", { window }),
      values: keys,
      applies: expr.and(...[...keys, at].map(expr.isNotNull)),
      fails: expr.le(expr.subtract(at, before), microsIn(window)),
    };
  },
  examples: {
    pass: [
      {
        table: { id: [1, 2, 1], seen: seconds(0, 1, 11) },
        options: { columns: ["id"], window: "10s", arrivalColumn: "seen" },
      },
    ],
    fail: [
      {
        table: { id: [1, 2, 1, 2], seen: seconds(0, 1, 10, 30) },
        options: { columns: ["id"], window: "10s", arrivalColumn: "seen" },
        unexpectedCount: 1,
      },
    ],
  },
});

const STEPS = [
  ["new", "paid"],
  ["paid", "sent"],
];

export const stateTransition = defineValidator({
  name: "state_transition",
  category: "streaming",
  description: "Fails when a state changes in a way that is not listed. Each `groupBy` group is one entity.",
  perColumn: { required: true },
  options: () =>
    z.object({
      time: eventTime(),
      values: z
        .array(z.tuple([option.scalar(), option.scalar()]).refine((pair) => !pair.includes(null), "null is no state."))
        .min(1)
        .describe("The allowed changes, each as [from, to]. Staying in a state is no change."),
    }),
  stream: {
    carries: ({ column, options, resolve }) =>
      latest(expr.caseWhen([[expr.isNotNull(column), microsOf(resolve(options.time))]])),
  },
  rows({ column, options, resolve, source }) {
    const time = resolve(options.time);
    const before = expr.previous(column, { orderBy: [time, ...(source.stream ? [source.stream.order] : [])] });
    const listed = options.values.map(([from, to]) => expr.and(expr.isIn(before, [from]), expr.isIn(column, [to])));
    return {
      problem: say("unlistedChange"),
      applies: expr.and(expr.isNotNull(column), expr.isNotNull(time)),
      fails: expr.and(expr.ne(before, column), expr.not(expr.or(...listed))),
    };
  },
  examples: {
    pass: [
      {
        table: { state: ["paid", "new", "paid", "sent"], at: seconds(2, 1, 3, 4) },
        options: { column: "state", time: "at", values: STEPS },
      },
    ],
    fail: [
      {
        table: { state: ["new", "sent"], at: seconds(1, 2) },
        options: { column: "state", time: "at", values: STEPS },
        unexpectedCount: 1,
      },
      {
        table: { id: [1, 2, 1, 2], state: ["new", "new", "sent", "paid"], at: seconds(1, 2, 3, 4) },
        options: { column: "state", time: "at", values: STEPS, groupBy: "id" },
        unexpectedCount: 1,
      },
    ],
  },
});
