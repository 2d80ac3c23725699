// Installs code-server, a real VS Code workbench that comes from npm, into the user's cache directory.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

const VERSION = '4.100.3';
const NATIVE_MODULES = ['@vscode/spdlog', 'native-watchdog', 'node-pty'];

/** Returns the server's entry script. The first call on a machine takes about two minutes. */
export function installCodeServer(): string {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  const folder = join(cache, 'osp2', `code-server-${VERSION}`);
  const marker = join(folder, 'installed');
  if (!existsSync(marker)) {
    console.log(`Installing code-server ${VERSION} into ${folder}`);
    installInto(folder);
    writeFileSync(marker, '');
  }
  return join(folder, 'node_modules/code-server/out/node/entry.js');
}

// Install scripts would download binaries from outside the registry, so none runs. The versions of argon2
// and ripgrep named here carry theirs, and the other native modules are compiled.
function installInto(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const manifest = { private: true, overrides: { argon2: '0.44.0' } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  npmInstall(folder, `code-server@${VERSION}`);

  const vscode = join(folder, 'node_modules/code-server/lib/vscode');
  npmInstall(vscode, '--omit=dev', '@vscode/ripgrep@1.18.0');
  rmSync(join(vscode, 'node_modules.asar'), { force: true });
  symlinkSync('node_modules', join(vscode, 'node_modules.asar'));
  npmInstall(join(vscode, 'extensions'), '--omit=dev');

  const nodeFolder = dirname(dirname(realpathSync(process.execPath)));
  for (const name of NATIVE_MODULES) {
    execFileSync('npm', ['exec', '--no', '-c', 'node-gyp rebuild'], {
      cwd: join(vscode, 'node_modules', name),
      env: { ...process.env, npm_config_nodedir: nodeFolder },
      stdio: 'inherit',
    });
  }
}

function npmInstall(cwd: string, ...words: string[]): void {
  const flags = ['--save-exact', '--ignore-scripts', '--no-audit', '--no-fund'];
  execFileSync('npm', ['install', ...flags, ...words], { cwd, stdio: 'inherit' });
}
