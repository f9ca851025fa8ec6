// Cheap tests that let few rows through to a costly join.
import type { Expr, LiteralNode, RepeatedNode } from "@truthound/core/engine";
import { holdsRows, keyOf } from "./attached.ts";
import { compile } from "./compile.ts";
import { col, combine, concat, join, type LazyFrame, lit } from "./polars.ts";
import { KEY } from "./repeats.ts";

/**
 * Where only listed rows are wanted, a cheap test of their first key, so that few rows reach the costly join.
 * There is none if anything else must see every row.
 */
export function sieveOf(where: Expr, nodes: readonly Expr[]): Expr | undefined {
  const conditions = operandsOf(where, "and");
  const wanted = conditions.find((node) => node.kind === "listed");
  const [key] = wanted?.keys ?? [];
  if (!wanted || !key || !["string", "integer"].includes(key.type.kind)) return undefined;
  const others = [...conditions, ...nodes, ...wanted.keys].filter((node) => node !== wanted && node !== where);
  const firsts = new Set(wanted.rows.map(([first = null]) => first));
  if (others.some(holdsRows) || firsts.has(null) || firsts.size === 0) return undefined;
  const values = [...firsts].map((value): LiteralNode => ({ kind: "literal", type: key.type, value: String(value) }));
  return { kind: "in", type: wanted.type, operand: key, values };
}

const operandsOf = (node: Expr, fn: "and" | "or"): readonly Expr[] =>
  node.kind === "call" && node.fn === fn ? node.args : [node];

interface Wanted {
  readonly repeated: RepeatedNode;
  readonly otherwise: readonly Expr[];
}

/** Where a row is wanted only if its keys repeat, or for one of the plain reasons in `otherwise`. */
export function wantedRepeats(where: Expr, nodes: readonly Expr[]): Wanted | undefined {
  const [condition, another] = operandsOf(where, "and").filter(holdsRows);
  if (!condition || another || nodes.some((node) => node !== where && holdsRows(node))) return undefined;
  const reasons = operandsOf(condition, "or");
  const [repeated, rival] = reasons.filter(holdsRows);
  if (repeated?.kind !== "repeated" || rival || repeated.keys.some(holdsRows)) return undefined;
  return { repeated, otherwise: reasons.filter((reason) => reason !== repeated) };
}

/** Drops the rows that cannot be wanted, in no order. A semi join streams, where the others copy every row. */
export function perhapsRepeated(frame: LazyFrame, { repeated, otherwise }: Wanted, repeats: LazyFrame): LazyFrame {
  const keyed = frame.withColumns([keyOf(repeated.keys)]);
  const kept = combine([col(KEY).isNull(), ...otherwise.map((reason) => compile(reason).fillNull(lit(false)))], "or");
  const matching = join(keyed.filter(kept.not()), repeats.select([col(KEY)]), "semi", [col(KEY)]);
  return concat([keyed.filter(kept), matching], "vertical").dropColumns([KEY]);
}
