import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ELSEWHERE = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function installed(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...ELSEWHERE, chromium.executablePath()].find(existsSync);
}

function succeeds(command: string, ...args: string[]): boolean {
  try {
    execFileSync(command, args, { stdio: 'inherit' });
    return true;
  } catch {
    return false;
  }
}

/** An installed Chromium; failing that, one from apt (as root) or from Playwright's download. */
function findChromium(): string {
  const present = process.env.CHROMIUM_PATH ?? installed();
  if (present) return present;
  const fromApt =
    process.getuid?.() === 0 &&
    succeeds('apt-get', 'update') &&
    succeeds('apt-get', 'install', '-y', 'chromium', 'fonts-liberation');
  if (!fromApt) succeeds(process.execPath, 'node_modules/playwright/cli.js', 'install', 'chromium');
  const obtained = installed();
  if (!obtained) throw new Error('No Chromium found. Install one, or set CHROMIUM_PATH.');
  return obtained;
}

export function launchOptions(): { executablePath: string; args: string[] } {
  // Without a graphics card, Chromium's emulated one costs more than all else in the page.
  return { executablePath: findChromium(), args: ['--disable-gpu'] };
}
