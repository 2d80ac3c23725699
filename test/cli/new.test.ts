import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadProject } from '../../host/load-project';
import { createProject } from '../../host/new-project';
import { checkBuild } from '../../simulator/check';
import { PACKAGE_NAMES } from '../../simulator/packages';
import { STOCK_PARAMETERS } from '../../simulator/workload/parameter-catalogue';
import { filesUnder, scratchFolder } from '../project/scratch-folder';
import { osp2 } from './osp2';

test.each(PACKAGE_NAMES)(
  'the untouched skeleton of %s compiles, and its first finding is in a method to write',
  async (name) => {
    const folder = scratchFolder();
    createProject(name, folder);
    const { build, findings, parameters } = await loadProject(folder);
    expect([findings, build?.packages, parameters]).toEqual([[], [name], STOCK_PARAMETERS]);
    const { report } = checkBuild(build!, { parameters, seeds: 1 });
    expect(report.verdict).toBe('error');
    expect(report.findings[0]).toMatchObject({
      file: expect.stringMatching(/\.java$/),
      method: expect.stringMatching(/^do_|^init$|^[A-Z]/),
    });
  },
);

test("the folder defaults to the package's name", () => {
  const folder = scratchFolder();
  expect(osp2(folder, 'new', 'ports').status).toBe(0);
  expect(filesUnder(folder)).toEqual(['Ports/Message.java', 'Ports/Misc/params.osp', 'Ports/PortCB.java']);
});

test('nothing is written if a source is in the way, and parameters that are there are kept', () => {
  const folder = scratchFolder({ 'Message.java': 'mine', 'Misc/params.osp': 'MaxTasks 9' });
  expect(osp2(folder, 'new', 'Ports', '.')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Message.java: it already exists/),
  });
  expect(filesUnder(folder)).toEqual(['Message.java', 'Misc/params.osp']);
  expect(osp2(folder, 'new', 'Tasks', '.').status).toBe(0);
  expect(readFileSync(join(folder, 'Misc/params.osp'), 'utf8')).toBe('MaxTasks 9');
});
