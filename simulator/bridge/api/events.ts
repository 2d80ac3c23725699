// The classes of osp.IFLModules that a student uses but does not write: events and daemons.
import { ABSTRACT, type NativeFunction } from '../../../interpreter/execution/native';
import type { JavaString, Reference } from '../../../interpreter/execution/values';
import { KernelEvent } from '../../kernel/core/event';
import { removeFrom } from '../../kernel/core/lists';
import type { Thread } from '../../kernel/threads/thread';
import {
  action,
  creator,
  native,
  needlessConstructor,
  query,
  setter,
  type ApiClass,
} from '../api-declaration';
import { bridgeOf } from '../environment';
import { newGenericList } from './generic-list';

const getThreadList: NativeFunction<KernelEvent> = (runtime, self) =>
  newGenericList(runtime, self.state.waiters);

const createDaemon: NativeFunction = (
  runtime,
  _self,
  name: JavaString | null,
  work: Reference,
  intervalTicks: number,
) => {
  if (!work) throw runtime.exception('java.lang.NullPointerException', 'create() was given null for "work"');
  runtime.willChange();
  bridgeOf(runtime).startDaemon(name?.state ?? 'null', work, intervalTicks);
};

export const EVENTS_API: readonly ApiClass[] = [
  {
    name: 'Event',
    packageName: 'osp.IFLModules',
    jars: 'Threads Memory Devices FileSys Ports Resources',
    heritage: 'extends GlobalVariables',
    recordKind: 'Event',
    doc: 'Something that threads wait for, with the queue of those that do.',
    members: [
      creator(
        'Event()',
        'Threads Memory Devices FileSys Ports Resources',
        'Makes an event that nobody waits for.',
        (kernel) => new KernelEvent(kernel.nextId('Event')),
      ),
      action(
        'void addThread(ThreadCB thread)',
        'Threads Memory Devices FileSys Ports',
        'Puts the thread at the end of the queue, even if it is there already.',
        (kernel, event: KernelEvent, thread: Thread) => {
          // The other methods search the queue, so a loop must not be free to make it long.
          kernel.countWork(event.waiters.push(thread));
        },
      ),
      setter(
        'void removeThread(ThreadCB thread)',
        'Threads Memory Devices FileSys Ports',
        'Takes the thread out of the queue, if it is there.',
        (event: KernelEvent, thread: Thread) => removeFrom(event.waiters, thread),
      ),
      query(
        'boolean contains(@Nullable ThreadCB thread)',
        'Threads Memory Devices FileSys Ports',
        'Whether the thread is in the queue.',
        (_, event: KernelEvent, thread: Thread) => event.waiters.includes(thread),
      ),
      query(
        'int getNumberOfThreadsWaiting()',
        'Threads Memory Devices FileSys Ports',
        'The length of the queue.',
        (_, event: KernelEvent) => event.waiters.length,
      ),
      query(
        'ThreadCB getHead()',
        'Threads Memory Devices FileSys Ports',
        'The first thread in the queue, or null.',
        (_, event: KernelEvent) => event.waiters[0],
      ),
      native(
        'GenericList getThreadList()',
        'Threads Memory Devices FileSys Ports',
        'The threads in the queue, to look at.',
        getThreadList,
      ),
      action(
        'void notifyThreads()',
        'Threads Memory Devices FileSys Ports Resources',
        'Empties the queue, and resumes each thread in it that is still alive.',
        ({ threads }, event: KernelEvent) => threads.notify(event),
      ),
    ],
  },
  {
    name: 'SystemEvent',
    packageName: 'osp.IFLModules',
    jars: 'Threads Memory Devices FileSys Ports Resources',
    heritage: 'extends Event',
    recordKind: 'SystemEvent',
    doc: "Marks a thread's stay in the kernel. Suspending on it raises the wait level but does not block, and notifying it lowers the level again.",
    members: [
      creator(
        'SystemEvent(@Nullable String name)',
        'Threads Memory Devices FileSys Ports Resources',
        'The name shows in the log.',
        ({ threads }, name: string | null) => threads.newSystemEvent(String(name)),
      ),
    ],
  },
  {
    name: 'Daemon',
    packageName: 'osp.IFLModules',
    jars: 'Threads Memory Devices FileSys Resources',
    heritage: 'extends GlobalVariables',
    doc: 'Work that the kernel does at intervals, on a thread of task 0.',
    members: [
      needlessConstructor('Daemon()', 'Threads Memory Devices FileSys Resources'),
      native(
        'static void create(String name, DaemonInterface work, int interval)',
        'Memory Devices FileSys',
        'Has the work unleashed each time that so many ticks have passed.',
        createDaemon,
      ),
    ],
  },
  {
    name: 'DaemonInterface',
    packageName: 'osp.IFLModules',
    jars: 'Threads Memory Devices FileSys Resources',
    isInterface: true,
    doc: "A daemon's work.",
    members: [
      native(
        'abstract void unleash(ThreadCB thread)',
        'Memory Devices FileSys',
        'Does one round. Any I/O is done in the name of the given thread.',
        ABSTRACT,
      ),
    ],
  },
];
