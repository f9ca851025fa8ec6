// Chooses how each search for repeated keys is made, and remembers what it found.
import { expr } from "@truthound/core";
import { findNodes, type Query, type RepeatsQuery, structuralKey } from "@truthound/core/engine";
import type { Known } from "./branches.ts";
import { type Inputs, isRowLevel } from "./inputs.ts";
import { isOutOfOrder, repeatsIn, repeatsKey } from "./repeats.ts";
import type { Spilled } from "./sink.ts";
import { HEAD_ROWS, type Table } from "./table.ts";

const ORDERED_KINDS = ["integer", "decimal", "date", "datetime", "string"];

/** Whether the first rows ascend by the key, and rows with equal keys are either all searched or none. */
function seemsAscending(table: Table, { keys, dense, where = expr.literal(true) }: RepeatsQuery): boolean {
  const [key, another] = keys;
  if (dense || key?.kind !== "column" || another || !ORDERED_KINDS.includes(key.type.kind)) return false;
  const readsOnlyKey = findNodes(where, "column").every((column) => structuralKey(column) === structuralKey(key));
  if (!readsOnlyKey || !isRowLevel(where) || findNodes(where, "position").length > 0) return false;
  try {
    const falls = table.first(HEAD_ROWS, [key.name], [isOutOfOrder(table.read(key)).sum()]);
    return Number(falls.toRows()[0]?.[0]) <= 1;
  } catch {
    // The scan will meet the same fault, and explain it.
    return false;
  }
}

/** A key only `seems` to ascend until a scan has shown that it does. */
type Order = "ascends" | "seems" | "none";

export class Searches {
  readonly #table: Table;
  readonly #orders = new Map<string, Order>();
  /** By `repeatsKey`, the answers to searches whose keys are in no order. */
  readonly found = new Map<string, Spilled>();

  constructor(table: Table) {
    this.#table = table;
  }

  #orderOf(search: RepeatsQuery): Order {
    const order = this.#orders.get(repeatsKey(search)) ?? (seemsAscending(this.#table, search) ? "seems" : "none");
    this.#orders.set(repeatsKey(search), order);
    return order;
  }

  #among(queries: readonly Query[], isOrdered: boolean): RepeatsQuery[] {
    const searches = new Map(queries.flatMap(repeatsIn).map((search) => [repeatsKey(search), search]));
    return [...searches.values()].filter((search) => (this.#orderOf(search) !== "none") === isOrdered);
  }

  /** The queries' searches that are to compare neighbours. */
  ascending(queries: readonly Query[]): RepeatsQuery[] {
    return this.#among(queries, true);
  }

  /** Those that might hold too much in memory, were they made during the scan. */
  deferred(queries: readonly Query[]): RepeatsQuery[] {
    return this.#table.fewRows === undefined ? this.#among(queries, false).filter(({ dense }) => !dense) : [];
  }

  settle(ascending: readonly RepeatsQuery[], unordered: readonly RepeatsQuery[]): void {
    for (const search of ascending)
      this.#orders.set(repeatsKey(search), unordered.includes(search) ? "none" : "ascends");
  }

  /** What is known of these queries' searches, as their branches ask for it. */
  known(queries: readonly Query[], inputs: Inputs): NonNullable<Known["repeats"]> {
    return new Map(
      queries.flatMap(repeatsIn).flatMap((search) => {
        const id = repeatsKey(search);
        const known = this.#orders.get(id) === "ascends" ? "ascending" : this.found.get(id)?.frame;
        return known ? [[repeatsKey(inputs.lower(search)), known] as const] : [];
      }),
    );
  }
}
