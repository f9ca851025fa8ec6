import type { AggregateNode, Expr } from "./nodes.ts";

type Change = (child: Expr) => Expr;
type Copy<Node> = (node: Node, change: Change) => Expr;

const optional = (child: Expr | undefined, change: Change): Expr | undefined => child && change(child);
const each = (children: readonly Expr[], change: Change): Expr[] => children.map((child) => change(child));
const leaf = (node: Expr): Expr => node;

const COPIES: { readonly [Kind in Expr["kind"]]: Copy<Extract<Expr, { kind: Kind }>> } = {
  column: leaf,
  position: leaf,
  output: leaf,
  literal: leaf,
  call: (call, change) => ({ ...call, args: each(call.args, change) }),
  cast: (cast, change) => ({ ...cast, operand: change(cast.operand) }),
  in: (test, change) => ({ ...test, operand: change(test.operand) }),
  match: (match, change) => ({ ...match, operand: change(match.operand) }),
  case: (choice, change) => ({
    ...choice,
    branches: choice.branches.map(([condition, result]) => [change(condition), change(result)]),
    otherwise: change(choice.otherwise),
  }),
  aggregate: (total, change) => ({
    ...total,
    operand: optional(total.operand, change),
    filter: optional(total.filter, change),
  }),
  window: (over, change) => ({
    ...over,
    aggregate: change(over.aggregate) as AggregateNode,
    keys: each(over.keys, change),
  }),
  previous: (before, change) => ({
    ...before,
    operand: change(before.operand),
    keys: each(before.keys, change),
    orderBy: before.orderBy.map((order) => ({ ...order, by: change(order.by) })),
  }),
  element: leaf,
  elements: (list, change) => ({ ...list, operand: change(list.operand), where: optional(list.where, change) }),
  repeated: (test, change) => ({ ...test, keys: each(test.keys, change), among: optional(test.among, change) }),
  lookup: (lookup, change) => ({ ...lookup, keys: each(lookup.keys, change) }),
  listed: (test, change) => ({ ...test, keys: each(test.keys, change) }),
};

/** A copy of the node with each direct child replaced. */
export function mapChildren(node: Expr, change: Change): Expr {
  return (COPIES[node.kind] as Copy<Expr>)(node, change);
}

const families = new WeakMap<Expr, readonly Expr[]>();

export function childrenOf(node: Expr): readonly Expr[] {
  const known = families.get(node);
  if (known) return known;
  const children: Expr[] = [];
  mapChildren(node, (child) => {
    children.push(child);
    return child;
  });
  families.set(node, children);
  return children;
}

/** Every node of one kind, parents before their children. */
export function findNodes<Kind extends Expr["kind"]>(node: Expr, kind: Kind): Extract<Expr, { kind: Kind }>[] {
  const found: Extract<Expr, { kind: Kind }>[] = [];
  function visit(inner: Expr): void {
    if (inner.kind === kind) found.push(inner as Extract<Expr, { kind: Kind }>);
    childrenOf(inner).forEach(visit);
  }
  visit(node);
  return found;
}

const keys = new WeakMap<object, string>();
let listCount = 0;

/** Equal for equal expressions and queries, which is how shared work is found. */
export function structuralKey(tree: object): string {
  let key = keys.get(tree);
  if (key === undefined) {
    key = Array.isArray(tree) ? `[${tree.map(keyOfPart)}]` : `{${keyOfFields(tree as Record<string, unknown>)}}`;
    keys.set(tree, key);
  }
  return key;
}

function keyOfFields(fields: Readonly<Record<string, unknown>>): string {
  let key = "";
  for (const name of Object.keys(fields).sort()) {
    const part = fields[name];
    // A pattern's source says all that its tree does.
    if (part === undefined || name === "root") continue;
    // A list of rows may be huge, and a reference is no tree, so each is known by identity.
    if ((name === "rows" || name === "reference") && typeof part === "object" && part && !keys.has(part))
      keys.set(part, `#${listCount++}`);
    key += `${key && ","}${name}:${keyOfPart(part)}`;
  }
  return key;
}

function keyOfPart(part: unknown): string {
  if (typeof part === "object" && part !== null) return structuralKey(part);
  return typeof part === "string" ? JSON.stringify(part) : String(part);
}
