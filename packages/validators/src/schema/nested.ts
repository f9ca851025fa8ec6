import { type DataType, defineValidator, type Expr, expr, option, UnfitColumnError, z } from "@truthound/core";
import { type ElementNode, NULL } from "@truthound/core/engine";
import { parseCondition, resolveColumn } from "@truthound/core/internal";
import { within, withinWords } from "../shared/bounds.ts";
import { goodAndBad } from "../shared/examples.ts";
import { common } from "../shared/messages.ts";
import { flag, shown, values } from "../shared/options.ts";
import { countBounds, countTarget } from "../shared/target.ts";
import { compareNames, judgeNames } from "./faults.ts";
import { say } from "./messages.ts";

const LISTS = { accepts: ["list"] } as const;

const someElement = (list: Expr, test: (element: Expr) => Expr): Expr => expr.gt(expr.countElements(list, test), 0);

/** Resolves `element`, and `element.field` in a list of structs. */
function partOf({ type }: Expr, name: string): ElementNode {
  if (type.kind === "null" && /^element(\.|$)/i.test(name)) return { kind: "element", type: NULL };
  const { node } = resolveColumn([{ name: "element", type }], name, true);
  return { kind: "element", type: node.type, path: node.path };
}

export const listLength = defineValidator({
  name: "list_length",
  category: "schema",
  description: "Fails when a list's count of elements is off.",
  perColumn: LISTS,
  options: () => countTarget(),
  rows: ({ column, options }) => ({
    problem: say("listLength", { expected: withinWords(countBounds(options)) }),
    fails: expr.not(within(expr.countElements(column), countBounds(options))),
  }),
  examples: goodAndBad([[1], [1, 2]], [[], [1, 2, 3]], { min: 1, max: 2 }),
});

export const listElements = defineValidator({
  name: "list_elements",
  category: "schema",
  description: "Fails when the expression is false for an element of a list.",
  perColumn: LISTS,
  options: () =>
    z.object({ expression: option.condition().describe("A condition on `element`, or on `element.field`.") }),
  rows: ({ column, options: { expression } }) => ({
    problem: common("breach", { rule: expression }),
    fails: someElement(column, (element) => expr.not(parseCondition(expression, (name) => partOf(element, name)))),
  }),
  examples: goodAndBad([[1, null], []], [[1, -1], [0]], { expression: "element > 0" }),
});

export const listContains = defineValidator({
  name: "list_contains",
  category: "schema",
  description: "Fails when a list lacks a listed value, or with match set to any, lacks them all.",
  perColumn: LISTS,
  options: () =>
    z.object({
      values: values("The values to find.").refine((given) => given.length > 0, "list at least one value."),
      match: z.enum(["all", "any"]).default("all").describe("How many of them each list must hold."),
    }),
  rows({ column, options: { values: wanted, match } }) {
    const found = wanted.map((value) =>
      someElement(column, (element) => (value === null ? expr.isNull(element) : expr.isIn(element, [value]))),
    );
    return {
      problem: say("lacking", { match, values: wanted.map(shown) }),
      fails: expr.not(match === "all" ? expr.and(...found) : expr.or(...found)),
    };
  },
  examples: goodAndBad([["b", "c", "a"]], [["a"], ["A", "b"], []], { values: ["a", "b"] }),
});

export const listUnique = defineValidator({
  name: "list_unique",
  category: "schema",
  description: "Fails when an element repeats within one list. Null elements are ignored.",
  perColumn: LISTS,
  rows: ({ column }) => ({
    problem: say("repeating"),
    fails: expr.gt(expr.countElements(column, expr.isNotNull), expr.countDistinctElements(column)),
  }),
  examples: goodAndBad([["a", "A", null, null], []], [["a", "b", "a"]]),
});

/** Engines give a map as a list of its entries. */
const isMap = ({ element }: DataType): boolean => element?.fields?.map(({ name }) => name).join() === "key,value";

export const structFields = defineValidator({
  name: "struct_fields",
  category: "schema",
  description: "Fails when a struct's type, or a map in some row, lacks a field or has a barred extra one.",
  perColumn: { accepts: ["struct", "list"], picks: ({ type }) => type.kind === "struct" || isMap(type) },
  options: () =>
    z.object({
      fields: option.columns().describe("The fields that must be present."),
      allowExtra: flag(true, "Other fields may be present."),
    }),
  rows({ column, columnInfo: { name, type }, options: { fields, allowExtra } }) {
    if (type.kind === "struct") {
      const actual = (type.fields ?? []).map((field) => field.name);
      return judgeNames(compareNames(actual, fields, { allowExtra, ordered: false }));
    }
    if (type.kind === "list" && !isMap(type))
      throw new UnfitColumnError(`The column "${name}" holds lists, but struct_fields takes structs and maps.`);
    const keyIn = (entry: Expr, keys: readonly string[]): Expr => expr.isIn(partOf(entry, "element.key"), keys);
    return {
      problem: say("wrongKeys", { fields }),
      fails: expr.or(
        ...fields.map((field) => expr.not(someElement(column, (entry) => keyIn(entry, [field])))),
        allowExtra ? undefined : someElement(column, (entry) => expr.not(keyIn(entry, fields))),
      ),
    };
  },
  examples: {
    pass: [{ table: { address: [{ city: "Oslo", zip: "0150" }] }, options: { column: "address", fields: ["city"] } }],
    fail: [{ table: { address: [{ city: "Oslo" }] }, options: { column: "address", fields: ["city", "zip"] } }],
  },
});
