import { convergenceBand, quartiles, type BandPoint } from './convergence';
import { groupRuns, type Experiment, type Measure, type RunResult } from './experiment';
import { summarise, type Summary } from './summary';
import { commonTarget, timeToTarget, type TimeToTarget } from './timeToTarget';
import { idleNote, lengthVerdict, speedVerdict, type Verdict } from './verdict';

/** How the user looks at an experiment. */
export interface Focus {
  /** The instance that the charts show. */
  readonly instance: number;
  readonly measure: Measure;
  /** Targets chosen after the runs, by instance. */
  readonly targets: Readonly<Record<number, number>>;
}

export interface Findings {
  /** Null where runs stop at a target, since they then end alike by design. */
  readonly length: Verdict | null;
  readonly speed: Verdict;
  readonly idle: string | null;
}

/** What the charts show of one contender on one instance. */
export interface Series extends TimeToTarget {
  readonly name: string;
  readonly runs: readonly RunResult[];
  readonly band: readonly BandPoint[];
  /** Of the final lengths; empty without runs. */
  readonly quartiles: readonly number[];
}

export interface Analysis {
  readonly summary: Summary;
  readonly overall: Findings;
  /** The rest is about the instance in focus. */
  readonly local: Findings;
  readonly target: number;
  readonly series: readonly Series[];
}

export const FIRST_FOCUS: Focus = { instance: 0, measure: 'seconds', targets: {} };

export function analyse(experiment: Experiment, focus: Focus): Analysis {
  const { design, runs } = experiment;
  const { instance, measure } = focus;
  const groups = groupRuns(experiment);
  // A run that stopped at its target says nothing about shorter ones.
  const targets = design.instances.map(({ target }, index) =>
    Math.max(focus.targets[index] ?? target ?? commonTarget(groups[index]) ?? 0, target ?? 0),
  );
  const summary = summarise(experiment);
  const series = groups[instance].map((own, contender) => ({
    name: summary.contenders[contender],
    runs: own,
    band: convergenceBand(own, measure),
    quartiles: own.length > 0 ? quartiles(own.map(({ length }) => length)) : [],
    ...timeToTarget(own, targets[instance], measure),
  }));
  const overall = findings({ design, runs }, targets, measure);
  const local =
    design.instances.length === 1
      ? overall
      : findings({ design, runs: groups[instance].flat() }, targets, measure);
  return { summary, overall, local, target: targets[instance], series };
}

function findings(experiment: Experiment, targets: number[], measure: Measure): Findings {
  const stopsAtTarget = experiment.design.instances.some(({ target }) => target !== null);
  return {
    length: stopsAtTarget ? null : lengthVerdict(experiment),
    speed: speedVerdict(experiment, targets, measure),
    idle: idleNote(experiment),
  };
}
