// The limits also hold for what the kernel does, and keeps, on a student's behalf.
import { expect, test } from 'vitest';
import { edited, lineOf, readSources, runJava } from '../packages/check-java';

const MEGABYTES_40 = 'new long[5_000_000]';

function withCode(example, after, code) {
  const sources = edited(readSources(`examples/${example}`), [[after, `${after}\n${code}\n`]]);
  const { findings } = runJava(sources, { parameters: { SimulationLength: 20_000 } });
  return findings.map((finding) => ({ rule: finding.rule, line: finding.file && lineOf(sources, finding) }));
}

test.each([
  ['endless-loop', 'while (true) MyOut.warning(this, "again");'],
  ['endless-loop', 'while (true) MyOut.snapshot();'],
  ['endless-loop', 'while (true) Daemon.create("more", thread -> {}, 1000);'],
  ['endless-loop', 'while (true) { event.addThread(this); event.contains(null); }'],
  [
    'endless-loop',
    'GenericList all = new GenericList(); while (true) { all.append(this); all.remove(event); }',
  ],
  ['unsupported-java', 'MaxThreadsPerTask = 3;'],
])('%s: %s', (rule, code) => {
  const line = `if (event != null) { ${code.replace(/MyOut|GenericList/g, 'osp.Utilities.$&')} }`;
  expect(withCode('threads', 'do_suspend(Event event) {', line)[0]).toEqual({ rule, line });
});

test('endless MyOut.print ends before the log is huge', () => {
  const code = 'while (event != null) osp.Utilities.MyOut.print(this, "again");';
  const sources = edited(readSources('examples/threads'), [
    ['do_suspend(Event event) {', `do_suspend(Event event) { ${code}`],
  ]);
  const { findings, log } = runJava(sources);
  expect(findings).toMatchObject([{ rule: 'endless-loop' }]);
  expect(log.length).toBeLessThan(500_000);
});

test.each([
  ['devices', 'extends IflDevice {', `long[] cells = ${MEGABYTES_40};`],
  ['resources', 'extends IflResourceCB {', `long[] cells = ${MEGABYTES_40};`],
  [
    'tasks',
    'do_addFile(OpenFile file) {',
    `long[] cells = ${MEGABYTES_40}; Daemon.create("keeper", thread -> cells[0]++, 1000);`,
  ],
])('in %s, what only the kernel holds counts against the memory limit', (example, after, line) => {
  expect(withCode(example, after, line)).toEqual([{ rule: 'memory-limit', line }]);
});

test('what the kernel has let go of does not count', () => {
  expect(withCode('devices', 'extends IflIORB {', 'long[] cells = new long[200_000];')).toEqual([]);
});
