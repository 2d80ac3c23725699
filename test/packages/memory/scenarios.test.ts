import { expect, test } from 'vitest';
import { MEMORY_SCENARIOS } from '../../../simulator/kernel/memory/scenarios';
import { edited, runJava } from '../check-java';
import { endsEarly } from '../package-suite';
import { STYLES } from './styles';

const say = (text) => `System.out.println(${text});`;
const FATE =
  '(thread.getTask().getStatus() == TaskTerm ? "task killed" : thread.getStatus() == ThreadKill ? "thread killed" : "alive")';
const before = (code, addition) => [code, `${addition} ${code}`];
const after = (code, addition) => [code, `${code} ${addition}`];

/** The example, telling what it meets. */
const TALKING = edited(STYLES.example, [
  before('int offsetBits', say('"bits " + getVirtualAddressBits()')),
  after('thread.suspend(page);', say(`"refer waited: " + ${FATE}`)),
  after('thread.suspend(this);', say(`"lock waited: " + ${FATE} + ", valid " + isValid()`)),
  after('MemoryLock, this);', say(`"lock faulted: " + ${FATE}`)),
  after('getFrame().incrementLockCount();', say('"locks " + getFrame().getLockCount()')),
  after(
    'victim, thread);',
    say(`"swap-out: " + ${FATE} + ", dirty " + frame.isDirty() + ", victim " + (frame.getPage() != null)`),
  ),
  after('page.getID(), page, thread);', say(`"swap-in: " + ${FATE}`)),
  before('if (page.isValid()) return', say('"fault, valid " + page.isValid()')),
  before('if (frame == null)', say('"found a frame " + (frame != null)')),
]);

const EXPECTED_LINES = {
  'read-and-write-pages': ['swap-in: alive'],
  'replace-pages': ['swap-out: alive, dirty false, victim true'],
  'two-threads-one-page': ['refer waited: alive', 'lock waited: alive, valid true'],
  'kill-waiting-for-page': ['refer waited: thread killed', 'lock waited: thread killed, valid false'],
  'lock-invalid-page': ['lock faulted: alive', 'locks 2', 'lock faulted: thread killed'],
  'kill-thread-in-swap-in': ['swap-in: thread killed'],
  'kill-task-in-swap-in': ['swap-in: task killed'],
  'kill-thread-in-swap-out': [
    'swap-out: thread killed, dirty false, victim true',
    'swap-out: thread killed, dirty true, victim true',
  ],
  'kill-task-in-swap-out': ['swap-out: task killed, dirty true, victim true'],
  'kill-victim-in-swap-out': ['swap-out: alive, dirty false, victim false'],
  'kill-validating-thread': ['lock waited: alive, valid false'],
  'no-free-frame': ['found a frame false'],
  'fault-on-valid-page': ['fault, valid true'],
  'other-address-width': ['bits 18'],
};

const NAMES = MEMORY_SCENARIOS.map(({ name }) => name);
const parameters = { FramesOfPhysicalMemory: 8 };

test.each(NAMES)('%s reaches its state', (scenario) => {
  const { stdout, findings } = runJava(TALKING, { scenario, parameters });
  expect(findings).toEqual([]);
  expect(stdout.split('\n')).toEqual(expect.arrayContaining(EXPECTED_LINES[scenario]));
});

test('a prepaging module is led through them too', () => {
  const cutShort = NAMES.filter((scenario) => endsEarly(runJava(STYLES.prepaging, { scenario, parameters })));
  expect(cutShort).toEqual([]);
});
