// `npm run test:desktop`: downloads desktop VS Code, and runs the extension-host suite in it.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { prepareSuite } from './prepare';

const { home, suite, workspace } = prepareSuite();
runTests({
  cachePath: resolve('.cache/vscode'),
  extensionDevelopmentPath: resolve(),
  extensionTestsPath: suite,
  launchArgs: [
    workspace,
    '--disable-extensions',
    '--disable-workspace-trust',
    `--user-data-dir=${home}/data`,
  ],
})
  .catch((error) => {
    console.error(error);
    process.exitCode = 1;
  })
  .finally(() => rmSync(home, { recursive: true, force: true }));
