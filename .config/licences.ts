import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** Part of its standard library is compiled into the kernel, where the bundler cannot see it. */
const KERNEL_COMPILER = 'node_modules/assemblyscript';

function packageFolder(moduleId: string): string[] {
  return /^[^\0].*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(moduleId) ?? [];
}

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map(read);
  const credit = `By ${author?.name ?? author}. The package holds no licence text.`;
  return [`${name} ${version} (${license})`, ...(texts.length > 0 ? texts : [credit])].join('\n\n');
}

/**
 * Writes the licences of all bundled packages beside the bundle. Vite's own list leaves out what
 * only workers use, so `collect` goes into their builds too.
 */
export function licences(): { collect: () => Plugin; write: Plugin } {
  const folders = new Set([KERNEL_COMPILER]);
  return {
    collect: () => ({
      name: 'collect-licences',
      renderChunk(_, { moduleIds }) {
        for (const folder of moduleIds.flatMap(packageFolder)) folders.add(folder);
      },
    }),
    write: {
      name: 'write-licences',
      generateBundle() {
        const notices = [noticeOf('.'), ...[...folders].map(noticeOf).sort()];
        const source = `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
        this.emitFile({ type: 'asset', fileName: 'licences.txt', source });
      },
    },
  };
}
