// npm runs this before it packs the project, and when it installs it from a git address.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { env } from 'node:process';

const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

// `npm ci` is followed by `npm start` or `npm test`, which build anyway. npm 10 runs this script
// even when it is told to ignore scripts.
if (env.npm_command !== 'ci' && env.npm_config_ignore_scripts !== 'true') {
  // Under `npm install -g`, npm leaves its clone without the build tools.
  if (!existsSync('node_modules/vite'))
    run('npm ci --global=false --location=project --prefix=. --include=dev --ignore-scripts');
  run('npm run build --global=false --location=project');
}
