// Distances are compared as haversines, which rise with the distance, so that no engine has to invert one.
import { defineValidator, type Expr, expr, option, type RowRule, z } from "@truthound/core";
import { whole } from "@truthound/core/internal";
import { isGiven, within, withinWords } from "../shared/bounds.ts";
import { goodAndBadRows } from "../shared/examples.ts";
import { boundsOf, role } from "../shared/options.ts";
import { say } from "./messages.ts";
import {
  BERGEN,
  EARTH_RADIUS,
  fixedPoint,
  isOnEarth,
  OSLO,
  type Point,
  pointColumns,
  pointOf,
  RADIANS,
  TOKYO,
  unitOption,
} from "./point.ts";

const MICROSECONDS_PER_HOUR = 3.6e9;

const squaredSine = (angle: Expr): Expr => expr.multiply(expr.sin(angle), expr.sin(angle));

function haversine(from: Point<Expr>, to: Point<Expr>): Expr {
  const half = (a: Expr, b: Expr): Expr => squaredSine(expr.multiply(expr.subtract(a, b), RADIANS / 2));
  const [first, second] = [from, to].map(({ lat }) => expr.cos(expr.multiply(lat, RADIANS))) as [Expr, Expr];
  return expr.add(half(from.lat, to.lat), expr.multiply(expr.multiply(first, second), half(from.lon, to.lon)));
}

export const distanceOptions = () => boundsOf(z.number().min(0)).safeExtend({ unit: unitOption() });

function atDistance(
  from: Point<Expr>,
  to: Point<Expr>,
  options: z.output<ReturnType<typeof distanceOptions>>,
): RowRule {
  const radius = EARTH_RADIUS[options.unit];
  // Nothing is further away than half the way round, where the haversine is 1.
  const [min, max] = [options.min, options.max].map((bound) =>
    isGiven(bound) ? (bound / radius > Math.PI ? 2 : Math.sin(bound / radius / 2) ** 2) : undefined,
  );
  return {
    problem: say("distance", { expected: withinWords(options), unit: options.unit }),
    values: [from, to].flatMap(({ lat, lon }) => (lat.kind === "literal" && lat.value !== null ? [] : [lat, lon])),
    fails: expr.not(expr.and(isOnEarth(from), isOnEarth(to), within(haversine(from, to), { ...options, min, max }))),
  };
}

const pairOfColumns = (which: string) =>
  z
    .strictObject({ lat: option.column(), lon: option.column() })
    .describe(`The columns of the ${which} point, as { lat, lon }.`);

export const geoDistance = defineValidator({
  name: "geo_distance",
  category: "geospatial",
  description: "Fails when the great-circle distance between a row's two points is out of bounds.",
  options: () => distanceOptions().safeExtend({ left: pairOfColumns("first"), right: pairOfColumns("second") }),
  rows: ({ options, resolve }) => atDistance(pointOf(options.left, resolve), pointOf(options.right, resolve), options),
  examples: goodAndBadRows(
    ["lat1", "lon1", "lat2", "lon2"],
    [[...OSLO, ...BERGEN]],
    [
      [...OSLO, ...TOKYO],
      [...OSLO, ...OSLO],
    ],
    {
      left: { lat: "lat1", lon: "lon1" },
      right: { lat: "lat2", lon: "lon2" },
      min: 300,
      max: 310,
    },
  ),
});

export const geoDistanceFromPoint = defineValidator({
  name: "geo_distance_from_point",
  category: "geospatial",
  description: "Fails when the great-circle distance to the origin is out of bounds.",
  options: () =>
    distanceOptions().safeExtend({
      ...pointColumns(),
      origin: fixedPoint().describe("A point, as { lat, lon }."),
    }),
  rows({ options, resolve }) {
    const origin = { lat: expr.asFloat(options.origin.lat), lon: expr.asFloat(options.origin.lon) };
    return atDistance(pointOf(options, resolve), origin, options);
  },
  examples: goodAndBadRows(["lat", "lon"], [OSLO, BERGEN], [TOKYO], {
    lat: "lat",
    lon: "lon",
    origin: { lat: 59.91, lon: 10.75 },
    max: 200,
    unit: "mi",
  }),
});

const hour = (count: number): Date => new Date(Date.UTC(2025, 2, 1, count));

export const geoSpeed = defineValidator({
  name: "geo_speed",
  category: "geospatial",
  description:
    "Fails when the distance per hour from the previous point is too high. Use groupBy for several travellers.",
  options: () =>
    z.object({
      ...pointColumns(),
      time: role("When each point was reached."),
      max: z.number().min(0).describe("The highest speed, in units per hour."),
      unit: unitOption(),
    }),
  rows({ options, resolve }) {
    const [point, time] = [pointOf(options, resolve), resolve(options.time)];
    const now = expr.epochMicroseconds(time);
    const order = { orderBy: [time, point.lat, point.lon], among: expr.isTrue(isOnEarth(point)) };
    const before = { lat: expr.previous(point.lat, order), lon: expr.previous(point.lon, order) };
    const elapsed = expr.asFloat(whole.subtract(now, expr.previous(now, order)));
    const halfReach = expr.multiply(elapsed, options.max / EARTH_RADIUS[options.unit] / MICROSECONDS_PER_HOUR / 2);
    const tooFar = expr.and(expr.lt(halfReach, Math.PI / 2), expr.gt(haversine(before, point), squaredSine(halfReach)));
    return {
      problem: say("tooFast", { max: options.max, unit: options.unit }),
      values: [point.lat, point.lon, time],
      fails: expr.or(expr.not(isOnEarth(point)), tooFar),
    };
  },
  examples: goodAndBadRows(
    ["lat", "lon", "at"],
    [
      [...BERGEN, hour(4)],
      [...OSLO, hour(0)],
    ],
    [[...TOKYO, hour(9)]],
    {
      lat: "lat",
      lon: "lon",
      time: "at",
      max: 100,
    },
  ),
});
