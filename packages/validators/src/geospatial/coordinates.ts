import { defineValidator, expr, z } from "@truthound/core";
import { NUMERIC_KINDS } from "@truthound/core/internal";
import { outsideWords, within } from "../shared/bounds.ts";
import { goodAndBad, goodAndBadRows } from "../shared/examples.ts";
import { say } from "./messages.ts";
import { isOnEarth, OSLO, pointColumns, pointOf } from "./point.ts";

function degrees<const Name extends string>(name: Name, limit: number) {
  const bounds = { min: -limit, max: limit };
  return defineValidator({
    name,
    category: "geospatial",
    description: `Fails when a value is outside ±${limit}.`,
    perColumn: { accepts: NUMERIC_KINDS },
    rows: ({ column }) => ({ problem: outsideWords(bounds), fails: expr.not(within(column, bounds)) }),
    examples: goodAndBad([-limit, 10.75], [limit + 0.5]),
  });
}

export const latitude = degrees("latitude", 90);
export const longitude = degrees("longitude", 180);

const names = { lat: "lat", lon: "lon" };

export const coordinate = defineValidator({
  name: "coordinate",
  category: "geospatial",
  description: "Fails when a half of a point is out of range, or only one half is null.",
  options: () => z.object(pointColumns()),
  rows({ options, resolve }) {
    const point = pointOf(options, resolve);
    return {
      problem: say("notCoordinate"),
      values: [point.lat, point.lon],
      applies: expr.or(expr.isNotNull(point.lat), expr.isNotNull(point.lon)),
      fails: expr.not(expr.isTrue(isOnEarth(point))),
    };
  },
  examples: goodAndBadRows(
    ["lat", "lon"],
    [OSLO, [null, null]],
    [
      [139.69, 35.68],
      [59.91, null],
    ],
    names,
  ),
});

export const coordinateNotNullIsland = defineValidator({
  name: "coordinate_not_null_island",
  category: "geospatial",
  description: "Fails when both halves of a point are zero, or within the tolerance of it.",
  options: () => z.object({ ...pointColumns(), tolerance: z.number().min(0).default(0).describe("In degrees.") }),
  rows({ options, resolve }) {
    const values = Object.values(pointOf(options, resolve));
    return {
      problem: say("nullIsland"),
      values,
      fails: expr.and(...values.map((half) => expr.le(expr.abs(half), options.tolerance))),
    };
  },
  examples: goodAndBadRows(
    ["lat", "lon"],
    [OSLO, [0, 32.5]],
    [
      [0, 0],
      [0.001, -0.001],
    ],
    { ...names, tolerance: 0.001 },
  ),
});
