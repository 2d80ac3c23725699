// Loads projects with Node's Windows path rules, over a drive C: that is really a scratch folder.
import { afterAll, expect, test, vi } from 'vitest';
import { readProject } from '../../host/read-project';

const { drive, disk } = await vi.hoisted(async () => {
  const disk = await vi.importActual('node:fs');
  const { tmpdir } = await vi.importActual('node:os');
  return { disk, drive: disk.mkdtempSync(`${tmpdir()}/osp2-drive-`) };
});

vi.mock('node:path', async (original) => (await original()).win32);
vi.mock('node:fs', () => {
  const onDrive =
    (operation) =>
    (path, ...rest) =>
      operation(path.replaceAll('\\', '/').replace(/^c:/i, drive), ...rest);
  return {
    ...disk,
    statSync: onDrive(disk.statSync),
    readdirSync: onDrive(disk.readdirSync),
    openSync: onDrive(disk.openSync),
  };
});

const SOURCE = 'package osp.Tasks;\r\npublic class TaskCB {}\r\n';
for (const [folder, name, text] of [
  ['My Lab/src/osp/Tasks', 'TaskCB.java', SOURCE],
  ['My Lab/Misc', 'params.osp', 'MaxTasks 9\r\n'],
]) {
  disk.mkdirSync(`${drive}/${folder}`, { recursive: true });
  disk.writeFileSync(`${drive}/${folder}/${name}`, text);
}

afterAll(() => {
  vi.unstubAllGlobals();
  disk.rmSync(drive, { recursive: true });
});

test.each(['C:\\My Lab', 'C:\\My Lab\\', 'C:/My Lab', 'C:\\My Lab\\src\\..'])('%s is a project', (path) => {
  expect(readProject(path)).toMatchObject({
    folder: 'C:\\My Lab',
    sources: [{ path: 'src/osp/Tasks/TaskCB.java' }],
    parameterFile: 'C:\\My Lab\\Misc\\params.osp',
    parameters: { MaxTasks: 9 },
    findings: [],
  });
});

test('a source leads to its project and the parameters above it', () => {
  expect(readProject('C:\\My Lab\\src\\osp\\Tasks\\TaskCB.java')).toMatchObject({
    packages: ['Tasks'],
    parameters: { MaxTasks: 9 },
  });
});

test("an editor's unsaved text is used, although it spells the drive in lower case", () => {
  vi.stubGlobal('process', { ...process, platform: 'win32' });
  const unsaved = new Map([['c:\\My Lab\\src\\osp\\Tasks\\TaskCB.java', `${SOURCE}// edited`]]);
  expect(readProject('C:\\My Lab', { unsaved }).sources[0].text).toContain('// edited');
});
