// Anomalies in how a row's numbers go together.
import { batches, defineValidator, type Example, type Expr, expr, type TableContext, type z } from "@truthound/core";
import { NUMERIC_KINDS, requireKind } from "@truthound/core/internal";
import { type AnomalyMethod, DETECTORS, PointList } from "@truthound/stats/internal";
import { referenceOption } from "../shared/link.ts";
import { NO_COLUMNS, numericColumnsOption, numericNames, seedOption, series } from "../shared/methods.ts";
import { deviation } from "../shared/moments.ts";
import { tooFew } from "../shared/statistic.ts";
import { allCounted, type Fitted, fit, fittedOnItself, type ModelOptions } from "./fitted.ts";
import { say } from "./messages.ts";

type Context = TableContext<ModelOptions & { columns?: readonly string[] }>;

const columnsOf = (context: Context, resolve = context.resolve): Expr[] =>
  numericNames(context).map((name) => requireKind(resolve(name), NUMERIC_KINDS, "numbers"));

const usual = { x: series(30, (i) => i % 10), y: series(30, (i) => (i % 10) * 2 + Math.floor(i / 10)) };
const withStray = { x: [...usual.x, 60], y: [...usual.y, -100] };
const examples = (rest: Partial<Example> = {}): { pass: Example[]; fail: Example[] } => ({
  pass: [{ table: usual, ...rest }],
  fail: [{ table: withStray, ...rest, unexpectedCount: 1 }],
});

const optionsOf = <Shape extends z.ZodRawShape>(detector: { readonly options: z.ZodObject<Shape> }) =>
  detector.options.extend({ columns: numericColumnsOption(), seed: seedOption() });

type Found = { readonly found: ReturnType<ReturnType<ReturnType<typeof fittedOnItself>["start"]>["finish"]> };

const selfFitted = (method: AnomalyMethod, leastColumns = 1) => ({
  category: "anomaly",
  needs: (context: Context) => ({ found: fittedOnItself(columnsOf(context), method, context.options) }),
  rows(context: Context) {
    const values = columnsOf(context);
    if (values.length < leastColumns) return NO_COLUMNS;
    return {
      problem: say("anomalous", { method }),
      values,
      applies: allCounted(values),
      failingValues: ({ found }: Found) => found.flagged,
      figures: ({ found }: Found) => ({ note: found.note }),
    };
  },
  judge: ({ found }: Found) => found.skipped,
  examples: examples(),
});

export const mahalanobis = defineValidator({
  name: "mahalanobis",
  aliases: ["elliptic_envelope"],
  description: "Fails when a row's squared Mahalanobis distance passes the chi-square cut-off.",
  options: () => optionsOf(DETECTORS.mahalanobis),
  ...selfFitted("mahalanobis"),
});

export const pcaAnomaly = defineValidator({
  name: "pca_anomaly",
  description: "Fails when the first principal components rebuild a row far worse than they do the others.",
  options: () => optionsOf(DETECTORS.pca_anomaly),
  ...selfFitted("pca_anomaly", 2),
});

export const isolationForest = defineValidator({
  name: "isolation_forest",
  description: "Fails when random splits isolate a row so early that its score tops the threshold.",
  options: () => optionsOf(DETECTORS.isolation_forest),
  ...selfFitted("isolation_forest"),
});

export const lof = defineValidator({
  name: "lof",
  description: "Fails when a row's local outlier factor, its sparseness beside its neighbours', tops the threshold.",
  options: () => optionsOf(DETECTORS.lof),
  ...selfFitted("lof"),
});

export const dbscanAnomaly = defineValidator({
  name: "dbscan_anomaly",
  description: "Fails when a row belongs to no dense cluster.",
  options: () => optionsOf(DETECTORS.dbscan_anomaly),
  ...selfFitted("dbscan_anomaly"),
});

export const oneClassSvm = defineValidator({
  name: "one_class_svm",
  category: "anomaly",
  description: "Fails when a row is outside the boundary that a support vector machine learns from the reference.",
  options: () => optionsOf(DETECTORS.one_class_svm).extend({ reference: referenceOption() }),
  needs(context) {
    const other = context.reference(context.options.reference);
    const values = columnsOf(context, other.resolve);
    function start() {
      const list = new PointList(values.length);
      return { add: list.add.bind(list), finish: (): Fitted => fit(list.finish(), "one_class_svm", context.options) };
    }
    return { model: other.measure(batches({ values, start })) };
  },
  rows(context) {
    const values = columnsOf(context);
    if (values.length === 0) return NO_COLUMNS;
    return {
      problem: say("anomalous", { method: "one_class_svm" }),
      values,
      applies: allCounted(values),
      test: (row, { model }) => !model.isAnomalous(Float64Array.from(row, Number)),
      figures: ({ model }) => ({ note: model.note }),
    };
  },
  judge: ({ model }) => model.skipped,
  examples: examples({ sources: { before: usual }, options: { reference: "before" } }),
});

const allFinite = (columns: readonly Expr[]): Expr => expr.and(...columns.map(expr.isFiniteNumber));

export const zscoreMultivariate = defineValidator({
  name: "zscore_multivariate",
  category: "anomaly",
  description: "Fails when the root mean square of a row's z-scores tops the threshold.",
  options: () => DETECTORS.zscore_multivariate.options.extend({ columns: numericColumnsOption() }),
  needs: (context) => ({ count: expr.count(allFinite(columnsOf(context))) }),
  rows(context) {
    const values = columnsOf(context);
    if (values.length === 0) return NO_COLUMNS;
    const finite = allFinite(values);
    const squares = values.map((value) => {
      const over = (of: typeof expr.std): Expr => expr.over(expr.filtered(of(value), finite));
      const varies = expr.lt(over(expr.min), over(expr.max));
      const score = expr.caseWhen([[varies, expr.divide(deviation(value, finite), over(expr.std))]], 0);
      return expr.multiply(score, score);
    });
    return {
      problem: say("anomalous", { method: "zscore_multivariate" }),
      values,
      applies: allCounted(values),
      fails: expr.or(
        expr.not(finite),
        expr.gt(squares.reduce(expr.add), context.options.threshold ** 2 * values.length),
      ),
    };
  },
  judge({ count }, { options }) {
    // In a smaller table, not even a row that stands alone can reach the threshold.
    const least = Math.floor(options.threshold ** 2) + 2;
    return Number(count) < least ? tooFew(Number(count), least) : undefined;
  },
  examples: examples(),
});
