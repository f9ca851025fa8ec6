import {
  type AggregateName,
  type AggregateNode,
  dispatch,
  type ElementNode,
  type ElementsNode,
  type Expr,
  type Handlers,
  type InNode,
  type LiteralNode,
  type PatternFlavour,
  renderPattern,
} from "@truthound/core/engine";
import { compileCall } from "./functions.ts";
import { choose, col, combine, lit, type PlExpr, pl, ROW, Type, toInt64, whole } from "./polars.ts";
import { fromCanonicalText } from "./text.ts";
import { normalize, physicalType } from "./types.ts";

/** The name of the column that an `output` node reads. */
export const outputName = (index: number): string => `v${index}`;
export const named = (values: readonly PlExpr[]): PlExpr[] => values.map((value, i) => value.alias(outputName(i)));

const RUST_REGEX: PatternFlavour = {
  anchors: { start: "^", end: "$", wordBoundary: "(?-u:\\b)", notWordBoundary: "(?-u:\\B)" },
  character: (code) => `\\x{${code.toString(16)}}`,
  category: (name) => `\\p{${name}}`,
};

function literal({ type, value }: LiteralNode): PlExpr {
  if (value === null) return lit(null).cast(physicalType(type) ?? Type.String, true);
  // JSON, through which `unbound` passes its operands, has no NaN or Infinity.
  if (typeof value === "number" && !Number.isFinite(value)) return lit(String(value)).cast(Type.Float64, true);
  return typeof value !== "string" || type.kind === "string" ? lit(value) : fromCanonicalText(lit(value), type);
}

/** Up to here, testing each value in turn is faster than hashing. */
const SHORT_LIST = 8;

function isIn({ operand, values }: InNode): PlExpr {
  const { type } = operand;
  const value = compile(operand);
  const physical = physicalType(type);
  if (
    values.length <= SHORT_LIST ||
    !physical ||
    !["string", "integer", "float", "decimal", "date"].includes(type.kind)
  ) {
    return combine(
      values.map((listed) => value.eq(literal(listed))),
      "or",
    );
  }
  // A list given as an array stops the whole query from streaming; one made from a single literal does not.
  const texts = lit(JSON.stringify(values.map((listed) => String(listed.value)))).strJsonDecode(Type.List(Type.String));
  return value.isIn(texts.cast(Type.List(physical), true), false);
}

const AGGREGATES: Readonly<Record<AggregateName, (values: PlExpr, node: AggregateNode) => PlExpr>> = {
  count: (values) => values.count().cast(Type.Int64, true),
  countDistinct: (values) =>
    values
      .nUnique()
      .cast(Type.Int64, true)
      .sub(values.nullCount().gt(whole(0)).cast(Type.Int64, true)),
  sum: (values) => choose(values.count().gt(whole(0)), values.sum()),
  mean: (values) => values.mean(),
  std: (values) => values.std(),
  variance: (values) => values.var(),
  min: (values) => values.min(),
  max: (values) => values.max(),
  quantile: (values, { quantile = 0.5 }) => values.quantile(lit(quantile), "linear"),
};

/** Rows are left out by making them null, since a filter inside a group-by does not stream. */
function aggregate(node: AggregateNode): PlExpr {
  const { fn, operand, filter } = node;
  if (!operand) return (filter ? compile(filter).sum() : pl.len()).cast(Type.Int64, true);
  const counts = fn === "count" || fn === "countDistinct";
  const value = compile(operand);
  const real = operand.type.kind === "float" && operand.type.scale === undefined && !counts ? [value.isNotNan()] : [];
  const kept = [...(filter ? [compile(filter)] : []), ...real];
  return AGGREGATES[fn](kept.length ? choose(combine(kept, "and"), value) : value, node);
}

function element({ type, path = [] }: ElementNode): PlExpr {
  const stored = path.reduce((value, field) => value.structFieldByName(field), pl.element());
  // The unit of a datetime inside a list is not known, so it is converted and not read as it stands.
  return type.kind === "datetime" ? stored.cast(Type.Datetime("us"), true) : normalize(stored, { name: "", type });
}

function elements({ operand, where, distinct }: ElementsNode): PlExpr {
  const list = compile(operand);
  if (!where && !distinct) return toInt64(list.listLengths());
  // Mentioning the element keeps a constant condition as long as the list.
  const counted = where
    ? compile(where).and(pl.element().isNull().or(pl.element().isNotNull()))
    : pl.element().isNotNull();
  return toInt64((distinct ? list.listUnique() : list).listEval(counted).listSum());
}

function notLowered(node: Expr): never {
  throw new Error(`A ${node.kind} node reached the compiler before it was made a column.`);
}

const handlers: Handlers<PlExpr> = {
  column: notLowered,
  repeated: notLowered,
  listed: notLowered,
  lookup: notLowered,
  previous: notLowered,
  element,
  elements,
  position: () => col(ROW).cast(Type.Int64, true),
  output: ({ index }) => col(outputName(index)),
  literal,
  call: (node) => compileCall(node, node.args.map(compile)),
  cast: ({ operand, type }) => compile(operand).cast(physicalType(type) ?? Type.String, true),
  in: isIn,
  match: ({ operand, pattern }) =>
    compile(operand).strContains(
      lit(`${pattern.ignoreCase ? "(?i)" : ""}${renderPattern(pattern.root, RUST_REGEX)}`),
      false,
      true,
    ),
  case: ({ branches, otherwise }) =>
    branches.reduceRight(
      (rest, [condition, result]) => choose(compile(condition), compile(result), rest),
      compile(otherwise),
    ),
  aggregate,
  window: ({ aggregate: total, keys }) => (keys.length > 0 ? compile(total).over(keys.map(compile)) : compile(total)),
};

/** Compiles an expression whose columns have been replaced by `output` nodes. */
export function compile(node: Expr): PlExpr {
  return dispatch(handlers, node);
}
