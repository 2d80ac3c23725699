// Starts code-server on a free local port with the packaged extension installed. All of its state lives in
// one temporary folder. OSP2_VSIX names a package to test; without it, the checkout is built and packaged.
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { installCodeServer } from './install-code-server';

interface ServerOptions {
  readonly vsix?: string;
  /** Leaves Workspace Trust on, under which a new folder starts untrusted. */
  readonly distrustsFolders?: boolean;
}

interface Server {
  readonly url: string;
  /** The package that it has installed. */
  readonly vsix: string;
  /** Of the server and of everything that it starts. */
  readonly processGroup: number;
  stop(): Promise<void>;
}

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'workbench.reduceMotion': 'on',
  'editor.minimap.enabled': false,
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'chat.commandCenter.enabled': false,
  'files.autoSave': 'off',
  'git.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
};

const SERVER_FLAGS = [
  ...['--bind-addr', '127.0.0.1:0', '--auth', 'none'],
  ...['telemetry', 'update-check', 'getting-started-override', 'proxy'].map(
    (feature) => `--disable-${feature}`,
  ),
];

export async function startServer(options: ServerOptions = {}): Promise<Server> {
  const entry = installCodeServer();
  const home = mkdtempSync(join(tmpdir(), 'osp2-workbench-'));
  mkdirSync(join(home, 'data/User'), { recursive: true });
  writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify(SETTINGS));

  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: '{}',
    XDG_CONFIG_HOME: join(home, 'config'),
    XDG_DATA_HOME: join(home, 'share'),
    XDG_CACHE_HOME: join(home, 'cache'),
  };
  const command = [
    entry,
    ...['--config', join(home, 'config.yaml')],
    ...['--user-data-dir', join(home, 'data')],
    ...['--extensions-dir', join(home, 'extensions')],
  ];
  const vsix = options.vsix ?? findPackage(home);
  execFileSync(process.execPath, [...command, '--install-extension', vsix], { env });
  if (!options.distrustsFolders) command.push('--disable-workspace-trust');
  const server = spawn(process.execPath, [...command, ...SERVER_FLAGS], { env, detached: true });

  // The server has its own process group, with the extension hosts and debug adapters in it.
  const kill = () => server.exitCode === null && server.pid && process.kill(-server.pid, 'SIGKILL');
  process.once('exit', kill);
  return {
    url: await addressOf(server),
    vsix,
    processGroup: server.pid!,
    async stop() {
      process.off('exit', kill);
      if (kill()) await once(server, 'exit');
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

function findPackage(home: string): string {
  if (process.env.OSP2_VSIX) return resolve(process.env.OSP2_VSIX);
  const vsix = join(home, 'osp2.vsix');
  execFileSync('npm', ['run', 'package', '--', '--out', vsix]);
  return vsix;
}

function addressOf(server: ChildProcess): Promise<string> {
  return new Promise((found, fail) => {
    let output = '';
    const read = (chunk: Buffer) => {
      output += chunk;
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(output);
      if (address) found(address[1]);
    };
    server.stdout?.on('data', read);
    server.stderr?.on('data', read);
    server.once('exit', () => fail(new Error(`code-server ended before it listened:\n${output}`)));
  });
}
