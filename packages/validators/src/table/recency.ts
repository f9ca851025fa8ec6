import { defineValidator, expr, option, z } from "@truthound/core";
import { parseDuration, subtractDuration } from "@truthound/core/internal";
import { clockOptions, momentFor, nowOf } from "../shared/clock.ts";
import { flag, role, share } from "../shared/options.ts";
import { judgeNumber } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const table = { at: ["2025-03-09", "2025-03-03", "2025-02-01", "2025-01-01"].map((day) => new Date(day)) };
const options = { time: "at", maxAge: "7d", now: "2025-03-10T00:00:00Z" };

export const tableDataRecency = defineValidator({
  name: "table_data_recency",
  category: "table",
  description: "Fails when too small a share of the rows that have a time is recent. A date counts from its midnight.",
  options: () =>
    z.object({
      time: role("The column of dates or timestamps."),
      maxAge: option.duration().describe("How old a recent row may be."),
      min: share().default(0.5).describe("The smallest share of recent rows."),
      strictMin: flag(false, "Leaves that share itself out."),
      ...clockOptions(),
    }),
  needs(context) {
    const { time, maxAge, timeZone } = context.options;
    const column = context.resolve(time);
    const oldest = momentFor(column, subtractDuration(nowOf(context), parseDuration(maxAge)), timeZone);
    return { recent: expr.count(expr.ge(column, oldest)), timed: expr.count(expr.isNotNull(column)) };
  },
  judge: ({ recent, timed }, context) =>
    judgeNumber(
      say("recentShare", { maxAge: context.options.maxAge }),
      Number(recent) / Number(timed),
      context.options,
    ),
  examples: {
    pass: [{ table, options, observedValue: 0.5 }],
    fail: [{ table, options: { ...options, maxAge: "6d" }, observedValue: 0.25 }],
  },
});
