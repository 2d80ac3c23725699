// What both hosts need before they run the suite: its bundle, and a workspace with a few projects in it.
import { cpSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

export function prepareSuite(): { home: string; suite: string; workspace: string } {
  const home = mkdtempSync(join(tmpdir(), 'osp2-host-'));
  const [suite, workspace] = [join(home, 'suite.js'), join(home, 'workspace')];
  buildSync({
    entryPoints: ['test/extension-host/suite.ts'],
    outfile: suite,
    bundle: true,
    platform: 'node',
    external: ['vscode'],
  });
  cpSync('examples/tasks', join(workspace, 'correct'), { recursive: true });
  for (const name of ['faulty', 'scratch', 'unopened']) {
    cpSync('examples/first-bug', join(workspace, name), { recursive: true });
  }
  writeFileSync(join(workspace, 'scratch/params.osp'), 'SimulationLength 100000\n');
  writeFileSync(join(workspace, 'Unrelated.java'), 'class Unrelated { int count = "one"; }\n');
  return { home, suite, workspace };
}
