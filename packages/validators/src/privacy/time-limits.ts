import { defineValidator, expr, option, z } from "@truthound/core";
import { parseDuration, subtractDuration, whole } from "@truthound/core/internal";
import { clockOptions, instantOf, momentFor, nowOf } from "../shared/clock.ts";
import { goodAndBadRows } from "../shared/examples.ts";
import { role } from "../shared/options.ts";
import { say } from "./messages.ts";

const day = (text: string): Date => new Date(`${text}T00:00:00Z`);

export const dataRetention = defineValidator({
  name: "data_retention",
  category: "privacy",
  description: "Fails when a row is older than it may be kept. A date counts from its midnight.",
  options: () =>
    z.object({
      time: role("The column that tells each row's age."),
      maxAge: option.duration().describe("How long a row may be kept."),
      ...clockOptions(),
    }),
  rows(context) {
    const { time, maxAge, timeZone } = context.options;
    const [column, oldest] = [context.resolve(time), subtractDuration(nowOf(context), parseDuration(maxAge))];
    return {
      problem: say("expired", { maxAge }),
      values: [column],
      fails: expr.lt(column, momentFor(column, oldest, timeZone)),
    };
  },
  examples: goodAndBadRows(["created"], [[day("2023-03-01")], [null]], [[day("2023-02-28")]], {
    time: "created",
    maxAge: "2y",
    now: "2025-03-01T00:00:00Z",
  }),
});

export const ccpaConsumerRights = defineValidator({
  name: "ccpa_consumer_rights",
  category: "privacy",
  description:
    "Fails when a request was fulfilled late, or is still open and overdue. A value with no zone is read as UTC.",
  options: () =>
    z.object({
      left: role("When the request was made."),
      right: role("When it was fulfilled, or null."),
      maxAge: option.duration().default("45d").describe("How long it may take."),
      now: clockOptions().now,
    }),
  rows({ options: { left, right, maxAge, now: given }, resolve, now: start }) {
    const values = [resolve(left), resolve(right)] as const;
    const [now, { months, ms }] = [given === undefined ? start : instantOf(given, "UTC"), parseDuration(maxAge)];
    const end = expr.coalesce(expr.epochMicroseconds(values[1]), now * 1000);
    const taken = whole.subtract(end, expr.epochMicroseconds(values[0]));
    const rule = { problem: say("late", { maxAge }), values, applies: expr.isNotNull(values[0]) };
    if (!months) return { ...rule, fails: expr.gt(taken, Math.round(ms * 1000)) };
    // The length of a month depends on the date that it is counted from.
    return {
      ...rule,
      test: ([requested, fulfilled]) =>
        (fulfilled === null ? now : instantOf(String(fulfilled), "UTC")) <=
        subtractDuration(instantOf(String(requested), "UTC"), { months: -months, ms: -ms }),
    };
  },
  examples: goodAndBadRows(
    ["requested", "fulfilled"],
    [
      [day("2025-01-01"), day("2025-02-15")],
      [day("2025-02-20"), null],
    ],
    [
      [day("2025-01-01"), day("2025-02-16")],
      [day("2025-01-01"), null],
    ],
    { left: "requested", right: "fulfilled", now: "2025-03-01T00:00:00Z" },
  ),
});
