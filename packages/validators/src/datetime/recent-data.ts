import { defineValidator, expr, option, z } from "@truthound/core";
import { CALENDAR_KINDS, formatDuration, parseDuration, subtractDuration } from "@truthound/core/internal";
import { clockOptions, instantOf, nowOf } from "../shared/clock.ts";
import { verdictOf } from "../shared/statistic.ts";
import { say } from "./messages.ts";

export const recentData = defineValidator({
  name: "recent_data",
  aliases: ["freshness", "table_freshness", "grouped_recent_data"],
  category: "datetime",
  description: "Fails when the newest timestamp is too old, or there is none. A date counts from its midnight.",
  perColumn: { accepts: CALENDAR_KINDS, required: true },
  options: () =>
    z.object({
      maxAge: option.duration().default("24h").describe("How old the newest value may be."),
      ...clockOptions(),
    }),
  needs: ({ column }) => ({ newest: expr.max(column) }),
  judge({ newest }, context) {
    const { maxAge, timeZone } = context.options;
    if (newest === null) return verdictOf(false, say("noNewest", { maxAge }), null);
    const [now, latest] = [nowOf(context), instantOf(String(newest), timeZone)];
    const age = formatDuration(Math.max(now - latest, 0));
    return verdictOf(
      latest >= subtractDuration(now, parseDuration(maxAge)),
      say("newest", { newest, age, maxAge }),
      newest,
    );
  },
  examples: {
    pass: [
      { table: { at: [new Date("2025-03-01T08:00:00Z")] }, options: { column: "at", now: "2025-03-02T08:00:00Z" } },
    ],
    fail: [
      {
        table: { at: [new Date("2025-03-01T08:00:00Z")] },
        options: { column: "at", maxAge: "1h", now: "2025-03-01T09:00:01Z" },
      },
      { table: { at: [null] }, options: { column: "at" } },
    ],
  },
});
