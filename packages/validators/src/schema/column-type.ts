import { type Column, defineValidator, type Wording, z } from "@truthound/core";
import { didYouMean, isNumeric, toList } from "@truthound/core/internal";
import { common } from "../shared/messages.ts";
import { say } from "./messages.ts";

const BROAD_TYPES = "integer float decimal number string boolean date datetime time duration binary list struct".split(
  " ",
);
const EXACT_TYPES = "int8 int16 int32 int64 int128 uint8 uint16 uint32 uint64 float32 float64".split(" ");
const DATA_TYPES = [...BROAD_TYPES, ...EXACT_TYPES];

export function hasType({ type, nativeType = "" }: Column, wanted: string): boolean {
  if (type.kind === "null" || wanted === type.kind || wanted === nativeType) return true;
  if (wanted === "number") return isNumeric(type);
  // Integers wider than 64 bits are held as decimals, and text such as 9.50 is as much a decimal as a float.
  return wanted === "integer"
    ? /^u?int\d/.test(nativeType)
    : wanted === "decimal" && type.kind === "float" && type.scale !== undefined;
}

export const dataTypes = () =>
  z.union([z.string(), z.array(z.string()).min(1).readonly()]).superRefine((given, context) => {
    for (const name of toList(given).filter((each) => !DATA_TYPES.includes(each))) {
      const advice = didYouMean(name, DATA_TYPES) || ` There are ${DATA_TYPES.join(", ")}.`;
      context.addIssue({ code: "custom", message: `"${name}" is not a data type.${advice}` });
    }
  });

export const columnType = defineValidator({
  name: "column_type",
  category: "schema",
  description: "Fails when the column has none of the given types.",
  perColumn: {},
  options: () =>
    z.object({
      dataType: dataTypes().describe(`One or a list of: ${BROAD_TYPES.join(", ")}, or an exact type such as int32.`),
    }),
  judge(_measured, { columnInfo, options }) {
    const wanted = toList(options.dataType);
    const exact = wanted.some((name) => EXACT_TYPES.includes(name));
    const observedValue = (exact && columnInfo.nativeType) || columnInfo.type.kind;
    return wanted.some((name) => hasType(columnInfo, name))
      ? { status: "passed", observedValue, message: say("type", { type: observedValue }) }
      : {
          status: "failed",
          observedValue,
          message: say("wrongType", {
            type: observedValue,
            expected: wanted.reduce<Wording>((first, second) => (first ? common("or", { first, second }) : second), ""),
          }),
        };
  },
  examples: {
    pass: [{ table: { price: [1.5, 2] }, options: { column: "price", dataType: "number" } }],
    fail: [
      {
        table: { price: ["1.5", "free"] },
        options: { column: "price", dataType: ["integer", "float"] },
        observedValue: "string",
      },
    ],
  },
});
