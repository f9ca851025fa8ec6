import { batches, defineValidator, type Expr, expr, option, type Row, type TableContext, z } from "@truthound/core";
import { comparableKeys, rowKey } from "@truthound/core/internal";
import { addEdge, components, depths, type Graph } from "../shared/graph.ts";
import { linkTo } from "../shared/link.ts";
import { say } from "./messages.ts";

const treeOptions = z.object({
  column: option.column().describe("The column that points at a row's parent."),
  referenceColumn: option.column().describe("The column of the same table that it points at."),
});

type TreeContext = TableContext<z.output<typeof treeOptions>>;

const edgeOf = ({ options, resolve }: TreeContext): Expr[] =>
  comparableKeys(resolve(options.referenceColumn), resolve(options.column));
const nodeOf = (edge: Row, end: 0 | 1): string => rowKey([edge[end] ?? null]);

/** Parents are followed through the whole table, whatever `where` keeps. */
function ofWholeTree<Result>(context: TreeContext, summarize: (graph: Graph) => Result) {
  const values = edgeOf(context);
  const start = () => {
    const graph: Graph = new Map();
    return { add: (edge: Row) => addEdge(graph, nodeOf(edge, 0), nodeOf(edge, 1)), finish: () => summarize(graph) };
  };
  return context
    .reference()
    .measure(batches({ values, where: expr.and(...values.map(expr.isNotNull)), distinct: true, start }));
}

const tree = { column: "parent", referenceColumn: "id" };

export const selfReferentialFk = defineValidator({
  name: "self_referential_fk",
  category: "referential",
  description: "Fails when a pointer to a parent names no row of the same table.",
  options: treeOptions,
  rows({ options, resolve, reference }) {
    const { keys, matches } = linkTo(reference(), options, resolve);
    return { problem: say("noParent"), values: keys, fails: expr.eq(matches, 0) };
  },
  examples: {
    pass: [{ table: { id: [1, 2, 3], parent: [null, 1, 2] }, options: { ...tree, where: "id > 1" } }],
    fail: [{ table: { id: [1, 2, 3], parent: [null, 1, 7] }, options: tree, unexpectedCount: 1 }],
  },
});

export const hierarchyCircular = defineValidator({
  name: "hierarchy_circular",
  category: "referential",
  description: "Fails when following a row's parents leads back to that row.",
  options: treeOptions,
  needs: (context) => ({ labels: ofWholeTree(context, components) }),
  rows: (context) => ({
    problem: say("circular"),
    values: edgeOf(context),
    blames: context.resolve(context.options.column),
    test: (edge, { labels }) => labels.get(nodeOf(edge, 0)) !== labels.get(nodeOf(edge, 1)),
  }),
  examples: {
    pass: [{ table: { id: [1, 2, 3], parent: [null, 1, 1] }, options: tree }],
    fail: [{ table: { id: [1, 2, 3, 4], parent: [2, 1, 1, 4] }, options: tree, unexpectedCount: 3 }],
  },
});

export const hierarchyDepth = defineValidator({
  name: "hierarchy_depth",
  category: "referential",
  description: "Fails when a row is too many levels below its root, or has no root because its parents form a loop.",
  options: () => treeOptions.extend({ max: z.int().min(0).default(10).describe("The most levels below a root.") }),
  needs: (context) => ({ levels: ofWholeTree(context, depths) }),
  rows: (context) => ({
    problem: say("tooDeep", { max: context.options.max }),
    values: edgeOf(context),
    applies: expr.isNotNull(context.resolve(context.options.column)),
    blames: context.resolve(context.options.column),
    test: (edge, { levels }) => (levels.get(nodeOf(edge, 1)) ?? 0) < context.options.max,
  }),
  examples: {
    pass: [{ table: { id: [1, 2, 3], parent: [null, 1, 2] }, options: { ...tree, max: 2 } }],
    fail: [{ table: { id: [1, 2, 3, 4], parent: [null, 1, 2, 4] }, options: { ...tree, max: 1 }, unexpectedCount: 2 }],
  },
});
