import { drawCourse, drawGraft, drawHalo, drawSurvey } from './drawMove';
import { drawNames } from './drawNames';
import { drawForks, drawGuide, markedOnPath, sideLook, sidesOf } from './drawPair';
import type { Line } from './lines';
import type { Sketch } from './motion';
import { overlay, strokes, type Picture } from './picture';
import { nodesOnSide, type Pose } from './pose';
import { sketchOf, type Scene } from './scene';

/**
 * The picture of a scene at time `t`, from 0 to 1. It depends on nothing else, so scrubbing
 * backwards is as easy as playing. `plain` leaves out the costs and marks, for steps that flash by.
 */
export function draw(scene: Scene, t: number, plain: boolean = false): Picture {
  const { shot, frame, column, guide, costs } = scene;
  const sketch = sketchOf(scene, t);
  // While branch and bound is still backing up, the move has not begun.
  const move = sketch.stem.length > 0 ? scene.move : null;
  const pose = sketch.travel < 0.5 && shot.before && !move?.entrance ? shot.before : shot.after;
  const naming = { pose, places: sketch.places, labelWidth: column.labelWidth };
  const names = drawNames({ ...naming, marked: markedOnPath(scene) }, frame);
  return overlay(
    shot.sector ? drawSector(shot.sector, sketch) : {},
    guide ? drawGuide(scene, guide, sketch, names, t) : {},
    { shapes: strokes(sketch.lines, branchLook(scene, pose), sketch.opacity) },
    move && costs && !plain ? drawSurvey(scene, move, costs, sketch) : {},
    move && !guide ? drawHalo(scene, move, sketch) : {},
    move ? drawGraft(move, sketch) : {},
    move && !plain ? drawCourse(scene, move, sketch) : {},
    guide && shot.pair ? drawForks(shot.pair, guide, sketch) : {},
    { texts: names },
  );
}

function branchLook({ shot, move }: Scene, pose: Pose): (line: Line) => string {
  if (shot.pair) return sideLook(sidesOf(pose, shot.pair.node));
  const carried =
    move && shot.event.type === 'subtree-moved'
      ? nodesOnSide(pose, [move.subtree, move.joint])
      : null;
  return ({ a, b }) => (carried?.[a] && carried[b] ? 'carried' : 'branch');
}

/** A glow under the branches that a ratchet round may cut, so that it shows through their costs. */
function drawSector(sector: readonly number[], { lines }: Sketch): Partial<Picture> {
  const forks = new Set(sector);
  return {
    shapes: strokes(lines, ({ a, b }) => (forks.has(a) || forks.has(b) ? 'sector' : undefined)),
  };
}
