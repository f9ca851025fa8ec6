// Helpers that Truthound's own packages share. They are no part of the public interface.
import type { Dataset } from "@truthound/core";
import type { TypedTable } from "./polars/typed.ts";

export { figuresOf } from "./figures.ts";
export { checkWritable } from "./files/output.ts";

/** Rows under exactly their declared types. It is the `OpenTable` that merged states are finished with. */
export async function openTypedTable(table: TypedTable): Promise<Dataset> {
  return (await import("./polars/typed.ts")).inPolars(table, new AbortController().signal);
}

/** What streams are read with. */
export const loadWindows = () => import("./memory/window.ts");
export type { KnownType, WindowRecords } from "./memory/window.ts";
