import { defineValidator, expr, z } from "@truthound/core";
import { FLOAT } from "@truthound/core/engine";
import { isWithin, withinWords } from "../shared/bounds.ts";
import { goodAndBadRows } from "../shared/examples.ts";
import { isInBox } from "./boxes.ts";
import { distanceOptions } from "./distances.ts";
import { readPolygons } from "./geometry.ts";
import { say } from "./messages.ts";
import { EARTH_RADIUS, isOnEarth, pointColumns, pointOf } from "./point.ts";
import { Shape } from "./shape.ts";

const shapeOptions = () => ({
  ...pointColumns(),
  geometry: z
    .union([z.string(), z.record(z.string(), z.unknown())], { error: "expected GeoJSON or WKT." })
    .describe("Polygons in GeoJSON or WKT, longitude first. Split one that crosses 180° there."),
});

const load = async ({ geometry }: { geometry: unknown }): Promise<Shape> => new Shape(readPolygons(geometry));

const triangle = { lat: "lat", lon: "lon", geometry: "POLYGON ((0 0, 10 0, 0 10, 0 0))" };

export const polygon = defineValidator({
  name: "polygon",
  aliases: ["multi_polygon"],
  category: "geospatial",
  description: "Fails when a point is outside the shape, or in a hole of it. The boundary counts as inside.",
  options: () => z.object(shapeOptions()),
  load,
  rows({ options, resolve, loaded: shape }) {
    const point = pointOf(options, resolve);
    return {
      problem: say("outsideShape"),
      values: [point.lat, point.lon],
      fails: expr.not(isInBox(point, shape.box)),
      test: ([lat, lon]) => shape.contains({ lat: Number(lat), lon: Number(lon) }),
    };
  },
  examples: goodAndBadRows(
    ["lat", "lon"],
    [
      [1, 1],
      [3.3, 6.7],
      [0, 10],
    ],
    [
      [6, 6],
      [-1, 1],
    ],
    triangle,
  ),
});

export const polygonDistance = defineValidator({
  name: "polygon_distance",
  category: "geospatial",
  description: "Fails when the great-circle distance to the shape, which is 0 inside it, is out of bounds.",
  options: () => distanceOptions().safeExtend(shapeOptions()),
  load,
  rows({ options, resolve, loaded: shape }) {
    const point = pointOf(options, resolve);
    return {
      problem: say("distance", { expected: withinWords(options), unit: options.unit }),
      values: [point.lat, point.lon],
      fails: expr.not(isOnEarth(point)),
      test: ([lat, lon]) =>
        isWithin(shape.distanceTo({ lat: Number(lat), lon: Number(lon) }) * EARTH_RADIUS[options.unit], FLOAT, options),
    };
  },
  examples: goodAndBadRows(
    ["lat", "lon"],
    [
      [1, 1],
      [-1, 5],
    ],
    [[-1.01, 5]],
    { ...triangle, max: 112 },
  ),
});
