import type { ReactNode } from 'react';
import type { PoolStep } from '../../search/episode';
import { changeSettings, nextRelinking, run, useWatch } from '../../store/watch';
import { relinkWithRandomTree } from '../../store/watch/pacing';
import type { Plan } from '../../store/watch/session';
import { ALGORITHM_NAMES, isHybrid } from '../../store/watch/settings';
import { useWorkspace } from '../../store/workspace';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';
import { counted } from './stage/words';

/** What the viewer must know about this run: a failure, a pool that did not fill, another matrix. */
export function Advice(): ReactNode {
  const { session, failure, best, progress, episodes, poolStalled, showing } = useWatch();
  const open = useWorkspace((state) => state.matrix);
  if (failure) {
    return (
      <Notice tone="error" title="The search broke off">
        {failure.replace(/\.?$/, '.')} {best && 'The best tree so far is kept. '}Press Run to start
        again.
      </Notice>
    );
  }
  if (!session) return null;
  const { plan } = session;
  const pool = episodes.at(-1)?.pool;
  const neverStarted = Boolean(progress?.stopped) && progress?.intensifications === 0;
  if (
    pool &&
    isHybrid(plan.settings.algorithm) &&
    showing.kind === 'best' &&
    (neverStarted || poolStalled)
  )
    return (
      <UnfilledPool
        {...{ plan, pool }}
        iterations={progress?.iterations ?? 0}
        never={progress?.intensifications === 0}
      />
    );
  if (plan.matrix === open) return null;
  return <Notice>This is a replay on “{plan.matrix.name}”, not on the open matrix.</Notice>;
}

interface UnfilledPoolProps {
  readonly plan: Plan;
  readonly pool: PoolStep;
  readonly iterations: number;
  /** No intensification has taken place in the whole run. */
  readonly never: boolean;
}

function UnfilledPool({ plan, pool, iterations, never }: UnfilledPoolProps): ReactNode {
  const { algorithm, poolRule } = plan.settings;
  const members = pool.after.length;
  const kind = poolRule === 'distinct-trees' ? 'different tree' : 'different length';
  const smaller = (): void => {
    changeSettings({ ...plan.settings, poolSize: members });
    run();
    nextRelinking();
  };
  return (
    <Notice
      title={never ? 'Intensification never started' : 'The pool does not fill again'}
      actions={
        <>
          <Button size="small" icon="shuffle" onClick={relinkWithRandomTree}>
            Relink with a random tree
          </Button>
          {members >= 2 && members < pool.capacity && (
            <Button size="small" onClick={smaller}>
              Search again with a pool of {members}
            </Button>
          )}
        </>
      }
    >
      After {counted(iterations, 'iteration')} the pool has {counted(members, kind)} for its{' '}
      {pool.capacity} places
      {never && `, so nothing was relinked and ${ALGORITHM_NAMES[algorithm]} was plain GRASP`}.
    </Notice>
  );
}
