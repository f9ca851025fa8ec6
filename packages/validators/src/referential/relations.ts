import { defineValidator, expr, option, type Verdict, z } from "@truthound/core";
import { addEdge, components, depths, type Graph, reachable } from "../shared/graph.ts";
import { checkLink, linkColumns, linkTo, namesOf, referenceOption } from "../shared/link.ts";
import { say } from "./messages.ts";

const relation = z
  .object({
    source: option
      .reference()
      .prefault("data")
      .describe("The table that holds the key. Default: the checked one, data."),
    ...linkColumns(),
    reference: referenceOption(),
    onDelete: z.enum(["cascade", "set_null", "set_default", "restrict", "no_action"]).default("restrict"),
  })
  .strict()
  .superRefine(checkLink);

type Relation = z.output<typeof relation>;

const relations = z
  .array(relation)
  .min(1)
  .describe("Links between tables, each with source, column, reference and perhaps referenceColumn and onDelete.");

/** From each table to those that depend on it. */
function dependents(links: readonly Relation[]): Graph {
  const graph: Graph = new Map();
  for (const { source, reference } of links) addEdge(graph, reference.toJSON(), source.toJSON());
  return graph;
}

const betweenTables = (links: readonly Relation[]): Relation[] =>
  links.filter(({ source, reference }) => source.toJSON() !== reference.toJSON());

function loopVerdict(links: readonly Relation[]): Verdict | undefined {
  const labels = components(dependents(links));
  const looping = links.filter(
    ({ source, reference }) => labels.get(source.toJSON()) === labels.get(reference.toJSON()),
  );
  const tables = [...new Set(looping.map(({ source }) => source.toJSON()))].sort();
  return tables.length > 0 ? { status: "failed", observedValue: tables, message: say("loop", { tables }) } : undefined;
}

/** A delete spreads along cascades, and each table that it reaches must be told one thing. */
function conflictVerdict(links: readonly Relation[]): Verdict | undefined {
  const cascades = dependents(links.filter(({ onDelete }) => onDelete === "cascade"));
  for (const root of dependents(links).keys()) {
    const deleted = reachable(cascades, root);
    const told: Graph = new Map();
    for (const { source, reference, onDelete } of betweenTables(links))
      if (deleted.includes(reference.toJSON()))
        addEdge(told, source.toJSON(), onDelete === "no_action" ? "restrict" : onDelete);
    const [table, actions] = [...told].find(([, each]) => new Set(each).size > 1) ?? [];
    if (table) return { status: "failed", message: say("conflict", { root, table, actions: [...new Set(actions)] }) };
  }
  return undefined;
}

const link = (source: string, reference: string, onDelete?: string): object => ({
  source,
  column: "id",
  reference,
  onDelete,
});
const table = { id: [1, 2] };

export const cascadeIntegrity = defineValidator({
  name: "cascade_integrity",
  category: "referential",
  description: "Fails when a link has orphans, or when two paths give one table conflicting delete actions.",
  options: () => z.object({ relations }),
  refuses: { where: "it reads several tables", groupBy: "it reads several tables" },
  needs({ options, reference }) {
    const counts = options.relations.map((each, i) => {
      const source = reference(each.source);
      const { keys, matches } = linkTo(reference(each.reference), each, source.resolve);
      return [
        `orphans${i}`,
        source.measure(expr.count(expr.and(...keys.map(expr.isNotNull), expr.eq(matches, 0)))),
      ] as const;
    });
    return Object.fromEntries(counts);
  },
  judge(measured, { options }) {
    const broken = options.relations
      .map((each, i) => ({
        name: `${each.source.toJSON()}.${namesOf(each).own.join("+")} → ${each.reference.toJSON()}`,
        orphans: Number(measured[`orphans${i}`]),
      }))
      .filter(({ orphans }) => orphans > 0);
    const observedValue = broken.reduce((total, { orphans }) => total + orphans, 0);
    const links = broken.map(({ name, orphans }) => `${name} (${orphans})`);
    if (broken.length > 0) return { status: "failed", observedValue, message: say("orphans", { links }) };
    return {
      observedValue,
      ...(conflictVerdict(options.relations) ?? { status: "passed", message: say("linksHold") }),
    };
  },
  examples: {
    pass: [
      {
        table,
        sources: { items: { id: [1, 1, null] } },
        options: { relations: [link("items", "data")] },
        observedValue: 0,
      },
    ],
    fail: [
      {
        table,
        sources: { items: { id: [1, 3, 4] } },
        options: { relations: [link("items", "data")] },
        observedValue: 2,
      },
      {
        table,
        sources: { orders: table, items: table },
        options: {
          relations: [
            link("orders", "data", "cascade"),
            link("items", "orders", "cascade"),
            link("items", "data", "set_null"),
          ],
        },
      },
    ],
  },
});

export const cascadeDepth = defineValidator({
  name: "cascade_depth",
  category: "referential",
  description: "Fails when a chain of tables that depend on each other has too many links.",
  options: () => z.object({ relations, max: z.int().min(0).default(5).describe("The most links in a chain.") }),
  judge(_measured, { options: { relations: links, max } }) {
    const depth = Math.max(0, ...depths(dependents(betweenTables(links))).values());
    const verdict: Verdict = {
      status: depth <= max ? "passed" : "failed",
      observedValue: depth,
      message: say("longestChain", { depth, max }),
    };
    return loopVerdict(betweenTables(links)) ?? verdict;
  },
  examples: {
    pass: [{ table, options: { relations: [link("orders", "data"), link("items", "orders")] }, observedValue: 2 }],
    fail: [
      { table, options: { relations: [link("orders", "data"), link("items", "orders")], max: 1 }, observedValue: 2 },
    ],
  },
});

export const circularReference = defineValidator({
  name: "circular_reference",
  category: "referential",
  description: "Fails when the links between tables form a loop.",
  options: () =>
    z.object({ relations, allowSelf: z.boolean().default(true).describe("Lets a table refer to itself.") }),
  judge: (_measured, { options }) =>
    loopVerdict(options.allowSelf ? betweenTables(options.relations) : options.relations) ?? {
      status: "passed",
      message: say("noLoop"),
    },
  examples: {
    pass: [{ table, options: { relations: [link("orders", "data"), link("data", "data")] } }],
    fail: [
      {
        table,
        options: { relations: [link("orders", "data"), link("data", "orders"), link("items", "orders")] },
        observedValue: ["data", "orders"],
      },
      { table, options: { relations: [link("data", "data")], allowSelf: false } },
    ],
  },
});
