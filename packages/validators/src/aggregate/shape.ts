import { defineValidator } from "@truthound/core";
import { NUMERIC_KINDS } from "@truthound/core/internal";
import { figureOf } from "../shared/examples.ts";
import { momentNeeds, shapeOf } from "../shared/moments.ts";
import { numericBounds } from "../shared/options.ts";
import { judgeNumber, tidy } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const table = { x: [1, 2, 3, 4, null, 10] };

export const skewnessBetween = defineValidator({
  name: "skewness_between",
  category: "aggregate",
  description: "Fails when the bias-corrected skewness is out of bounds. It needs three values that are not all equal.",
  perColumn: { accepts: NUMERIC_KINDS },
  options: () => numericBounds(),
  needs: ({ column }) => momentNeeds(column),
  judge(moments, { options }) {
    const { count: n, skewness } = shapeOf(moments);
    const corrected = n < 3 ? Number.NaN : (skewness * Math.sqrt(n * (n - 1))) / (n - 2);
    return judgeNumber(say("skewness"), tidy(corrected), options);
  },
  examples: figureOf(table, { column: "x" }, 1.697056274848),
});

export const kurtosisBetween = defineValidator({
  name: "kurtosis_between",
  category: "aggregate",
  description:
    "Fails when the bias-corrected excess kurtosis is out of bounds. It needs four values that are not all equal.",
  perColumn: { accepts: NUMERIC_KINDS },
  options: () => numericBounds(),
  needs: ({ column }) => momentNeeds(column),
  judge(moments, { options }) {
    const { count: n, kurtosis } = shapeOf(moments);
    const corrected = n < 4 ? Number.NaN : (((n + 1) * (kurtosis - 3) + 6) * (n - 1)) / ((n - 2) * (n - 3));
    return judgeNumber(say("kurtosis"), tidy(corrected), options);
  },
  examples: figureOf(table, { column: "x" }, 3.152),
});
