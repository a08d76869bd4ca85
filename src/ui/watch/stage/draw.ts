import { drawCourse, drawGraft, drawHalo, drawSurvey } from './drawMove';
import { drawNames } from './drawNames';
import { drawForks, drawGuide, markedOnPath, sideLook, sidesOf } from './drawPair';
import type { Line } from './lines';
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
  const sector = shot.sector && new Set(shot.sector);
  return ({ a, b }) => {
    if (carried?.[a] && carried[b]) return 'carried';
    if (!sector) return 'branch';
    return sector.has(a) && sector.has(b) ? 'branch sector' : 'branch dim';
  };
}
