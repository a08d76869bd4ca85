import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

export interface PeerRun {
  readonly length: number;
  /** From the start of its search to its first report of its final length. */
  readonly secondsToBest: number;
  readonly seconds: number;
}

interface Output {
  /** The clock starts at this line, so that starting up and reading the file do not count. */
  readonly begins: RegExp;
  /** A line that reports a length, in its first group. */
  readonly reports: RegExp;
}

/** Runs another program, timing the lines of its output as they arrive. */
export async function timePeer(
  command: string,
  args: string[],
  { begins, reports }: Output,
): Promise<PeerRun> {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const closed = once(child, 'close');
  let origin = NaN;
  let best = { length: Infinity, secondsToBest: NaN };
  for await (const line of createInterface({ input: child.stdout })) {
    if (begins.test(line)) origin = performance.now();
    const length = Number(reports.exec(line)?.[1]);
    if (length < best.length) best = { length, secondsToBest: (performance.now() - origin) / 1000 };
  }
  const [code] = await closed;
  if (code !== 0 || !Number.isFinite(best.secondsToBest)) {
    throw new Error(`${command} failed, or its output was not understood.`);
  }
  return { ...best, seconds: (performance.now() - origin) / 1000 };
}
