import { ConfigurationError, defineValidator, z } from "@truthound/core";
import { boundsOf } from "../shared/options.ts";
import { judgeNumber } from "../shared/statistic.ts";
import { say } from "./messages.ts";

const files = { "a.csv": "id\n1\n", "b.csv": "id\n22\n" };

export const fileSize = defineValidator({
  name: "file_size",
  category: "table",
  description: "Fails when the bytes that a source's files take, as stored, are out of bounds.",
  options: () => boundsOf(z.int().min(0)),
  judge(_measured, { source: { size }, options }) {
    if (size === undefined)
      throw new ConfigurationError("This source is not a file, so it has no size. Use row_count.");
    return judgeNumber(say("fileSize"), size, options);
  },
  examples: {
    pass: [],
    fail: [],
    onFiles: [
      { status: "passed", files, options: { min: 11, max: 11 } },
      { status: "failed", files, options: { min: 1024 } },
    ],
  },
});
