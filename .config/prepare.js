// npm runs this before it packs the project, and twice when it installs it from a git address.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { cwd, env, platform } from 'node:process';

const isNpmClone = basename(cwd()).startsWith('git-clone');

function npm(command) {
  // Standard output is left to `npm pack`, which prints the package's name there.
  execSync(`npm ${command} --global=false --location=project`, { stdio: ['ignore', 2, 2] });
}

/** `npm install -g` puts a link to its temporary clone where it is about to unpack the package. */
function removeLinkToClone() {
  const lib = platform === 'win32' ? '' : 'lib';
  const target = join(
    env.npm_config_global_prefix ?? '',
    lib,
    'node_modules',
    env.npm_package_name,
  );
  if (!existsSync(target) || realpathSync(target) !== realpathSync('.')) return;
  unlinkSync(target);
  mkdirSync(target);
}

function needsBuild() {
  if (isNpmClone) return !existsSync('build/cli');
  // `npm ci` is followed by `npm start` or `npm test`, which build anyway. npm 10 runs this script
  // even when it is told to ignore scripts.
  return env.npm_command !== 'ci' && env.npm_config_ignore_scripts !== 'true';
}

if (needsBuild()) {
  // `npm install -g` also leaves its clone without the build tools.
  if (!existsSync('node_modules/vite')) npm('ci --prefix=. --include=dev --ignore-scripts');
  npm('run build');
}
if (isNpmClone) removeLinkToClone();
