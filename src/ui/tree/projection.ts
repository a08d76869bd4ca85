import type { Zoom } from './useZoom';

export type Point = readonly [x: number, y: number];

/** Maps a layout's coordinates (0 to 1 from root to tips, and rows) to pixels. */
export interface Projection {
  point(x: number, row: number): Point;
  /** The path from a point to the one in another row at the same depth, without its `M`. */
  along(x: number, fromRow: number, toRow: number): string;
  /** The direction from the root to the tips in a row, in radians. */
  heading(row: number): number;
  /** The pixels between neighbouring rows at a depth. */
  rowHeight(x: number): number;
  /** The pixels from the root to the farthest tip. */
  readonly depth: number;
}

/** The part of the view that a fitted tree fills, the room for its names left out. */
export interface Area {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export function pathPoint([x, y]: Point): string {
  return `${Math.round(x * 10) / 10},${Math.round(y * 10) / 10}`;
}

export function advance([x, y]: Point, heading: number, ahead: number, aside = 0): Point {
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  return [x + ahead * cos - aside * sin, y + ahead * sin + aside * cos];
}

export function distance([x0, y0]: Point, [x1, y1]: Point): number {
  return Math.hypot(x1 - x0, y1 - y0);
}

/** The point a share of the way from one point to another. */
export function between([x0, y0]: Point, [x1, y1]: Point, share: number): Point {
  return [x0 + (x1 - x0) * share, y0 + (y1 - y0) * share];
}

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const share = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  return distance(point, between(from, to, Math.min(1, Math.max(0, share))));
}

/** Rows run down the area. A negative width puts the root on the right. */
export function straightProjection(area: Area, rowCount: number): Projection {
  const rowHeight = area.height / rowCount;
  const point = (x: number, row: number): Point => [
    area.left + x * area.width,
    area.top + (row + 0.5) * rowHeight,
  ];
  return {
    point,
    along: (x, _from, to) => `L${pathPoint(point(x, to))}`,
    heading: () => (area.width < 0 ? Math.PI : 0),
    rowHeight: () => rowHeight,
    depth: Math.abs(area.width),
  };
}

/** Not quite a full turn, so that the first and last tips are not taken for neighbours. */
export const SWEEP = 2 * Math.PI * 0.975;

/** Rows run clockwise from the top. */
export function radialProjection(centre: Point, radius: number, rowCount: number): Projection {
  const turn = SWEEP / rowCount;
  const heading = (row: number): number => Math.PI / 2 - SWEEP / 2 + (row + 0.5) * turn;
  const point = (x: number, row: number): Point => advance(centre, heading(row), x * radius);
  return {
    point,
    along: (x, from, to) => {
      const flags = `${Number(Math.abs(to - from) * turn > Math.PI)},${Number(to > from)}`;
      return `A${pathPoint([x * radius, x * radius])} 0 ${flags} ${pathPoint(point(x, to))}`;
    },
    heading,
    rowHeight: (x) => x * radius * turn,
    depth: radius,
  };
}

export function zoomed([x, y]: Point, zoom: Zoom): Point {
  return [zoom.x + zoom.k * x, zoom.y + zoom.k * y];
}
