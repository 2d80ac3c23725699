import { expect, test } from 'vitest';
import { THREAD_RULES } from '../../../simulator/kernel/threads/rules';
import { THREAD_SCENARIOS } from '../../../simulator/kernel/threads/scenarios';
import { checkJava, edited, readSources, runJava } from '../check-java';
import { complaints, error, testPackage, warning } from '../package-suite';

const EXAMPLE = readSources('examples/threads');
const PREEMPT = 'if (previous != null) {';
const TAKE_NEXT = 'ThreadCB next = readyQueue.poll();';
const REMOVE_IF_READY = 'if (getStatus() == ThreadReady) readyQueue.remove(this);';
const KILL_TASK = 'if (getTask().getThreadCount() == 0) getTask().kill();';

const styles = {
  example: EXAMPLE,
  'first come, first served': edited(EXAMPLE, [
    [PREEMPT, `if (previous != null) return SUCCESS;\n${PREEMPT}`],
    ['HTimer.set(QUANTUM);', ''],
  ]),
  'random priorities, which starve': edited(EXAMPLE, [
    ['thread.setTask(task);', 'thread.setTask(task); thread.setPriority(new java.util.Random().nextInt(3));'],
    [
      TAKE_NEXT,
      'ThreadCB next = readyQueue.stream().max(java.util.Comparator.comparingInt(ThreadCB::getPriority)).orElse(null); readyQueue.remove(next);',
    ],
  ]),
  'dead threads are skipped in the queue': edited(EXAMPLE, [
    [REMOVE_IF_READY, ''],
    [TAKE_NEXT, `readyQueue.removeIf(thread -> thread.getStatus() == ThreadKill); ${TAKE_NEXT}`],
  ]),
  'the dispatcher clears PTBR, and catches the idle CPU': edited(EXAMPLE, [
    ['MMU.setPTBR(null);', ''],
    [
      'return table == null ? null : table.getTask().getCurrentThread();',
      'try { return table.getTask().getCurrentThread(); } catch (NullPointerException idle) { return null; } finally { MMU.setPTBR(null); }',
    ],
  ]),
};

const faults = [
  error('thread-create-result', 'stops one short', 'do_create', 'return null', [
    ['getThreadCount() >=', 'getThreadCount() + 1 >='],
  ]),
  error('thread-create-limit', 'ignores the limit', 'do_create', 'return thread', [
    ['task.getThreadCount() >= MaxThreadsPerTask', 'false'],
    ['!= SUCCESS) return null', '!= SUCCESS) {}'],
  ]),
  error('thread-create-link', 'does not tell the task', 'do_create', 'return thread', [
    ['task.addThread(thread) != SUCCESS', 'false'],
  ]),
  error('thread-create-link', 'does not tell the thread', 'do_create', 'return thread', [
    ['thread.setTask(task);', ''],
  ]),
  error('thread-create-status', 'queues without a status', 'do_create', 'return thread', [
    ['thread.makeReady();', 'readyQueue.add(thread);'],
  ]),
  error('thread-kill-status', 'sets no status', 'do_kill', '}', [['setStatus(ThreadKill);', '']]),
  error('thread-kill-link', 'leaves the thread in its task', 'do_kill', '}', [
    ['getTask().removeThread(this);', ''],
  ]),
  error('thread-kill-io', 'skips the swap device', 'do_kill', 'cancelPendingIO', [
    ['int id = 0', 'int id = 1'],
  ]),
  error('thread-kill-io', 'skips the last device', 'do_kill', 'cancelPendingIO', [
    ['getTableSize();', 'getTableSize() - 1;'],
  ]),
  error('thread-kill-resources', 'keeps resources', 'do_kill', '}', [
    ['ResourceCB.giveupResources(this);', ''],
  ]),
  error('thread-kill-task-early', 'kills the task with one thread left', 'do_kill', 'getTask().kill()', [
    ['getThreadCount() == 0', 'getThreadCount() <= 1'],
  ]),
  warning('thread-kill-task-missed', 'leaves an empty task', 'do_kill', '}', [[KILL_TASK, '']]),
  error('thread-wait-level', 'never goes deeper', 'do_suspend', 'setStatus(ThreadWaiting); //', [
    ['setStatus(getStatus() + 1);', 'setStatus(ThreadWaiting); //'],
  ]),
  error('thread-wait-level', 'is ready at the first resume', 'do_resume', 'setStatus(ThreadReady)', [
    ['getStatus() == ThreadWaiting', 'getStatus() >= ThreadWaiting'],
  ]),
  error('thread-suspend-queue', 'does not join the queue', 'do_suspend', '}', [
    ['event.addThread(this);', ''],
  ]),
  warning('thread-no-dispatch', 'dispatches only when ready', 'do_resume', 'return;', [
    ['else setStatus(getStatus() - 1);', 'else { setStatus(getStatus() - 1); return; }'],
  ]),
  warning('thread-no-dispatch', 'lets the timer pass', 'do_handleInterrupt', '}', [
    ['ThreadCB.dispatch();', ''],
  ]),
  error('thread-not-runnable', 'leaves a dead thread in the queue', 'do_kill', '}', [[REMOVE_IF_READY, '']]),
  error('thread-not-runnable', 'leaves a dead thread on the CPU', 'do_kill', '}', [
    ['if (getStatus() == ThreadRunning) leaveCpu();', ''],
  ]),
  error('thread-not-runnable', 'leaves a waiting thread on the CPU', 'do_suspend', '}', [
    ['            leaveCpu();\n', ''],
  ]),
  error('thread-context-switch', 'sets no status', 'do_dispatch', 'setCurrentThread(next)', [
    ['next.setStatus(ThreadRunning);', ''],
  ]),
  error('thread-context-switch', 'sets no page table', 'do_dispatch', 'return SUCCESS', [
    ['MMU.setPTBR(next.getTask().getPageTable());', ''],
  ]),
  error('thread-stale-context', 'never clears PTBR', 'do_dispatch', 'return FAILURE', [
    ['MMU.setPTBR(null);', ''],
  ]),
  warning('thread-idle-cpu', 'does not queue a resumed thread', 'do_resume', '}', [
    ['ThreadWaiting) makeReady();', 'ThreadWaiting) setStatus(ThreadReady);'],
  ]),
  error('thread-dispatch-failure', 'fails although a thread runs', 'do_dispatch', 'return FAILURE; //', [
    ['        return SUCCESS;', 'return FAILURE; //'],
  ]),
  warning('thread-dispatch-success', 'succeeds with an idle CPU', 'do_dispatch', 'next == null', [
    ['null) return FAILURE', 'null) return SUCCESS'],
  ]),
];

testPackage({ rules: THREAD_RULES, scenarios: THREAD_SCENARIOS, styles, faults });

test('dispatch() only asks: do_dispatch runs once, when the event is over', () => {
  const sources = edited(EXAMPLE, [
    [
      'ThreadCB thread = new ThreadCB();',
      'dispatch(); System.out.print("asked "); ThreadCB thread = new ThreadCB();',
    ],
    [TAKE_NEXT, `System.out.print("dispatched "); ${TAKE_NEXT}`],
  ]);
  expect(
    runJava(sources, { parameters: { SimulationLength: 1, AverageTicksBetweenEvents: 10_000 } }).stdout,
  ).toBe('asked dispatched ');
});

test('round robin switches more often than first come, first served', () => {
  const switches = (style) =>
    runJava(styles[style], { parameters: { UseLocalAccessPattern: 1 } }).statistics.contextSwitches;
  expect(switches('example')).toBeGreaterThan(1.5 * switches('first come, first served'));
});

test('a scenario that needs more pages than there are ends without a finding', () => {
  const parameters = { PageAddressBits: 1, Disk1SectorsPerTrack: 64, Disk2SectorsPerTrack: 64 };
  expect(complaints(checkJava(EXAMPLE, { parameters }))).toEqual([]);
});
