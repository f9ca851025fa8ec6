import { defineValidator, type Verdict, z } from "@truthound/core";
import { say } from "./messages.ts";

export const columnExists = defineValidator({
  name: "column_exists",
  aliases: ["table_required_columns"],
  category: "schema",
  description: "Fails when a named column is absent, or not at its index.",
  perColumn: { required: true, checksPresence: true },
  options: () => z.object({ index: z.int().min(0).optional().describe("Where it must stand, counted from 0.") }),
  // The planner fails any check whose column is absent.
  judge(_measured, context): Verdict {
    const { index } = context.options;
    const found =
      index === undefined ? index : context.schema.findIndex(({ name }) => name === context.columnInfo.name);
    if (found === index) return { status: "passed", message: say("present") };
    return { status: "failed", message: say("elsewhere", { found, index }), observedValue: found };
  },
  examples: {
    pass: [{ table: { id: [1] }, options: { column: "id" } }],
    fail: [{ table: { id: [1] }, options: { column: "email" } }],
  },
});

export const columnNotExists = defineValidator({
  name: "column_not_exists",
  aliases: ["table_forbidden_columns"],
  category: "schema",
  description: "Fails when a named column is present.",
  perColumn: { required: true, whenAbsent: { status: "passed", message: say("absent") } },
  judge: () => ({ status: "failed", message: say("present") }),
  examples: {
    pass: [{ table: { id: [1] }, options: { column: "password" } }],
    fail: [{ table: { id: [1], password: ["x"] }, options: { column: "password" } }],
  },
});
