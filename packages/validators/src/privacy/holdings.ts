// Whether a column holds personal data of the types on a list.
import { type ColumnContext, defineValidator, type Expr, expr, type RowRule, z } from "@truthound/core";
import {
  DETECTORS,
  type Detector,
  detectorsOption,
  detectorsUnder,
  regulationsOption,
  SECRET,
  thresholdOption,
  UNIVERSAL,
  withStrays,
} from "@truthound/privacy/internal";
import { goodAndBad } from "../shared/examples.ts";
import { TEXT } from "../shared/options.ts";
import { type Detection, detect, mayHold, oncePerCheck } from "./detection.ts";
import { say } from "./messages.ts";

type Regulation = Detector["regulations"][number];
type Context = ColumnContext<{ threshold: number }>;

const search = ({ column, columnInfo, options }: Context, detectors: readonly Detector[]): Detection =>
  detect(columnInfo.name, withStrays(column, columnInfo.strays), detectors, options.threshold);

/** What is sure whatever else the column holds is settled in the engine, and the rest on the client. */
function ruleOf(
  detection: Detection,
  threshold: number,
  patterns: Readonly<Record<string, string>> = {},
): RowRule<Record<string, unknown>> {
  const { value, certain } = detection.probe;
  const sure = certain.filter(({ test }) => test.form.confidence >= threshold).map(({ condition }) => condition);
  const settled = expr.or(...sure, ...Object.values(ownTypes(detection, patterns)));
  const typesOf = (measured: Record<string, unknown>): string[] => [
    ...detection.read(measured).types,
    ...Object.keys(patterns).filter((label) => Number(measured[`own ${label}`]) > 0),
  ];
  return {
    problem: say("personal"),
    problemFound: (measured) =>
      typesOf(measured).length ? say("personalOf", { types: typesOf(measured) }) : undefined,
    values: [value],
    fails: settled,
    testWhere: expr.and(mayHold(detection), expr.not(settled)),
    test: ([cell = null], measured) => !detection.read(measured).holds(cell),
    unseen: (measured) => ({ rows: 0, observedValue: typesOf(measured) }),
    masked: true,
  };
}

function ownTypes(
  { probe: { value } }: Detection,
  patterns: Readonly<Record<string, string>> = {},
): Record<string, Expr> {
  const searched = value.type.kind === "string" ? Object.entries(patterns) : [];
  return Object.fromEntries(searched.map(([label, pattern]) => [`own ${label}`, expr.matches(value, pattern)]));
}

const CARD = "paid with 4111 1111 1111 1111";
const HARMLESS = ["order 20250301", "blue"];

const compliance = <const Name extends string>(name: Name, regulation: Regulation, what: string, bad: string) => {
  const detection = oncePerCheck((context: Context) => search(context, detectorsUnder([regulation])));
  return defineValidator({
    name,
    category: "privacy",
    description: `Fails when a column holds ${what}. Results mask the values. A pass is no proof of compliance.`,
    perColumn: {},
    options: () => z.object({ threshold: thresholdOption() }),
    needs: (context) => detection(context).needs,
    rows: (context) => ruleOf(detection(context), context.options.threshold),
    examples: goodAndBad(HARMLESS, [bad]),
  });
};

export const gdprCompliance = compliance(
  "gdpr_compliance",
  "gdpr",
  "data on the GDPR list",
  "12345678Z, DNI 00000023T",
);
export const ccpaCompliance = compliance("ccpa_compliance", "ccpa", "data on the CCPA list", "078-05-1120");
export const lgpdCompliance = compliance(
  "lgpd_compliance",
  "lgpd",
  "Brazilian or universal identifiers",
  "390.533.447-05",
);
export const pipedaCompliance = compliance(
  "pipeda_compliance",
  "pipeda",
  "Canadian or universal identifiers",
  "SIN 046 454 286",
);
export const appiCompliance = compliance(
  "appi_compliance",
  "appi",
  "Japanese or universal identifiers",
  "My Number 1234 5678 9018",
);
export const hipaaCompliance = compliance(
  "hipaa_compliance",
  "hipaa",
  "a Safe Harbor identifier that can be detected",
  "MRN 4820193",
);
export const pciDssCompliance = compliance(
  "pci_dss_compliance",
  "pci_dss",
  "full card numbers, security codes, PINs or track data",
  CARD,
);

const piiOptions = z.object({
  threshold: thresholdOption(),
  regulations: regulationsOption().describe("The lists to look for beside universal identifiers. Default: all."),
  detectors: detectorsOption(),
});

const piiDetection = oncePerCheck((context: ColumnContext<z.output<typeof piiOptions>>) => {
  const chosen = detectorsUnder(context.options.regulations);
  const isUniversal = ({ regulations }: Detector): boolean => UNIVERSAL.every((each) => regulations.includes(each));
  // A postal code alone identifies no one, and this check sees one column at a time.
  return search(
    context,
    DETECTORS.filter((each) => !each.indirect && (isUniversal(each) || chosen.includes(each))),
  );
});

export const pii = defineValidator({
  name: "pii",
  aliases: ["global_privacy"],
  category: "privacy",
  description:
    "Fails when a column holds universal identifiers, or data on a chosen or custom list. Results mask the values.",
  perColumn: {},
  options: piiOptions,
  needs(context): Detection["needs"] {
    const own = Object.entries(ownTypes(piiDetection(context), context.options.detectors));
    return {
      ...piiDetection(context).needs,
      ...Object.fromEntries(own.map(([name, found]) => [name, expr.count(found)])),
    };
  },
  rows: (context) => ruleOf(piiDetection(context), context.options.threshold, context.options.detectors),
  examples: goodAndBad(HARMLESS, ["someone@example.com", CARD, "badge E-1042"], { detectors: { badge: "E-\\d{4}" } }),
});

export const secretLeak = defineValidator({
  name: "secret_leak",
  category: "privacy",
  description:
    "Fails when a value holds a PEM private key, a JWT, a vendor's API token or a URL with a password. Results mask the values.",
  perColumn: TEXT,
  rows: ({ column }) => ({ problem: say("secret"), fails: expr.matches(column, SECRET), masked: true }),
  examples: goodAndBad(
    ["https://example.com:8080/a@b", "-----BEGIN PUBLIC KEY-----"],
    ["see postgresql://app:swordfish@db/shop", "AKIAIOSFODNN7EXAMPLE"],
  ),
});
