import { ConfigurationError, defineValidator, type Expr, expr, type RowRule, type Wording, z } from "@truthound/core";
import { didYouMean } from "@truthound/core/internal";
import { goodAndBadRows } from "../shared/examples.ts";
import { type Box, boxAround, readPolygons } from "./geometry.ts";
import { say } from "./messages.ts";
import { BERGEN, fixedPoint, isOnEarth, OSLO, type Point, pointColumns, pointOf, TOKYO } from "./point.ts";

const box = (south: number, west: number, north: number, east: number): Box => ({
  min: { lat: south, lon: west },
  max: { lat: north, lon: east },
});

const REGIONS: ReadonlyMap<string, Box> = new Map(
  Object.entries({
    world: box(-90, -180, 90, 180),
    africa: box(-35, -26, 38, 64),
    antarctica: box(-90, -180, -60, 180),
    asia: box(-12, 25, 82, -168),
    europe: box(34, -32, 82, 69),
    north_america: box(5, 172, 84, -11),
    oceania: box(-55, 110, 29, -109),
    south_america: box(-56, -93, 14, -28),
    china: box(18, 73, 54, 135.1),
    japan: box(20, 122, 46, 154),
    korea: box(33, 124, 43.1, 132),
    us_continental: box(24, -125, 49.5, -66.5),
  }),
);

export function isInBox({ lat, lon }: Point<Expr>, { min, max }: Box): Expr {
  const sides = [expr.ge(lon, min.lon), expr.le(lon, max.lon)];
  return expr.and(
    expr.ge(lat, min.lat),
    expr.le(lat, max.lat),
    min.lon > max.lon ? expr.or(...sides) : expr.and(...sides),
  );
}

const insideBoxes = (point: Point<Expr>, boxes: readonly Box[], problem: Wording): RowRule => ({
  problem,
  values: [point.lat, point.lon],
  fails: expr.not(expr.and(isOnEarth(point), expr.or(...boxes.map((each) => isInBox(point, each))))),
});

/** One for each separate part of the country, its territories and coastal waters included. */
async function countryBoxes(code: string): Promise<Box[] | undefined> {
  const { aggregateFeature, feature } = await import("@rapideditor/country-coder");
  const { iso1A2, iso1A3 } = feature(code)?.properties ?? {};
  const geometry = [iso1A2, iso1A3].includes(code.toUpperCase()) ? aggregateFeature(code)?.geometry : undefined;
  return geometry && readPolygons(geometry).map((rings) => boxAround(rings.flat()));
}

export const geoBoundingBox = defineValidator({
  name: "geo_bounding_box",
  category: "geospatial",
  description: "Fails when a point is outside the box. One whose min.lon is above its max.lon crosses 180°.",
  options: () =>
    z
      .object({
        ...pointColumns(),
        region: z
          .string()
          .optional()
          .describe(`A country's code, or one of ${[...REGIONS.keys()].join(", ")}.`),
        min: fixedPoint().optional().describe("The south-west corner, as { lat, lon }."),
        max: fixedPoint().optional().describe("The north-east corner."),
      })
      .refine(({ region, min, max }) => (region ? !min && !max : min && max), 'Give "region", or both "min" and "max".')
      .refine(({ min, max }) => !min || !max || min.lat <= max.lat, '"min.lat" is above "max.lat". Swap them.'),
  async load({ region = "", min, max }) {
    const named = min && max ? { min, max } : REGIONS.get(region.toLowerCase());
    const boxes = named ? [named] : await countryBoxes(region);
    if (boxes) return boxes;
    const advice =
      didYouMean(region, REGIONS.keys()) || ` Give a country's code, or one of ${[...REGIONS.keys()].join(", ")}.`;
    throw new ConfigurationError(`"${region}" is not a region.${advice}`);
  },
  rows: ({ options, resolve, loaded }) =>
    insideBoxes(
      pointOf(options, resolve),
      loaded,
      say(options.region ? "outsideRegion" : "outsideBox", { region: options.region }),
    ),
  examples: goodAndBadRows(
    ["lat", "lon"],
    [
      [-17, 178],
      [-17, -179],
    ],
    [[-17, 0], TOKYO],
    {
      lat: "lat",
      lon: "lon",
      min: { lat: -21, lon: 176 },
      max: { lat: -12, lon: -178 },
    },
  ),
});

export const geoCountry = defineValidator({
  name: "geo_country",
  category: "geospatial",
  description:
    "Fails when a point is outside the boxes that enclose a country and its territories. A point just over a border may pass.",
  options: () => z.object({ ...pointColumns(), country: z.string().describe("An ISO 3166-1 alpha-2 code.") }),
  async load({ country }) {
    const boxes = await countryBoxes(country);
    if (!boxes) throw new ConfigurationError(`"${country}" is not a country. Write an ISO 3166-1 code, such as "NO".`);
    return boxes;
  },
  rows: ({ options, resolve, loaded }) =>
    insideBoxes(pointOf(options, resolve), loaded, say("outsideRegion", { region: options.country })),
  examples: goodAndBadRows(["lat", "lon"], [OSLO, BERGEN], [TOKYO, [10.75, 59.91]], {
    lat: "lat",
    lon: "lon",
    country: "NO",
  }),
});
