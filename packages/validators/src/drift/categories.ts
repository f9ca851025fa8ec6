import {
  defineValidator,
  type Expr,
  expr,
  type PerColumn,
  type ReferenceNeed,
  type Row,
  type TalliesNeed,
  TYPE_KINDS,
  tallies,
  z,
} from "@truthound/core";
import { comparableKeys } from "@truthound/core/internal";
import { joinCategories } from "@truthound/stats/internal";
import { countMatches } from "../shared/link.ts";
import { isCounted, verdictOf } from "../shared/statistic.ts";
import { say } from "./messages.ts";
import { type DriftContext, sideOptions, sidesOf } from "./sides.ts";

const MOST_LISTED = 100;

export const PLAIN: PerColumn = { accepts: TYPE_KINDS.filter((kind) => !["list", "struct", "unknown"].includes(kind)) };

function keysOf(context: DriftContext): [own: Expr, theirs: Expr] {
  const { own, theirs } = sidesOf(context);
  return comparableKeys(own, theirs) as [Expr, Expr];
}

export function categoryNeeds(context: DriftContext): { current: TalliesNeed; baseline: ReferenceNeed<TalliesNeed> } {
  const [own, theirs] = keysOf(context);
  const counts = (key: Expr) => tallies({ by: [key], where: isCounted(key) });
  return { current: counts(own), baseline: sidesOf(context).other.measure(counts(theirs)) };
}

export const categoriesOf = (
  { baseline, current }: Readonly<Record<string, unknown>>,
  context: DriftContext,
): ReturnType<typeof joinCategories> =>
  joinCategories(baseline as Row[], current as Row[], keysOf(context)[0].type.kind);

function isNewValue(context: DriftContext): Expr {
  const { own, theirs, other } = sidesOf(context);
  return expr.eq(countMatches(other, [[own, theirs]]), 0);
}

const rest = { sources: { before: { size: ["S", "M", null] } }, options: { column: "size", reference: "before" } };

export const newCategories = defineValidator({
  name: "new_categories",
  category: "drift",
  description: "Fails when a value is absent from the reference.",
  perColumn: PLAIN,
  options: () => z.object(sideOptions()),
  rows: (context) => ({
    problem: say("unseen", { reference: context.options.reference.toJSON() }),
    fails: isNewValue(context),
  }),
  examples: {
    pass: [{ table: { size: ["M", null] }, ...rest }],
    fail: [{ table: { size: ["M", "m", "L"] }, ...rest, unexpectedCount: 2 }],
  },
});

export const missingCategories = defineValidator({
  name: "missing_categories",
  category: "drift",
  description: "Fails when a value of the reference no longer occurs.",
  perColumn: PLAIN,
  options: () => z.object(sideOptions()),
  needs: categoryNeeds,
  judge(measured, context) {
    const values = categoriesOf(measured, context)
      .filter(({ current }) => current === 0)
      .sort((a, b) => b.baseline - a.baseline || (String(a.value) < String(b.value) ? -1 : 1))
      .map(({ value }) => value);
    const message = say(values.length > 0 ? "vanished" : "allOccur", {
      values,
      reference: context.options.reference.toJSON(),
    });
    return verdictOf(values.length === 0, message, values.slice(0, MOST_LISTED));
  },
  examples: {
    pass: [{ table: { size: ["M", "S", "L"] }, ...rest }],
    fail: [{ table: { size: ["M", "L"] }, ...rest, observedValue: ["S"] }],
  },
});
