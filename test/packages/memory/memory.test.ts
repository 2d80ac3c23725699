import { expect, test } from 'vitest';
import { MEMORY_RULES } from '../../../simulator/kernel/memory/rules';
import { MEMORY_SCENARIOS } from '../../../simulator/kernel/memory/scenarios';
import { checkJava, edited, runJava } from '../check-java';
import { testPackage } from '../package-suite';
import { FAULTS } from './faults';
import { NO_MORE_THAN_THE_BOOK, STYLES } from './styles';

const BUSY = { FramesOfPhysicalMemory: 8, UseLocalAccessPattern: 1, ThreadLifeExpectancy: 1500 };

// The scenarios turn every frame over, so few frames keep them quick.
testPackage({
  rules: MEMORY_RULES,
  scenarios: MEMORY_SCENARIOS,
  styles: STYLES,
  faults: FAULTS.map((fault) => ({ ...fault, parameters: { FramesOfPhysicalMemory: 6 } })),
  styleParameterSets: { 'few frames and short lives': BUSY },
});

test('a module that does no more than the book asks for gets only a note', () => {
  const { findings } = checkJava(NO_MORE_THAN_THE_BOOK, { parameters: BUSY });
  expect(findings).toMatchObject([{ rule: 'memory-reservation-left', severity: 'note' }]);
});

test('a frame number out of range throws what the course jar throws', () => {
  const probe =
    'try { getFrame(-1); } catch (ArrayIndexOutOfBoundsException e) { System.out.print(e.getMessage()); }';
  const sources = edited(STYLES.example, [['void init() {', `void init() { ${probe}`]]);
  expect(runJava(sources, { parameters: { SimulationLength: 100 } }).stdout).toBe(
    'Index -1 out of bounds for length 30',
  );
});

test.each([1, 2, 3, 4, 5])(
  'under local access, LRU faults less than random replacement, with seed %i',
  (seed) => {
    const parameters = { UseLocalAccessPattern: 1, FramesOfPhysicalMemory: 20, SimulationLength: 150_000 };
    const faultRate = (style) =>
      checkJava(STYLES[style], { parameters, plan: [{ seed }] }).statistics.pageFaultRate;
    expect(faultRate('example')).toBeLessThan(faultRate('random'));
  },
);
