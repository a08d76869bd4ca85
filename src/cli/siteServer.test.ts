import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serveSite } from './siteServer';

const folder = mkdtempSync(join(tmpdir(), 'parsimony-site-'));
const site = join(folder, 'site');
let server: Server;
const address = () => server.address() as AddressInfo;

beforeAll(async () => {
  mkdirSync(site);
  for (const name of ['index.html', 'a b.js', 'kernel.wasm']) writeFileSync(join(site, name), name);
  writeFileSync(join(folder, 'site-notes.txt'), 'beside the site');
  server = await serveSite(site, 0);
});

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

// Not fetch, which would tidy the path before sending it.
function ask(path: string, method = 'GET'): Promise<IncomingMessage> {
  return new Promise((answered, failed) => {
    request({ host: '127.0.0.1', port: address().port, path, method, agent: false }, (response) =>
      answered(response.resume()),
    )
      .on('error', failed)
      .end();
  });
}

test('listens on loopback only', () => {
  expect(address().address).toBe('127.0.0.1');
});

test.each([
  ['/?x=1', 'text/html; charset=utf-8'],
  ['/a%20b.js', 'text/javascript; charset=utf-8'],
  ['/kernel.wasm', 'application/wasm'],
])('serves %s as %s', async (path, type) => {
  const { statusCode, headers } = await ask(path);
  expect([statusCode, headers['content-type']]).toEqual([200, type]);
});

test.each(['/absent', '/../site-notes.txt', '/%2e%2e%2fsite-notes.txt', '/%', '/index.html%00'])(
  'has nothing at %s',
  async (path) => expect((await ask(path)).statusCode).toBe(404),
);

test('refuses to be written to', async () => {
  expect((await ask('/', 'POST')).statusCode).toBe(405);
});

test('rejects a port that is taken', async () => {
  await expect(serveSite(site, address().port)).rejects.toMatchObject({ code: 'EADDRINUSE' });
});
