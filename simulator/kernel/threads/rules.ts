// The duties of `ThreadCB` and `TimerInterruptHandler`. Any order of scheduling is allowed.
import type { Rule } from '../../report/finding';

export const THREAD_RULES = {
  createResult: {
    id: 'thread-create-result',
    severity: 'error',
    duty: 'Below MaxThreadsPerTask, do_create returns a new thread.',
    hint: 'Check which count you compare with the limit, and whether a task may have exactly that many.',
  },
  createLimit: {
    id: 'thread-create-limit',
    severity: 'error',
    duty: 'At MaxThreadsPerTask, do_create returns null.',
    hint: 'The task can tell you how many threads it has, and addThread() tells you whether it took one more.',
  },
  createLink: {
    id: 'thread-create-link',
    severity: 'error',
    duty: 'A new thread knows its task, and the task knows the thread.',
    hint: 'The link has two directions, and each takes a call of its own.',
  },
  createStatus: {
    id: 'thread-create-status',
    severity: 'error',
    duty: 'A new thread has the status ThreadReady.',
    hint: 'Only the dispatcher makes a thread run, and it takes only ready ones.',
  },
  killStatus: {
    id: 'thread-kill-status',
    severity: 'error',
    duty: 'do_kill sets the status to ThreadKill, whatever it was.',
    hint: 'A thread that is blocked in another module wakes after the kill, and learns from its status that it is dead.',
  },
  killLink: {
    id: 'thread-kill-link',
    severity: 'error',
    duty: 'do_kill takes the thread from its task.',
    hint: 'The task goes on counting a thread until it is told otherwise.',
  },
  killIo: {
    id: 'thread-kill-io',
    severity: 'error',
    duty: "do_kill cancels the thread's queued I/O on every device.",
    hint: 'A thread can wait at any level, and for any device, the swap device included.',
  },
  killResources: {
    id: 'thread-kill-resources',
    severity: 'error',
    duty: "do_kill gives up the thread's resources.",
    hint: 'A thread can hold resources in any state, and others may be waiting for them.',
  },
  killTaskEarly: {
    id: 'thread-kill-task-early',
    severity: 'error',
    duty: 'A task is killed only when it has no thread left.',
    hint: 'When do you look at the count: before or after the dying thread has been taken from its task?',
  },
  killTaskMissed: {
    id: 'thread-kill-task-missed',
    severity: 'warning',
    duty: 'do_kill kills the task whose last thread it has killed.',
    hint: 'Does the count that you look at still include the thread that is dying?',
  },
  waitLevel: {
    id: 'thread-wait-level',
    severity: 'error',
    duty: 'Each suspend takes a thread one wait level deeper, each resume brings it one back, and from level 0 it becomes ready.',
    hint: 'A thread in a page fault that then waits for the disk is suspended three times over. The levels are ThreadWaiting, ThreadWaiting+1, and so on.',
  },
  suspendQueue: {
    id: 'thread-suspend-queue',
    severity: 'error',
    duty: "do_suspend puts the thread into the event's queue, once.",
    hint: 'When the event happens, it resumes exactly those that stand in its queue.',
  },
  noDispatch: {
    id: 'thread-no-dispatch',
    severity: 'warning',
    duty: 'do_create, do_kill, do_suspend, do_resume and the timer handler each ask for a dispatch, on every path.',
    hint: 'Each entry into the kernel is a chance to schedule. Look for a return that comes before the call, and call dispatch(), not do_dispatch().',
  },
  notRunnable: {
    id: 'thread-not-runnable',
    severity: 'error',
    duty: 'A thread that is dead or waiting is not made ready or dispatched.',
    hint: 'How did the dispatcher come by this thread: from your ready queue, or as the one that it believed was running?',
  },
  contextSwitch: {
    id: 'thread-context-switch',
    severity: 'error',
    duty: "After a dispatch, at most one thread is ThreadRunning. It is its task's current thread, and PTBR points at that task's page table.",
    hint: 'A switch has two halves, for the thread that leaves and for the one that comes, and each half has three things to set.',
  },
  staleContext: {
    id: 'thread-stale-context',
    severity: 'error',
    duty: 'A task whose thread has left the CPU has no current thread, and PTBR is null while the CPU is idle.',
    hint: 'Other modules find the running thread through PTBR and the current thread. What would they find here?',
  },
  idleCpu: {
    id: 'thread-idle-cpu',
    severity: 'warning',
    duty: 'The CPU does not idle while a thread is ready.',
    hint: 'A thread becomes ready when it is created, resumed or preempted. Does it reach your queue in each case?',
  },
  dispatchFailure: {
    id: 'thread-dispatch-failure',
    severity: 'error',
    duty: 'do_dispatch returns SUCCESS if a thread has the CPU afterwards, also if it is the one that had it before.',
    hint: 'The result says whether anybody runs now.',
  },
  dispatchSuccess: {
    id: 'thread-dispatch-success',
    severity: 'warning',
    duty: 'do_dispatch returns FAILURE if it leaves the CPU idle.',
    hint: 'The result says whether anybody runs now.',
  },
} as const satisfies Record<string, Rule>;
