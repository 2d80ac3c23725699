import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readProject } from '../../host/read-project';
import { INPUT_LIMITS } from '../../simulator/project/limits';
import { scratchFolder } from './scratch-folder';

const source = (packageName: string, name: string, imports = '') =>
  `package ${packageName};\n${imports}\npublic class ${name} {}\n`;
const TASK = source('osp.Tasks', 'TaskCB');
const THREAD = source('osp.Threads', 'ThreadCB');

function read(files: Record<string, string | Uint8Array>, start = '.') {
  const folder = scratchFolder(files);
  const project = readProject(join(folder, start));
  return {
    ...project,
    top: folder,
    paths: project.sources.map(({ path }) => path),
    places: project.findings.map(({ rule, file, line }) => [rule, file, line].join(' ').trim()),
  };
}

describe.each([
  ['TaskCB.java', 'Misc/params.osp'],
  ['TaskCB.java', 'params.osp'],
  ['TaskCB.java', 'misc/PARAMS.OSP'],
  ['Lab 1 Tâches/TaskCB.java', 'Lab 1 Tâches/Misc/params.osp'],
  ['osp/Tasks/TaskCB.java', 'Misc/params.osp'],
  ['src/TaskCB.java', 'Misc/params.osp'],
  ['src/osp/Tasks/TaskCB.java', 'Misc/params.osp'],
  ['src/osp/Tasks/TaskCB.java', 'src/osp/Tasks/params.osp'],
  ['lab/src/main/java/osp/Tasks/TaskCB.java', 'lab/params.osp'],
])('%s with %s', (file, parameterFile) => {
  const files = { [file]: TASK, [parameterFile]: 'MaxTasks 9' };

  test.each(['.', file, join(file, '..'), parameterFile])('is found from %s', (start) => {
    const project = read(files, start);
    expect(project.findings).toEqual([]);
    expect(project.paths.map((path) => join(project.folder, path))).toEqual([join(project.top, file)]);
    expect(project.parameters.MaxTasks).toBe(9);
    expect(readProject(project.folder).sources).toEqual(project.sources);
  });
});

describe('several sources', () => {
  test('packages in one folder, or in one tree, run together', () => {
    expect(read({ 'TaskCB.java': TASK, 'ThreadCB.java': THREAD }).packages).toEqual(['Tasks', 'Threads']);
    const tree = { 'src/osp/Tasks/TaskCB.java': TASK, 'src/osp/Threads/ThreadCB.java': THREAD };
    expect(read(tree).packages).toEqual(['Tasks', 'Threads']);
    expect(read(tree, 'src/osp/Tasks/TaskCB.java').packages).toEqual(['Tasks', 'Threads']);
    expect(read(tree, 'src/osp/Tasks').packages).toEqual(['Tasks']);
  });

  test('separate projects and equally near variants are listed', () => {
    const project = read({
      'Tasks/TaskCB.java': TASK,
      'a/rr/ThreadCB.java': THREAD,
      'a/fifo/src/ThreadCB.java': THREAD,
    });
    expect(project.choices).toEqual(['Tasks', 'a/fifo', 'a/rr'].map((name) => join(project.top, name)));
    expect(project.places).toEqual(['project-ambiguous']);
    expect(project.findings[0].message).toContain('a/fifo');
  });

  test('the nearest sources win over copies in subfolders', () => {
    const files = { 'src/osp/Tasks/TaskCB.java': TASK, 'old/TaskCB.java': TASK };
    expect(read(files)).toMatchObject({ paths: ['src/osp/Tasks/TaskCB.java'], findings: [] });
    const fromCopy = read(files, 'old/TaskCB.java');
    expect(fromCopy.folder).toBe(join(fromCopy.top, 'old'));
  });

  test.each(['Makefile', 'lib/OSP.jar', 'src/osp/Tasks/TaskCB_old.java'])(
    '%s stands for the project around it',
    (name) => {
      expect(read({ 'src/osp/Tasks/TaskCB.java': TASK, [name]: TASK }, name).paths).toEqual([
        'src/osp/Tasks/TaskCB.java',
      ]);
    },
  );

  test('a farther copy elsewhere is left out with a note', () => {
    const project = read({ 'lab/TaskCB.java': TASK, 'attic/v1/TaskCB.java': TASK });
    expect(project).toMatchObject({ paths: ['lab/TaskCB.java'], places: ['source-skipped'] });
  });

  test('a stray copy is skipped with a note, whatever its comments and inner classes say', () => {
    const copy =
      'package osp.Tasks; // public class TaskCB_old\n/* { */ class A { public class B {} }\npublic final class TaskCB {}';
    const project = read({ 'TaskCB.java': TASK, 'TaskCB_old.java': copy });
    expect(project).toMatchObject({ paths: ['TaskCB.java'], places: ['source-skipped TaskCB_old.java 3'] });
  });

  test('a misspelt class name is left to the compiler', () => {
    expect(read({ 'TaskCB.java': source('osp.Tasks', 'TaskCb') }).paths).toEqual(['TaskCB.java']);
  });

  test.each(['.', 'src/osp/Tasks'])('only the helper packages in use come along, from %s', (start) => {
    const project = read(
      {
        'src/osp/Tasks/TaskCB.java': source('osp.Tasks', 'TaskCB', 'import lists.*; import java.util.List;'),
        'src/lists/Bag.java': source('lists', 'Bag', 'import deep.Node;'),
        'src/deep/Node.java': source('deep', 'Node'),
        'src/util/Plot.java': source('util', 'Plot'),
      },
      start,
    );
    expect(project.paths.map((path) => path.split('/').at(-1))).toEqual([
      'TaskCB.java',
      'Bag.java',
      'Node.java',
    ]);
  });

  test("a Mac's archive litter and a circle of links do no harm", () => {
    const folder = scratchFolder({
      'a/TaskCB.java': TASK,
      'a/._TaskCB.java': '\0\x05',
      '__MACOSX/TaskCB.java': TASK,
    });
    symlinkSync(folder, join(folder, 'loop'), 'junction');
    expect(readProject(folder)).toMatchObject({ sources: [{ path: 'a/TaskCB.java' }], findings: [] });
  });

  test('unsaved text takes the place of the file', () => {
    const folder = scratchFolder({ 'TaskCB.java': TASK, 'params.osp': 'MaxTasks 9' });
    const unsaved = new Map([
      [join(folder, 'TaskCB.java'), `${TASK}// é\r\n`],
      [join(folder, 'params.osp'), 'MaxTasks 7'],
    ]);
    expect(readProject(folder, { unsaved })).toMatchObject({
      sources: [{ text: `${TASK}// é\n` }],
      parameters: { MaxTasks: 7 },
    });
  });
});

describe('bad input', () => {
  const lines = (bytes: number) => `${'/'.repeat(63)}\n`.repeat(bytes / 64);

  test.each<[string, Record<string, string>, string[]]>([
    [
      'an empty parameter file',
      { 'TaskCB.java': TASK, 'params.osp': '' },
      ['parameter-refused-by-course params.osp'],
    ],
    ['an empty folder', {}, ['project-not-found']],
    ['only a stray copy', { 'Mine.java': TASK }, ['project-not-found', 'source-skipped Mine.java 3']],
    ['no package line', { 'TaskCB.java': 'public class TaskCB {}' }, ['source-wrong-package TaskCB.java 1']],
    [
      'a misspelt package',
      { 'TaskCB.java': `\n${source('osp.tasks', 'TaskCB')}` },
      ['source-wrong-package TaskCB.java 2'],
    ],
    [
      'a bad parameter',
      { 'TaskCB.java': TASK, 'Misc/params.osp': '\nMaxTasks 0' },
      ['parameter-invalid Misc/params.osp 2'],
    ],
    [
      'a huge source',
      { 'TaskCB.java': TASK + lines(INPUT_LIMITS.sourceBytes) },
      ['input-too-large TaskCB.java 8195'],
    ],
    [
      'a huge parameter file',
      { 'TaskCB.java': TASK, 'params.osp': lines(2 * INPUT_LIMITS.parameterBytes) },
      ['input-too-large params.osp 4097'],
    ],
  ])('%s', (_, files, places) => expect(read(files).places).toEqual(places));

  test.each(['PageAddressBits 4', 'PageAddressBits 8', 'Disk2SectorsPerTrack 3'])(
    '%s leaves partial blocks, which only Devices cannot run with',
    (text) => {
      const device = source('osp.Devices', 'Device');
      expect(read({ 'TaskCB.java': TASK, 'params.osp': text }).places).toEqual([
        'parameter-refused-by-course params.osp 1',
      ]);
      expect(read({ 'Device.java': device, 'params.osp': text }).places).toEqual([
        'parameter-invalid params.osp 1',
      ]);
    },
  );

  test('too many sources', () => {
    const names = Array.from({ length: INPUT_LIMITS.projectSources + 1 }, (_, index) => `C${1000 + index}`);
    const files = Object.fromEntries(names.map((name) => [`${name}.java`, source('osp.Tasks', name)]));
    expect(read(files).places).toEqual(['input-too-large C1200.java 1']);
  });

  test.each(['cy.pdf', 'cy.jar', 'cy_TaskCB.java'])(
    "a loose %s is not taken for another student's project",
    (name) => {
      const project = read({ 'ann/TaskCB.java': TASK, 'bob/lab/TaskCB.java': TASK, [name]: TASK }, name);
      expect(project).toMatchObject({ paths: [], places: ['project-not-found'] });
    },
  );

  test.each(['TaskCB.JAVA', 'TaskCB.java.txt'])(
    '%s is named as the reason why there is no source',
    (name) => {
      expect(read({ [name]: TASK }).findings[0].message).toContain(`${name} is not read`);
    },
  );

  test('a missing folder, an archive and a missing parameter file are each named', () => {
    expect(read({}, 'nowhere').findings[0].message).toMatch(/nowhere: there is no such/);
    expect(read({ 'TaskCB.java': TASK, 'ann.zip': 'PK' }, 'ann.zip').findings[0].message).toMatch(/archive/);
    const folder = scratchFolder({ 'TaskCB.java': TASK });
    expect(readProject(folder, { params: join(folder, '../none.osp') }).findings).toMatchObject([
      { rule: 'file-unreadable', file: '../none.osp', message: expect.not.stringContaining('../') },
    ]);
  });
});

describe('encodings', () => {
  const text = `${TASK}// “é” costs 5 €\n`;
  const utf16 = (content: string) => Buffer.from(content, 'utf16le');
  const windows1252 = Buffer.from(`${TASK}// \x93\xe9\x94 costs 5 \x80\n`, 'latin1');
  const utf32 = Buffer.from(Uint32Array.from(`\uFEFF${text}`, (letter) => letter.charCodeAt(0)).buffer);

  test.each<[string, string | Uint8Array]>([
    ['UTF-8 with a mark', `\uFEFF${text}`],
    ['UTF-16 LE', utf16(`\uFEFF${text}`)],
    ['UTF-16 BE', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16 LE without a mark', utf16(text)],
    ['UTF-16 BE without a mark', utf16(text).swap16()],
    ['UTF-32', utf32],
    ['Windows-1252', windows1252],
    ['CR LF and a DOS end mark', `${text.replaceAll('\n', '\r\n')}\x1a`],
    ['CR', text.replaceAll('\n', '\r')],
  ])('%s gives the clean text', (_, content) => {
    expect(read({ 'TaskCB.java': content })).toMatchObject({ sources: [{ text }], findings: [] });
  });
});
