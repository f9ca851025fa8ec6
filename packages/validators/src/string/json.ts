import { ConfigurationError, defineValidator, z } from "@truthound/core";
import { messageOf } from "@truthound/core/internal";
import { goodAndBad } from "../shared/examples.ts";
import { loadPatternCompiler } from "../shared/linear-pattern.ts";
import { TEXT } from "../shared/options.ts";
import { say } from "./messages.ts";

/** Undefined, which no JSON is, where the text is not JSON. */
function parse(text: unknown): unknown {
  try {
    return JSON.parse(String(text));
  } catch {
    return undefined;
  }
}

export const jsonParseable = defineValidator({
  name: "json_parseable",
  category: "string",
  description: "Fails when a value is not valid JSON.",
  perColumn: TEXT,
  rows: () => ({ problem: say("notJson"), test: ([text]) => parse(text) !== undefined }),
  examples: goodAndBad(['{"a": [1, null]}', "null", '"text"'], ["{a: 1}", "NaN", "[1,]", ""]),
});

async function compileSchema(schema: boolean | Record<string, unknown>): Promise<(value: unknown) => boolean> {
  const [{ Ajv }, formats, compile] = await Promise.all([import("ajv"), import("ajv-formats"), loadPatternCompiler()]);
  // Ajv tells its patterns apart by their text.
  const regExp = Object.assign((source: string) => ({ test: compile(source), toString: () => source }), {
    code: "linear",
  });
  const ajv = new Ajv({ strict: false, logger: false, ownProperties: true, code: { regExp } });
  for (const name of DRAFT_7_FORMATS) ajv.addFormat(name, formats.default.default.get(name));
  try {
    const validate = ajv.compile(schema);
    if ("$async" in validate) throw new Error("$async is not supported");
    return (value) => validate(value);
  } catch (error) {
    throw new ConfigurationError(`"schema" is not a draft 7 JSON Schema that can be used: ${messageOf(error)}`);
  }
}

const DRAFT_7_FORMATS = [
  "date",
  "time",
  "date-time",
  "email",
  "hostname",
  "ipv4",
  "ipv6",
  "uri",
  "uri-reference",
  "uri-template",
  "json-pointer",
  "relative-json-pointer",
  "regex",
  "uuid",
] as const;

export const jsonSchema = defineValidator({
  name: "json_schema",
  category: "string",
  description: "Fails when a text is not JSON, or when it, a list or a struct breaks the schema, its formats included.",
  perColumn: { accepts: ["string", "list", "struct"], picks: ({ type }) => type.kind === "string" },
  options: () =>
    z.object({
      schema: z
        .union([z.record(z.string(), z.unknown()), z.boolean()], { error: "expected a JSON Schema, as a mapping." })
        .describe("A draft 7 JSON Schema. It cannot refer to other files."),
    }),
  load: ({ schema }) => compileSchema(schema),
  rows: ({ loaded: fits }) => ({
    problem: say("offSchema"),
    test([cell]) {
      const value = typeof cell === "string" ? parse(cell) : cell;
      return value !== undefined && fits(value);
    },
  }),
  examples: goodAndBad(['{"id": 1}'], ['{"id": "1"}', "{}", "{"], {
    schema: { type: "object", required: ["id"], properties: { id: { type: "integer" } } },
  }),
});
