import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { test as base } from '@playwright/test';

const FOLDER = '/courses/biology%20101/trees/';
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** The built site's texts by path. With a `release`, as a later build whose assets are all new. */
export function builtSite(release = ''): Map<string, string> {
  const paths = readdirSync('dist', { recursive: true, encoding: 'utf8' });
  const rename = (text: string) => text.replace(/-[\w-]{8}(?=\.(js|css)\b)/g, `$&${release}`);
  const files = paths.filter((path) => statSync(join('dist', path)).isFile());
  return new Map(
    files.map((path) => [
      rename(path.replaceAll('\\', '/')),
      rename(readFileSync(join('dist', path), 'utf8'))
        .replace('{"version":"', `$&${release}`)
        .replace('<title>', `$&${release}`),
    ]),
  );
}

interface Host {
  readonly url: string;
  files: Map<string, string>;
  /** The paths asked for, below the site's folder. */
  readonly requests: string[];
  close(): void;
}

/** Gives tests a plain host, with the site in a sub-folder and no header but long caching. */
export const test = base.extend<{ host: Host }>({
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const server = createServer(({ url = '' }, response) => {
      const path = url.replace(FOLDER, '') || 'index.html';
      const body = host.files.get(path);
      host.requests.push(path);
      if (body === undefined) return void response.writeHead(404).end();
      const type = TYPES[extname(path)] ?? 'text/plain';
      response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'max-age=600' }).end(body);
    });
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    const host: Host = {
      url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`,
      files: builtSite(),
      requests: [],
      close: () => server.close().closeAllConnections(),
    };
    await use(host);
    host.close();
  },
});
