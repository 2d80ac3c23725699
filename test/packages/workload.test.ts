// The kernel under the random workload: its built-in modules, its determinism and its log.
import { describe, expect, test } from 'vitest';
import { formatLogEntry } from '../../simulator/kernel/core/log';
import { runJava } from './check-java';
import { inCreate, TASKS } from './in-create';
import { complaints } from './package-suite';
import { PARAMETER_SETS } from './parameter-sets';

describe('the built-in modules', () => {
  test.each(Object.entries(PARAMETER_SETS))('are clean with %s', (_, parameters) => {
    for (let seed = 1; seed <= 4; seed++) expect(complaints(runJava({}, { seed, parameters }))).toEqual([]);
  });

  test('work at the scale of the course jar', () => {
    const { statistics } = runJava({}, { parameters: { SimulationLength: 250_000 } });
    const ranges = {
      tasksCreated: [8, 25],
      threadsCreated: [70, 150],
      memoryReferences: [600, 1200],
      pageFaults: [500, 1000],
      dispatches: [2500, 4500],
      cpuUtilization: [40, 80],
    };
    for (const [key, [least, most]] of Object.entries(ranges)) {
      expect(statistics[key], key).toBeGreaterThanOrEqual(least);
      expect(statistics[key], key).toBeLessThanOrEqual(most);
    }
  });
});

test('a run that comes to a standstill says who waits for what, and stays clean', () => {
  const receiversOnly = {
    MemoryEventPercentage: 0,
    FileSysEventPercentage: 0,
    ResourceEventPercentage: 0,
    PortSendPercentage: 0,
  };
  const report = runJava({}, { parameters: { ...receiversOnly, ThreadLifeExpectancy: 100_000_000 } });
  expect(report).toMatchObject({
    verdict: 'clean',
    findings: [{ rule: 'run-stalled', message: expect.stringContaining('Thread 0 waits for Port(0:1/L)') }],
  });
});

describe('a run', () => {
  const sources = inCreate(
    'MyOut.print(task, Math.random() + " " + new Object().hashCode() + " " + System.nanoTime());',
  );
  const logText = (seed) => runJava(sources, { seed }).log.map(formatLogEntry).join('');

  test('gives the same log, byte for byte, for the same seed, and another for another', () => {
    expect(logText(3)).toBe(logText(3));
    expect(logText(3)).not.toBe(logText(4));
  });

  test("keeps its workload apart from the student's random numbers", () => {
    expect(runJava(sources).statistics).toEqual(runJava(TASKS).statistics);
  });

  test('logs in order of time, with the snapshots asked for', () => {
    const { log } = runJava(TASKS, { parameters: { NumberOfSnapshots: 4 } });
    const times = log.map((entry) => entry.time);
    expect(times).toEqual(times.toSorted((first, second) => first - second));
    expect(log.filter((entry) => entry.kind === 'snapshot')).toHaveLength(4);
  });

  test("leaves only the student's lines and the snapshots when the output flags are off", () => {
    const { log } = runJava(sources, { parameters: { SimulationOutputFlag: 0, ModuleOutputFlag: 0 } });
    expect(new Set(log.map((entry) => entry.kind))).toEqual(new Set(['student', 'snapshot']));
  });
});
