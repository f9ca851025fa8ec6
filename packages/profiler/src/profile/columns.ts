import { type Dataset, type Expr, expr, type Value } from "@truthound/core";
import { columnNode, wholeColumn } from "@truthound/core/engine";
import type { Questions } from "@truthound/core/internal";
import { CALENDAR_KINDS, isNumeric, ORDERED_KINDS, toJsonValue } from "@truthound/core/internal";
import { shapeOf } from "@truthound/validators/internal";
import { askPatterns } from "../patterns/match.ts";
import type { RegisteredPattern } from "../patterns/registry.ts";
import { commonestFirst, isPlain, isText, type SampledColumn, tally, textCounts, total } from "../sample/column.ts";
import type { Sample } from "../sample/take.ts";
import { askFrequencies, askRepeats, type Frequencies, isListed } from "./frequencies.ts";
import { askHistogram } from "./histogram.ts";
import { askQuantiles, askQuantilesInTwoSteps, type Quantiles, quantilesOf } from "./quantiles.ts";
import type { ColumnStatistics, ValueCount } from "./types.ts";

const TOP_SHAPES = 5;
const LONGEST_SHAPE = 40;

type Lengths = NonNullable<ColumnStatistics["lengths"]>;

function shapesOf(column: SampledColumn): ColumnStatistics["shapes"] {
  const shapes = tally([...textCounts(column)].map(([text, count]) => [shapeOf(text.slice(0, 1000)), count] as const));
  return commonestFirst(shapes)
    .slice(0, TOP_SHAPES)
    .map(([shape, count]) => ({
      shape: shape.length > LONGEST_SHAPE ? `${shape.slice(0, LONGEST_SHAPE)}…` : shape,
      share: count / column.filled,
    }));
}

function askRange(column: SampledColumn, questions: Questions): () => Partial<ColumnStatistics> {
  const node = columnNode(column.info);
  if (!ORDERED_KINDS.includes(node.type.kind) || isText(column)) return () => ({});
  const [min, max] = [questions.value(expr.min(node)), questions.value(expr.max(node))];
  const numeric = isNumeric(node.type);
  const [mean, std] = numeric ? [questions.value(expr.mean(node)), questions.value(expr.std(node))] : [];
  const histogram =
    numeric || CALENDAR_KINDS.includes(node.type.kind) ? askHistogram(column, node, questions) : undefined;
  return () => ({
    min: min(),
    max: max(),
    ...(mean && std && { mean: mean(), std: std() }),
    ...(histogram && { histogram: histogram(min(), max()) }),
  });
}

function askLengths(text: Expr, questions: Questions): () => Lengths {
  const length = expr.length(text);
  const [min, max, mean] = [expr.min(length), expr.max(length), expr.mean(length)].map((each) =>
    questions.number(each),
  );
  return () => ({ min: min?.() ?? 0, max: max?.() ?? 0, mean: mean?.() ?? 0 });
}

function lengthsOf(frequencies: readonly ValueCount[]): Lengths {
  const counts = tally(frequencies.map(({ value, count }) => [[...String(value)].length, count] as const));
  if (counts.size === 0) return { min: 0, max: 0, mean: 0 };
  const mean = total([...counts].map(([length, count]) => length * count)) / total(counts.values());
  return { min: Math.min(...counts.keys()), max: Math.max(...counts.keys()), mean };
}

/** Every column's statistics. A second pass finishes quantiles, and any column that proves far richer than its sample. */
export async function measureColumns(
  dataset: Dataset,
  sample: Sample,
  patternsFor: (column: SampledColumn) => readonly RegisteredPattern[] | undefined,
  questions: Questions,
  signal: AbortSignal,
): Promise<ColumnStatistics[]> {
  const { columns, rowCount, whole } = sample;
  const asked = columns.map((column) => {
    const { info } = column;
    const [node, patterns] = [columnNode(info), patternsFor(column)];
    const text = patterns && (column.texts ? expr.asText(node) : undefined);
    const listed = isListed(column, whole);
    const sorts = isNumeric(info.type) && (info.strays || !listed);
    return {
      column,
      filled: questions.number(expr.count(expr.isNotNull(wholeColumn(info)))),
      strays: info.strays
        ? questions.number(expr.count(expr.and(expr.isNotNull(wholeColumn(info)), expr.isNull(node))))
        : undefined,
      range: askRange(column, questions),
      lengths: isText(column) && !listed ? askLengths(node, questions) : undefined,
      frequencies: isPlain(info) ? askFrequencies(column, sample, questions) : undefined,
      secondStep: sorts ? askQuantilesInTwoSteps(column, node, questions) : undefined,
      quantiles: undefined as (() => Quantiles) | undefined,
      matches: text && askPatterns(text, [...textCounts(column).keys()], patterns, questions),
    };
  });
  await questions.run(dataset, signal);
  for (const each of asked) {
    each.quantiles = each.secondStep?.();
    if (whole || !each.frequencies || each.frequencies(each.filled())) continue;
    each.frequencies = askRepeats(each.column, rowCount, questions);
    if (isText(each.column)) each.lengths = askLengths(columnNode(each.column.info), questions);
    if (isNumeric(each.column.info.type)) each.quantiles ??= askQuantiles(columnNode(each.column.info), questions);
  }
  await questions.run(dataset, signal);

  return asked.map(({ column, filled, strays, range, lengths, frequencies, quantiles, matches }) => {
    const { name, info } = column;
    const empty = info.type.kind === "null" ? { distinctCount: 0 } : {};
    const { all = [], ...counted }: Partial<Frequencies> = frequencies?.(filled()) ?? empty;
    const statistics = {
      name,
      type: info.type.kind,
      count: filled(),
      nullCount: rowCount - filled(),
      ...(strays && { strayCount: strays() }),
      ...counted,
      ...range(),
      ...(isText(column) && { lengths: lengths?.() ?? lengthsOf(all), shapes: shapesOf(column) }),
      ...(isNumeric(info.type) && { quantiles: quantiles?.() ?? quantilesOf(all) }),
      ...(matches && { patterns: matches(filled()) }),
    };
    return toJsonValue(statistics as unknown as Value) as unknown as ColumnStatistics;
  });
}
