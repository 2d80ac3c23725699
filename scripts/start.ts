// `npm start`: builds and packages, runs the example in the terminal, then shows it in VS Code if there is one.
import { execSync, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import manifest from '../package.json';

const EXAMPLE = 'examples/tasks';

/** On Windows `code` is a batch file, which only a shell can start. */
function code(...words: string[]): boolean {
  const shell = process.platform === 'win32';
  const quoted = shell ? words.map((word) => `"${word}"`) : words;
  return spawnSync('code', quoted, { shell, stdio: 'ignore' }).status === 0;
}

console.log('Building and packaging...');
execSync('npm run package', { stdio: ['ignore', 'ignore', 'inherit'] });

console.log(`\n$ osp2 run ${EXAMPLE}`);
const run = spawnSync(process.execPath, ['dist/cli.js', 'run', EXAMPLE], { stdio: 'inherit' });
if (run.status !== 0) process.exit(run.status ?? 1);

const paths = [resolve(EXAMPLE), resolve(EXAMPLE, 'TaskCB.java')];
if (code(`--extensionDevelopmentPath=${resolve()}`, ...paths)) {
  console.log('\nVS Code is opening the example with the extension loaded. Press F5 there.');
} else {
  console.log(`
VS Code's \`code\` command is not on the PATH. To install the extension, open VS Code, run
"Extensions: Install from VSIX..." from the Command Palette, and choose
  ${resolve(`${manifest.name}-${manifest.version}.vsix`)}
Then open the folder ${EXAMPLE} and press F5.`);
}
