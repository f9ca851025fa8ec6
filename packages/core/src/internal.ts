// Helpers that Truthound's own packages share. They are no part of the public interface and may change in any release.

export { ACTION_CONDITIONS } from "./action.ts";
export { COMPARISONS, parseCondition } from "./condition/parse.ts";
export { type InstanceParts, partsOf } from "./create.ts";
export { compareExact, type Exact, formatExact, parseExact } from "./data/exact.ts";
export { likelyNumber } from "./data/likely-number.ts";
export {
  type Duration,
  formatDuration,
  formatMoment,
  parseDuration,
  parseMoment,
  subtractDuration,
  toInstant,
  zoneOffset,
} from "./data/time.ts";
export { CALENDAR_KINDS, isNumeric, NUMERIC_KINDS, ORDERED_KINDS } from "./data/type.ts";
export { rowKey, toJsonValue } from "./data/value.ts";
export { categoryOf, messageOf } from "./errors.ts";
export { cast, requireKind, unify } from "./expression/coerce.ts";
export { numberLiteral } from "./expression/literal.ts";
export { labelOf } from "./expression/print.ts";
export * as whole from "./expression/whole.ts";
export type { MergedVerdicts, OpenTable, QueryState, SuiteState, Unmerged } from "./merge/index.ts";
export { inEnglish } from "./messages/render.ts";
export { type Translate, translator } from "./messages/translate.ts";
export { escapePattern, type PatternOptions, parsePattern } from "./pattern/parse.ts";
export { hasColumn, resolveColumn } from "./plan/columns.ts";
export { COUNTED_ROWS } from "./plan/samples.ts";
export { PROJECT_FILE, type Project, readProject } from "./project/project.ts";
export { writeProjectSection } from "./project/write.ts";
export { comparableKeys } from "./reference/context.ts";
export { expandVariables } from "./reference/locate.ts";
export { findReporter, kindOf, renders } from "./reporter.ts";
export { isSuccess, reaches } from "./result.ts";
export { concealed } from "./run/conceal.ts";
export type { Outcome } from "./run/evaluate.ts";
export { maskValue } from "./run/mask.ts";
export { RUN_OPTIONS, type RunSettings } from "./run/options.ts";
export { run } from "./run/run.ts";
export { Questions } from "./source/questions.ts";
export { observationsOf, seriesName } from "./store/history.ts";
export { isStore, isStoreLocation, STORE_FORMS, storeOpener, withStore } from "./store/open.ts";
export { isMapping } from "./suite/entry.ts";
export { readSuiteFile } from "./suite/file.ts";
export { limitMs, TIME_LIMIT } from "./suite/shared-options.ts";
export type { LoadedCheck, LoadedSuite } from "./suite/suite.ts";
export { abortable, deadline, LONGEST_TIMER_MS } from "./support/abort.ts";
export { splitOptions } from "./support/call-options.ts";
export { wordsOf } from "./support/name-words.ts";
export { importOptional } from "./support/optional.ts";
export {
  formatPath,
  type OptionProblem,
  type Path,
  parsedBy,
  readOptions,
  requireOptions,
  toList,
} from "./support/options.ts";
export { randomFractions } from "./support/random.ts";
export { RATE_LIMIT } from "./support/rate-limit.ts";
export { redact } from "./support/redact.ts";
export { replaceFile, writeAtomically } from "./support/replace-file.ts";
export { didYouMean } from "./support/suggest.ts";
export { parseUrl, publicUrl } from "./support/url.ts";
export {
  formatCost,
  formatCount,
  formatList,
  formatShare,
  formatValue,
  plural,
  printableJson,
} from "./support/wording.ts";
export { describeOptions } from "./validator/describe.ts";
export { fileSchema, malformedRows, strayValues } from "./validator/findings.ts";

export const loadMerging = () => import("./merge/index.ts");

export { DEFAULT_PRIORITY, emitter, tellingErrors } from "./hooks.ts";
export { Message } from "./messages/message.ts";
export { isPlugin, PLUGIN_NAME } from "./plugin/define.ts";
export { ancestorsOf, declaredPlugins, findPackage, mayHavePlugins, projectFolders } from "./plugin/find.ts";
export { namesOf } from "./plugin/merge.ts";

/** A file in the folder that core's code is in. */
export const coreUrl = (): string => import.meta.url;
