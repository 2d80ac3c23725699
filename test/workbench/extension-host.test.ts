// Runs test/extension-host in code-server, against the installed package.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { prepareSuite } from '../extension-host/prepare';
import { launchBrowser } from './harness/browser';

test('the extension-host suite passes', async () => {
  const { home, suite, workspace } = prepareSuite();
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));
  // VS Code runs a suite only beside an extension under development, so it gets an empty one.
  const manifest = {
    name: 'suite',
    publisher: 'test',
    version: '0.0.0',
    engines: { vscode: '*' },
    main: 'suite.js',
  };
  writeFileSync(join(home, 'package.json'), JSON.stringify(manifest));

  const server = new URL(inject('serverUrl'));
  const payload = [
    ['extensionDevelopmentPath', `vscode-remote://${server.host}${home}`],
    ['extensionTestsPath', `vscode-remote://${server.host}${suite}`],
  ];
  server.search = new URLSearchParams({ folder: workspace, payload: JSON.stringify(payload) }).toString();
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  await (await browser.newPage()).goto(server.href);

  const resultsFile = join(home, 'results.json');
  await expect.poll(() => existsSync(resultsFile), { timeout: 540_000 }).toBe(true);
  const results = Object.entries(JSON.parse(readFileSync(resultsFile, 'utf8')));
  expect(results).not.toEqual([]);
  const failures = results.filter(([, result]) => result !== 'passed');
  expect(failures.map((failure) => failure.join(': ')).join('\n\n')).toBe('');
});
