import { mixPoints, type Line, type Point } from './lines';

/** One SVG path. `look` names its style in drawing.css; lines that look alike share one path. */
export interface Shape {
  readonly look: string;
  readonly d: string;
  readonly opacity?: number;
}

export interface Text {
  readonly key: string;
  readonly look: string;
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly opacity?: number;
}

/** A frame of the animation as plain data, from back to front. */
export interface Picture {
  readonly shapes: readonly Shape[];
  readonly texts: readonly Text[];
}

export function overlay(...pictures: readonly Partial<Picture>[]): Picture {
  return {
    shapes: pictures.flatMap(({ shapes = [] }) => shapes).filter(({ d }) => d !== ''),
    texts: pictures.flatMap(({ texts = [] }) => texts),
  };
}

export function faded({ shapes, texts }: Picture, share: number): Picture {
  const fade = <Item extends Shape | Text>(item: Item): Item => ({
    ...item,
    opacity: (item.opacity ?? 1) * share,
  });
  return { shapes: shapes.map(fade), texts: texts.map(fade) };
}

function at([x, y]: Point): string {
  return `${Math.round(10 * x) / 10},${Math.round(10 * y) / 10}`;
}

export function polyline(points: readonly Point[]): string {
  return points.length < 2 ? '' : `M${points.map(at).join('L')}`;
}

export function circle([x, y]: Point, r: number): string {
  return `M${at([x - r, y])}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;
}

export function cross([x, y]: Point, r: number): string {
  return `M${at([x - r, y - r])}l${2 * r},${2 * r}m0,${-2 * r}l${-2 * r},${2 * r}`;
}

export function box([x, y]: Point, [right, bottom]: Point): string {
  return `M${at([x, y])}H${right.toFixed(1)}V${bottom.toFixed(1)}H${x.toFixed(1)}Z`;
}

/** An S-shaped curve that leaves and arrives level. */
export function sway(from: Point, to: Point): string {
  const middle = (from[0] + to[0]) / 2;
  return `M${at(from)}C${at([middle, from[1]])} ${at([middle, to[1]])} ${at(to)}`;
}

/** The first `share` of an arc that bows to the left, clear of the names. */
export function arc(from: Point, to: Point, share: number): string {
  const bow = Math.min(70, Math.abs(from[1] - to[1]) / 3);
  const control: Point = [Math.max(0, Math.min(from[0], to[0]) - bow), (from[1] + to[1]) / 2];
  const early = mixPoints(from, control, share);
  return `M${at(from)}Q${at(early)} ${at(mixPoints(early, mixPoints(control, to, share), share))}`;
}

/** Adds to the path that is being gathered for a look. */
export function extend(paths: Map<string, string>, look: string, d: string): void {
  paths.set(look, (paths.get(look) ?? '') + d);
}

/** One shape for each look that `lookOf` gives to any of the lines. */
export function strokes(
  lines: readonly Line[],
  lookOf: (line: Line) => string | undefined,
  opacity?: number,
): Shape[] {
  const paths = new Map<string, string>();
  for (const line of lines) {
    const look = lookOf(line);
    if (look) extend(paths, look, polyline(line.points));
  }
  return [...paths].map(([look, d]) => ({ look, d, opacity }));
}
