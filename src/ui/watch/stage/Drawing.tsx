import { useLayoutEffect, useMemo, useRef, type CSSProperties, type ReactElement } from 'react';
import { LABEL_FONT, textMeasurer } from '../../tree/text';
import type { View } from '../../tree/Viewport';
import { draw } from './draw';
import { frameOf, rowCountOf, rowHeightOf } from './framing';
import { paint } from './paint';
import { sceneOf } from './scene';
import type { Shot } from './storyboard';
import './drawing.css';

interface DrawingProps extends View {
  readonly shot: Shot;
  readonly t: number;
  readonly taxa: readonly string[];
  readonly hurried: boolean;
}

/** React owns the group; `paint` fills it for each frame. */
export function Drawing(props: DrawingProps): ReactElement {
  const { shot, t, taxa, hurried, width, height, zoom } = props;
  const group = useRef<SVGGElement>(null);
  // Any name may be marked at some time, so all get the room that they need in bold.
  const measure = useMemo(() => textMeasurer('bold'), []);
  const frame = useMemo(
    () => frameOf({ width, height, zoom }, taxa, measure),
    [width, height, zoom, taxa, measure],
  );
  const scene = useMemo(() => sceneOf(shot, frame), [shot, frame]);
  useLayoutEffect(() => {
    if (group.current) paint(group.current, draw(scene, t, hurried));
  }, [scene, t, hurried]);

  const weight = Math.max(0.7, Math.min(2.2, rowHeightOf(frame, rowCountOf(shot.after)) / 9));
  const style = { '--weight': `${weight.toFixed(1)}px` } as CSSProperties;
  return (
    <g
      ref={group}
      className="drawing"
      style={style}
      fontFamily={LABEL_FONT}
      fontSize={scene.frame.fontSize}
    >
      <g />
      <g />
    </g>
  );
}
