// Which rows may hold personal data, and how much of it a table may.
import {
  defineValidator,
  type Expr,
  expr,
  option,
  type RowRule,
  type TableContext,
  type Value,
  type Wording,
  z,
} from "@truthound/core";
import { DEFAULT_THRESHOLD, DETECTORS, REDACTED, thresholdOption, withStrays } from "@truthound/privacy/internal";
import { goodAndBadRows } from "../shared/examples.ts";
import { role, values } from "../shared/options.ts";
import { verdictOf } from "../shared/statistic.ts";
import { type Detection, detect, mayHold, needsOf, oncePerCheck } from "./detection.ts";
import { say } from "./messages.ts";

const DIRECT = DETECTORS.filter(({ indirect }) => !indirect);

const detectAll = ({ schema, resolve }: TableContext<unknown>, threshold: number, except?: string): Detection[] =>
  schema
    .filter(({ name }) => name !== except)
    .map(({ name, strays }) => detect(name, withStrays(resolve(name), strays), DIRECT, threshold));

const flagOptions = (description: string, fallback: string[]) => ({
  flagColumn: role("The column that holds each row's flag."),
  values: values(`${description} Text is matched in any case. With the default, true and 1 count too.`).default(
    fallback,
  ),
});

type Flagged = TableContext<{ flagColumn: string; values: readonly unknown[]; columns?: readonly string[] }>;

/** Never null. A flag that differs only in case or type must not let a row slip through. */
function isFlagged({ options, resolve }: Flagged, fallback: readonly string[]): Expr {
  const [flag, given] = [resolve(options.flagColumn), options.values as Value[] as string[]];
  const isDefault = given.join() === fallback.join();
  if (flag.type.kind === "boolean" && isDefault) return expr.isTrue(flag);
  if (flag.type.kind === "integer" && isDefault) return expr.isTrue(expr.eq(flag, 1));
  if (flag.type.kind !== "string") return expr.isTrue(expr.isIn(flag, given));
  const words = [...given, ...(isDefault ? ["true", "1"] : [])].map((word) => String(word).toLowerCase());
  return expr.isTrue(expr.isIn(expr.lower(expr.trim(flag)), words));
}

const isFilled = (column: Expr): Expr =>
  column.type.kind === "string"
    ? expr.isTrue(expr.and(expr.matches(column, "\\S"), expr.ne(column, REDACTED)))
    : expr.isNotNull(column);

const detectedColumns = oncePerCheck((context: Flagged) =>
  context.options.columns ? [] : detectAll(context, DEFAULT_THRESHOLD, context.options.flagColumn),
);

/** Fails the rows that meet the condition and have personal data: in the named columns, or wherever it is found. */
function withPersonalData(context: Flagged, condition: Expr, problem: Wording): RowRule<Record<string, unknown>> {
  const common = { problem, applies: expr.literal(true), masked: true };
  const named = context.options.columns?.map(context.resolve);
  if (named) return { ...common, values: named, fails: expr.and(condition, expr.or(...named.map(isFilled))) };
  const searched = detectedColumns(context).filter(({ probe }) => probe.candidates || probe.fitting.length > 0);
  if (searched.length === 0) return { ...common, values: [], fails: expr.literal(false) };
  const flag = context.resolve(context.options.flagColumn);
  return {
    ...common,
    values: [...searched.map(({ probe }) => probe.value), flag],
    testWhere: expr.and(condition, expr.or(...searched.map(mayHold))),
    test: (row, measured) =>
      !searched.some((each, i) => row[i] !== REDACTED && each.read(measured).holds(row[i] ?? null)),
  };
}

const personalColumns = () => option.columns().optional().describe("The personal columns. Default: those detected.");

const ERASED = ["deleted", "erased", "removed"];

export const gdprRightToErasure = defineValidator({
  name: "gdpr_right_to_erasure",
  category: "privacy",
  description: "Fails when a row that is flagged as erased still has personal data. Results mask the values.",
  options: () => z.object({ ...flagOptions("The flags that mean erased.", ERASED), columns: personalColumns() }),
  needs: (context) => needsOf(detectedColumns(context)),
  rows: (context) => withPersonalData(context, isFlagged(context, ERASED), say("notErased")),
  examples: goodAndBadRows(
    ["status", "email"],
    [
      ["active", "a@example.com"],
      ["erased", null],
    ],
    [["Deleted", "b@example.com"]],
    { flagColumn: "status" },
  ),
});

const CONSENTED = ["explicit", "granted", "accepted"];

export const consentTracking = defineValidator({
  name: "consent_tracking",
  category: "privacy",
  description:
    "Fails when a row has personal data and its consent flag is null or not listed. Results mask the values.",
  options: () => z.object({ ...flagOptions("The flags that mean consent.", CONSENTED), columns: personalColumns() }),
  needs: (context) => needsOf(detectedColumns(context)),
  rows: (context) => withPersonalData(context, expr.not(isFlagged(context, CONSENTED)), say("noConsent")),
  examples: goodAndBadRows(
    ["consent", "email"],
    [
      ["granted", "a@example.com"],
      ["refused", null],
    ],
    [
      ["refused", "b@example.com"],
      [null, "c@example.com"],
    ],
    { flagColumn: "consent", columns: ["email"] },
  ),
});

const OPTED_OUT = ["opted_out", "do_not_sell"];

function isShared(column: Expr): Expr {
  const { kind } = column.type;
  if (kind === "boolean") return expr.isTrue(column);
  if (kind === "integer") return expr.isTrue(expr.ne(column, 0));
  if (kind !== "string") return expr.isNotNull(column);
  return expr.isTrue(expr.not(expr.matches(column, "^\\s*(false|no|0)?\\s*$", { ignoreCase: true })));
}

export const ccpaDoNotSell = defineValidator({
  name: "ccpa_do_not_sell",
  category: "privacy",
  description:
    "Fails when a row that has opted out has a sharing column that is not null, blank or false. Results mask the values.",
  options: () =>
    z.object({
      ...flagOptions("The flags that mean opted out.", OPTED_OUT),
      columns: option.columns().describe("The columns that record a sale or sharing."),
    }),
  rows(context) {
    const sharing = context.options.columns.map(context.resolve);
    const fails = expr.and(isFlagged(context, OPTED_OUT), expr.or(...sharing.map(isShared)));
    return { problem: say("shared"), values: sharing, applies: expr.literal(true), fails, masked: true };
  },
  examples: goodAndBadRows(
    ["choice", "partner"],
    [
      ["allowed", "ads"],
      ["opted_out", null],
      ["opted_out", " "],
    ],
    [["do_not_sell", "ads"]],
    { flagColumn: "choice", columns: ["partner"] },
  ),
});

const MOSTLY_NULL = 0.95;
const allColumns = oncePerCheck((context: TableContext<{ threshold: number }>) =>
  detectAll(context, context.options.threshold),
);

export const gdprDataMinimization = defineValidator({
  name: "gdpr_data_minimization",
  category: "privacy",
  description: "Fails when there are too many columns of personal data, or one of them is over 95% null.",
  options: () =>
    z.object({
      max: z.int().min(0).default(10).describe("The most columns of personal data."),
      threshold: thresholdOption(),
    }),
  needs: (context): Detection["needs"] => ({
    rows: expr.count(),
    ...needsOf(allColumns(context)),
    ...Object.fromEntries(
      allColumns(context).map(({ probe }) => [`null ${probe.name}`, expr.count(expr.isNull(probe.value))]),
    ),
  }),
  judge(measured, context) {
    const columns = allColumns(context)
      .filter((each) => each.read(measured).types.length > 0)
      .map(({ probe }) => probe.name);
    const unused = columns.filter((name) => Number(measured[`null ${name}`]) > MOSTLY_NULL * Number(measured.rows));
    const { max } = context.options;
    if (columns.length <= max && unused.length > 0)
      return verdictOf(false, say("mostlyNull", { columns: unused }), columns.length);
    return verdictOf(columns.length <= max, say("columnCount", { count: columns.length, max }), columns.length);
  },
  examples: {
    pass: [{ table: { id: [1], email: ["a@example.com"] }, options: { max: 1 }, observedValue: 1 }],
    fail: [{ table: { last_name: ["Doe"], email: ["a@example.com"] }, options: { max: 1 }, observedValue: 2 }],
  },
});
