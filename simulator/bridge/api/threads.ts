import type { KernelEvent } from '../../kernel/core/event';
import { Handler } from '../../kernel/core/handler';
import type { Task } from '../../kernel/tasks/task';
import type { Thread } from '../../kernel/threads/thread';
import { action, creator, duty, field, HOOKS, query, setter, type ApiClass } from '../api-declaration';

export const THREADS_API: readonly ApiClass[] = [
  {
    name: 'ThreadCB',
    packageName: 'osp.Threads',
    jars: 'all',
    heritage: 'extends GlobalVariables',
    recordKind: 'Thread',
    doc: 'A thread: what the CPU is given to. It is ready, running, waiting at some level, or killed.',
    student: {
      packageName: 'Threads',
      constructorJars: 'Tasks Memory Devices FileSys Ports Resources',
      duties: [
        duty('public ThreadCB()', 'newThread', 'Makes a thread that belongs to no task yet.'),
        ...HOOKS,
        duty(
          'public static ThreadCB do_create(TaskCB task)',
          'create',
          'Makes a ready thread in the task, or returns null if the task can take no more. Either way it asks for a dispatch.',
        ),
        duty(
          'public void do_kill()',
          'kill',
          'Ends the thread in whatever state, with its pending I/O and resources, and ends its task if it was the last.',
        ),
        duty(
          'public void do_suspend(Event event)',
          'suspend',
          'Makes the thread wait for the event, one level deeper if it waits already.',
        ),
        duty(
          'public void do_resume()',
          'resume',
          'Lowers the wait level by one, and makes the thread ready from the lowest.',
        ),
        duty(
          'public static int do_dispatch()',
          'dispatch',
          'Chooses who has the CPU. Returns SUCCESS, or FAILURE if no thread can run.',
        ),
      ],
    },
    members: [
      creator('IflThreadCB()', 'all', 'Gives the thread its id and creation time.', ({ threads }) =>
        threads.newRecord(),
      ),
      field(
        'static int MaxThreadsPerTask',
        'Tasks Threads Memory Devices FileSys',
        'The most threads that one task may have.',
        ({ parameters }) => parameters.MaxThreadsPerTask,
      ),
      action(
        'static final ThreadCB create(TaskCB task)',
        'Tasks Devices FileSys',
        'Creates a ready thread in the task. Returns null if the task can take no more.',
        ({ threads }, task: Task) => threads.create(task),
      ),
      action(
        'static final void dispatch()',
        'Tasks Threads Memory Devices FileSys',
        'Asks for a dispatch. do_dispatch runs once, when the present event is over.',
        ({ threads }) => threads.dispatch(),
      ),
      action(
        'final void kill()',
        'Tasks Threads Devices FileSys Resources',
        "Ends the thread. Its task's do_removeThread runs before this returns.",
        ({ threads }, thread: Thread) => threads.kill(thread),
      ),
      action(
        'final void suspend(Event event)',
        'Memory Devices FileSys Ports Resources',
        'Makes the thread wait. Unless the event is a SystemEvent or an RRB, this returns only when it is notified or the thread is killed.',
        ({ threads }, thread: Thread, event: KernelEvent) => threads.suspend(thread, event),
      ),
      action(
        'final void resume()',
        'Threads Memory Devices FileSys',
        'Lowers its wait level by one. notifyThreads() does this for each waiter.',
        ({ threads }, thread: Thread) => threads.resume(thread),
      ),
      query(
        'final int getID()',
        'Threads Memory Devices FileSys Ports Resources',
        "The thread's number.",
        (_, thread: Thread) => thread.id,
      ),
      query(
        'final int getStatus()',
        'Threads Memory Devices FileSys Ports Resources',
        'ThreadReady, ThreadRunning, ThreadKill, or ThreadWaiting plus the wait level.',
        (_, thread: Thread) => thread.status,
      ),
      action(
        'final void setStatus(int status)',
        'Threads Devices FileSys',
        'Sets the status.',
        ({ threads }, thread: Thread, status: number) => {
          threads.checks.dispatcher.beforeSetStatus(thread, status);
          thread.status = status;
        },
      ),
      query(
        'final TaskCB getTask()',
        'Threads Memory Devices FileSys Ports',
        'The task that it belongs to.',
        (_, thread: Thread) => thread.task,
      ),
      setter(
        'final void setTask(@Nullable TaskCB task)',
        'Threads Devices FileSys',
        'Says which task it belongs to.',
        (thread: Thread, task: Task | null) => (thread.task = task),
      ),
      query(
        'final int getPriority()',
        'Threads Devices FileSys',
        'The priority, which only a scheduler gives meaning to.',
        (_, thread: Thread) => thread.priority,
      ),
      setter(
        'final void setPriority(int priority)',
        'Threads Devices FileSys',
        'Sets the priority.',
        (thread: Thread, priority: number) => (thread.priority = priority),
      ),
      query(
        'final long getCreationTime()',
        'Tasks Threads Devices FileSys',
        'The tick of its creation.',
        (_, thread: Thread) => thread.creationTime,
      ),
      query(
        'final long getTimeOnCPU()',
        'Tasks Threads Devices FileSys',
        'The ticks for which it has run.',
        (_, thread: Thread) => thread.timeOnCpu,
      ),
    ],
  },
  {
    name: 'TimerInterruptHandler',
    packageName: 'osp.Threads',
    jars: 'Tasks Threads Memory Devices FileSys Resources',
    heritage: 'extends GlobalVariables',
    doc: 'What runs when the timer runs out.',
    student: {
      packageName: 'Threads',
      constructorJars: 'Tasks Memory Devices FileSys Resources',
      duties: [
        duty('public TimerInterruptHandler()', 'newTimerHandler', 'Runs once, at the start.'),
        duty(
          'public void do_handleInterrupt()',
          'handleTimerInterrupt',
          'Asks for a dispatch, and may set the timer again.',
        ),
      ],
    },
    members: [
      creator(
        'IflTimerInterruptHandler()',
        'all',
        'Makes a handler.',
        () => new Handler('TimerInterruptHandler'),
      ),
      action(
        'void handleInterrupt()',
        'Threads Memory Devices FileSys',
        'Handles a timer interrupt, through do_handleInterrupt.',
        ({ threads }) => threads.handleTimerInterrupt(),
      ),
    ],
  },
];
