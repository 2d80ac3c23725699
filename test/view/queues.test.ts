import { expect, test } from 'vitest';
import type { Moment } from '../../simulator/simulation-contract';
import { watch } from './watched-simulation';

interface Scheduling {
  readonly fields: string;
  /** Statements that put `thread` into the queue. */
  readonly enqueue: string;
  /** Statements that take the next thread out of the queue into `next`, which stays null if there is none. */
  readonly dequeue: string;
  readonly enqueuesOnResume?: boolean;
}

/** It leaves killed threads in its queue, and skips them when their turn comes. */
function threadSources({ fields, enqueue, dequeue, enqueuesOnResume = true }: Scheduling) {
  const header = `package osp.Threads;
    import java.util.*; import osp.Devices.*; import osp.IFLModules.*; import osp.Memory.*;
    import osp.Resources.*; import osp.Tasks.*;`;
  const timerHandler = `${header}
    public class TimerInterruptHandler extends IflTimerInterruptHandler {
      public void do_handleInterrupt() { ThreadCB.dispatch(); }
    }`;
  const threadCB = `${header}
    public class ThreadCB extends IflThreadCB {
      ${fields}
      static ThreadCB running;
      public static void init() {}
      public static void atError() {}
      public static void atWarning() {}
      static void enqueue(ThreadCB thread) { ${enqueue} }
      static ThreadCB dequeue() { ThreadCB next = null; ${dequeue} return next; }
      void leaveCpu() {
        if (running != this) return;
        running = null;
        getTask().setCurrentThread(null);
        MMU.setPTBR(null);
      }
      public static ThreadCB do_create(TaskCB task) {
        dispatch();
        if (task.getThreadCount() >= MaxThreadsPerTask) return null;
        ThreadCB thread = new ThreadCB();
        task.addThread(thread);
        thread.setTask(task);
        thread.setPriority(task.getPriority());
        thread.setStatus(ThreadReady);
        enqueue(thread);
        return thread;
      }
      public void do_kill() {
        leaveCpu();
        setStatus(ThreadKill);
        getTask().removeThread(this);
        for (int id = 0; id < Device.getTableSize(); id++) Device.get(id).cancelPendingIO(this);
        ResourceCB.giveupResources(this);
        dispatch();
        if (getTask().getThreadCount() == 0) getTask().kill();
      }
      public void do_suspend(Event event) {
        setStatus(getStatus() == ThreadRunning ? ThreadWaiting : getStatus() + 1);
        leaveCpu();
        event.addThread(this);
        dispatch();
      }
      public void do_resume() {
        setStatus(getStatus() == ThreadWaiting ? ThreadReady : getStatus() - 1);
        if (${enqueuesOnResume} && getStatus() == ThreadReady) enqueue(this);
        dispatch();
      }
      public static int do_dispatch() {
        while (running == null) {
          ThreadCB next = dequeue();
          if (next == null) return FAILURE;
          if (next.getStatus() == ThreadReady) running = next;
        }
        running.setStatus(ThreadRunning);
        running.getTask().setCurrentThread(running);
        MMU.setPTBR(running.getTask().getPageTable());
        return SUCCESS;
      }
    }`;
  return { 'ThreadCB.java': threadCB, 'TimerInterruptHandler.java': timerHandler };
}

const STACK: Scheduling = {
  fields: 'static LinkedList<ThreadCB> line = new LinkedList<>();',
  enqueue: 'line.addFirst(thread);',
  dequeue: 'next = line.poll();',
};

const CHAIN: Scheduling = {
  fields: 'static ThreadCB line; ThreadCB behind; static List<ThreadCB> everRan = new ArrayList<>();',
  enqueue: 'thread.behind = line; line = thread;',
  dequeue: 'next = line; if (next != null) { line = next.behind; next.behind = null; everRan.add(next); }',
};

function hasMadeReady(moment: Moment) {
  return (
    moment.kind === 'return' &&
    moment.call.name === 'ThreadCB.resume' &&
    moment.call.receiver!.toString().endsWith('/RD)')
  );
}

test.each([
  ['a list', STACK],
  ['threads linked to each other', CHAIN],
])('a ready queue kept as %s shows in the student’s order, with no fault', async (_, scheduling) => {
  const run = await watch(threadSources(scheduling), { SimulationLength: 30_000 });
  expect(run.ask({ kind: 'snapshot' }).view).toBe('Threads');
  run.runTo((moment) => hasMadeReady(moment) && run.view('Threads').ready.count > 1);
  const { collections, rows } = run.view('Threads').ready;
  expect([collections, rows[0].key]).toEqual([
    ['line'],
    run.simulation.activity!.calls.at(-1)!.receiver!.label,
  ]);

  const stops = run.stops(29);
  while (!stops.next().done) {
    expect(run.view('Threads').ready.rows.filter((row) => row.comparison?.mismatch?.isFault)).toEqual([]);
  }
  expect(run.simulation.report().verdict).toBe('clean');
});

test('a thread that is made ready but not queued is marked', async () => {
  const run = await watch(threadSources({ ...STACK, enqueuesOnResume: false }));
  run.runTo(hasMadeReady);
  const lost = run.simulation.activity!.calls.at(-1)!.receiver!.label;
  const row = run.view('Threads').ready.rows.find(({ key }) => key === lost);
  expect(row?.comparison?.mismatch).toMatchObject({ kind: 'missing', isFault: true });
});
