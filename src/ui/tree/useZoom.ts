import { select, selectAll } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useMemo, useState } from 'react';

/** Maps a point of the fitted drawing to the screen: `x + k * px`, `y + k * py`. */
export interface Zoom {
  readonly k: number;
  readonly x: number;
  readonly y: number;
}

export const FITTED: Zoom = { k: 1, x: 0, y: 0 };

export interface ZoomControls {
  zoomBy(factor: number): void;
  /** Moves the drawing by screen pixels. */
  panBy(dx: number, dy: number): void;
  fit(): void;
  /** Centres a point of the fitted drawing, at scale `k`. */
  centreOn(x: number, y: number, k: number): void;
}

/** Leaves a press on an element marked `data-grab` to that element's own drag. */
function startsZoom(event: MouseEvent): boolean {
  if (event.type === 'wheel') return true;
  const grabs = event.target instanceof Element && event.target.closest('[data-grab]') !== null;
  return !event.button && !event.ctrlKey && !grabs;
}

/** Wheel, pinch and drag on `element`, kept so that the drawing always fills the view. */
export function useZoom(
  element: SVGSVGElement | null,
  width: number,
  height: number,
  maxZoom: number,
): [Zoom, ZoomControls] {
  const [transform, setTransform] = useState<Zoom>(FITTED);
  const [behaviour] = useState(() =>
    zoom<SVGSVGElement, unknown>()
      .filter(startsZoom)
      .clickDistance(4)
      .on('zoom', (event: D3ZoomEvent<SVGSVGElement, unknown>) => setTransform(event.transform)),
  );

  useEffect(() => {
    if (!element) return;
    const selection = select(element).call(behaviour).on('dblclick.zoom', null);
    return () => void selection.on('.zoom', null);
  }, [element, behaviour]);

  useEffect(() => {
    const extent: [[number, number], [number, number]] = [
      [0, 0],
      [width, height],
    ];
    behaviour.extent(extent).translateExtent(extent).scaleExtent([1, maxZoom]);
    // Scaling by 1 brings the present view back inside the new limits.
    if (element) behaviour.scaleBy(select(element), 1);
  }, [element, behaviour, width, height, maxZoom]);

  const controls = useMemo((): ZoomControls => {
    const selection = selectAll<SVGSVGElement, unknown>(element ? [element] : []);
    const scale = (): number => (element ? zoomTransform(element).k : 1);
    return {
      zoomBy: (factor) => behaviour.scaleBy(selection, factor),
      panBy: (dx, dy) => behaviour.translateBy(selection, dx / scale(), dy / scale()),
      fit: () => behaviour.transform(selection, zoomIdentity),
      centreOn: (x, y, k) => {
        behaviour.scaleTo(selection, k);
        behaviour.translateTo(selection, x, y);
      },
    };
  }, [element, behaviour]);

  return [transform, controls];
}
