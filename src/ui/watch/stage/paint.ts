import { select } from 'd3-selection';
import type { Picture, Shape, Text } from './picture';

/** The one place where the animation meets the DOM: makes `group` show the picture. */
export function paint(group: SVGGElement, { shapes, texts }: Picture): void {
  const [back, front] = select(group).selectChildren<SVGGElement, unknown>('g').nodes();
  select(back)
    .selectChildren<SVGPathElement, Shape>()
    .data(shapes)
    .join('path')
    .attr('class', ({ look }) => look)
    .attr('d', ({ d }) => d)
    .attr('opacity', ({ opacity }) => opacity ?? null);
  select(front)
    .selectChildren<SVGTextElement, Text>()
    .data(texts, ({ key }) => key)
    .join('text')
    .each(function ({ look, text, x, y, opacity = 1 }) {
      // Writing to a text makes the browser lay it out again, even if nothing has changed.
      const update = (name: string, value: string): void => {
        if (this.getAttribute(name) !== value) this.setAttribute(name, value);
      };
      update('class', look);
      update('transform', `translate(${x.toFixed(1)},${y.toFixed(1)})`);
      update('fill-opacity', opacity.toFixed(2));
      if (this.textContent !== text) this.textContent = text;
    });
}
