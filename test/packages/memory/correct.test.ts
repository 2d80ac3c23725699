import { describe, expect, test } from 'vitest';
import { checkBuild } from '../../../simulator/check';
import { MEMORY_SCENARIOS } from '../../../simulator/kernel/memory/scenarios';
import { checkJava, compileJava, edited, runJava, SHORT_RUN } from '../check-java';
import { PARAMETER_SETS } from '../parameter-sets';
import { LRU, RANDOM, STYLES } from './styles';

const complaints = ({ findings }) => findings.filter(({ severity }) => severity !== 'note');

test.each(Object.entries(STYLES))('%s is clean', (_, sources) => {
  const parameters = { FramesOfPhysicalMemory: 8, UseLocalAccessPattern: 1, ThreadLifeExpectancy: 1500 };
  expect(complaints(checkJava(sources, { parameters }))).toEqual([]);
});

describe.each(Object.entries(PARAMETER_SETS))('with the parameters "%s"', (_, parameters) => {
  test('the example is clean', () => {
    expect(complaints(checkJava(LRU, { parameters, plan: [{ seed: 1 }] }))).toEqual([]);
  });

  test('the built-in module keeps the same rules', () => {
    const { build } = compileJava({ 'Nothing.java': 'class Nothing {}' });
    const plan = [{ seed: 1 }, ...MEMORY_SCENARIOS.map(({ name }) => ({ seed: 1, scenario: name }))];
    const { report } = checkBuild(build, { parameters: { ...SHORT_RUN, ...parameters }, plan });
    expect(complaints(report)).toEqual([]);
    expect(report.statistics.pageFaults).toBeGreaterThan(0);
  });
});

test('a frame number out of range throws what the course jar throws', () => {
  const probe =
    'try { getFrame(-1); } catch (ArrayIndexOutOfBoundsException e) { System.out.print(e.getMessage()); }';
  const sources = edited(LRU, [['void init() {', `void init() { ${probe}`]]);
  expect(runJava(sources, { parameters: { SimulationLength: 100 } }).stdout).toBe(
    'Index -1 out of bounds for length 30',
  );
});

test('under local access, LRU faults less than random replacement on every seed', () => {
  const parameters = {
    ...SHORT_RUN,
    UseLocalAccessPattern: 1,
    FramesOfPhysicalMemory: 20,
    SimulationLength: 150_000,
  };
  const [lru, random] = [LRU, RANDOM].map((sources) => compileJava(sources).build);
  const faultRate = (build, seed) =>
    checkBuild(build, { parameters, plan: [{ seed }] }).report.statistics.pageFaultRate;
  for (const seed of [1, 2, 3, 4, 5]) expect(faultRate(lru, seed)).toBeLessThan(faultRate(random, seed));
});
