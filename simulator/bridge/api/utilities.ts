// `GlobalVariables`, with the constants, and `MyOut`.
import type { NativeField, NativeFunction, Runtime } from '../../../interpreter/execution/native';
import type { Routine } from '../../../interpreter/execution/signals';
import type { JavaString, Reference } from '../../../interpreter/execution/values';
import {
  deviceName,
  interruptName,
  requestName,
  requestStatusName,
  resultName,
  statusName,
} from '../../kernel/core/constant-names';
import * as constants from '../../kernel/core/constants';
import { subjectOf } from '../../kernel/core/journal';
import { logSnapshot } from '../../report/log-snapshot';
import { RUN_RULES } from '../../report/run-rules';
import { action, constant, native, needlessConstructor, query, type ApiClass } from '../api-declaration';
import { bridgeOf } from '../environment';

const CONSTANT_DOCS: Record<keyof typeof constants, string> = {
  SUCCESS: 'The call did what was asked.',
  FAILURE: 'The call did not do what was asked.',
  NotEnoughMemory: 'A page fault found every frame locked or reserved.',
  DuplicatePageFault: 'The page is already being brought in.',
  NONE: 'No such number: no block, no frame, no status yet.',
  TaskLive: 'The status of a task that lives.',
  TaskTerm: 'The status of a task that was killed.',
  DaemonTaskID: 'The id of the task that owns the daemons.',
  ThreadReady: 'The status of a thread that waits only for the CPU.',
  ThreadRunning: 'The status of the thread that has the CPU.',
  ThreadKill: 'The status of a thread that was killed.',
  ThreadWaiting: 'The status of a thread at wait level 0. Each deeper level is one more.',
  PortLive: 'The status of a port in use.',
  PortDestroyed: 'The status of a port that was destroyed.',
  MemoryRead: 'A reference that reads.',
  MemoryWrite: 'A reference that writes, and so dirties the frame.',
  MemoryLock: 'A reference made to lock a page for I/O.',
  FileWrite: 'A request from a page to a disk.',
  FileRead: 'A request from a disk to a page.',
  PageFault: 'The interrupt for a page that is not in memory.',
  DiskInterrupt: 'The interrupt for a finished request.',
  TimerInterrupt: 'The interrupt of the timer.',
  NumOfInterruptTypes: 'How many kinds of interrupt there are.',
  NoDevice: 'No such device.',
  SwapDeviceID: 'The device that holds the swap files.',
  Disk1: 'The first disk besides the swap device.',
  Disk2: 'The second disk.',
  Disk3: 'The third disk.',
  Disk4: 'The fourth disk.',
  MaxDisk: 'The highest number that a disk can have.',
  FileEntry: 'The type of the name of a plain file.',
  DirEntry: 'The type of the name of a directory.',
  DirSeparator: 'What separates the parts of a path.',
  SwapDeviceMountPoint: 'The directory of the swap files. It ends in a separator.',
  Avoidance: 'Deadlocks are kept from happening.',
  Detection: 'Deadlocks happen, and are found and broken.',
  Denied: 'The status of a request that can never be granted.',
  Suspended: 'The status of a request that has to wait.',
  Granted: 'The status of a request that was granted.',
};

const USER_OPTION: NativeField = {
  get: (runtime) => bridgeOf(runtime).userOption,
  set: (runtime, _self, value: Reference) => {
    runtime.willChange();
    bridgeOf(runtime).userOption = value;
  },
};

const stackTrace: NativeFunction = (runtime, _self, skipped: number = 0) => {
  const frames = runtime.captureTrace().slice(skipped);
  return runtime.string(
    frames
      .map(({ className, method, file, line }) => `at ${className}.${method}(${file}:${line})\n`)
      .join('\t'),
  );
};

/** As in the course jar, where the statuses of tasks are lost to those of requests, which have the same numbers. */
function printableStatus(status: number): string {
  if (status >= constants.ThreadWaiting) return `ThreadWaiting${status - constants.ThreadWaiting}`;
  return orElse(status <= constants.Granted ? requestStatusName(status) : statusName(status), 'NONE');
}

/** The namers fall back on the number, and the course jar on a word. */
function orElse(name: string, fallback: string): string {
  return Number.isNaN(Number(name)) ? name : fallback;
}

const GLOBAL_VARIABLES: ApiClass = {
  name: 'GlobalVariables',
  packageName: 'osp.Utilities',
  jars: 'all',
  doc: 'The constants of OSP 2. Every class that you write inherits them.',
  members: [
    native('GlobalVariables()', 'all', 'Lets a class of your own inherit the constants.', () => undefined),
    ...Object.entries(constants).map(([name, value]) =>
      constant(
        `static final ${typeof value === 'string' ? 'String' : 'int'} ${name}`,
        'all',
        CONSTANT_DOCS[name as keyof typeof constants],
        value,
      ),
    ),
    native('static String userOption', 'all', 'The text given as the user option, or null.', USER_OPTION),
    query(
      'static final String printableStatus(int status)',
      'all',
      'The name of a status.',
      (_, status: number) => printableStatus(status),
    ),
    query(
      'static final String printableRequest(int request)',
      'all',
      'The name of a kind of reference or I/O.',
      (_, request: number) => orElse(requestName(request), 'Unknown'),
    ),
    query(
      'static final String printableDevice(int device)',
      'all',
      'The name of a device.',
      (_, device: number) => orElse(deviceName(device), 'Unknown'),
    ),
    query(
      'static final String printableInterrupt(int interrupt)',
      'all',
      'The name of a kind of interrupt.',
      (_, type: number) => orElse(interruptName(type), 'Unknown'),
    ),
    query(
      'static final String printableRetCode(int code)',
      'all',
      'The name of a result.',
      (_, code: number) => orElse(resultName(code), 'FAILURE'),
    ),
    query(
      'static final String printableRetCode(boolean succeeded)',
      'all',
      'SUCCESS or FAILURE.',
      (_, succeeded: boolean) => (succeeded ? 'SUCCESS' : 'FAILURE'),
    ),
    native('static final String getFullStackTrace()', 'all', 'The calls under way, as text.', stackTrace),
    native(
      'static final String getFullStackTrace(int skipped)',
      'all',
      'The same without the innermost calls.',
      stackTrace,
    ),
  ],
};

const STEPS_PER_LOG_LINE = 20;
/** A snapshot is hundreds of lines. */
const WORK_PER_SNAPSHOT = 500;

const textOf = (message: JavaString | null): string => message?.state ?? 'null';

function print(runtime: Runtime, _self: unknown, _where: Reference, message: JavaString | null): void {
  const { kernel } = bridgeOf(runtime);
  const text = textOf(message);
  // Whether or not anyone reads the log, so that an endless loop ends at one place, and before the log is huge.
  runtime.spend(STEPS_PER_LOG_LINE + (text.length >> 2));
  if (!kernel.log.my || kernel.log.isMuted || runtime.isLooking) return;
  const subject = kernel.scheduler.current?.calls.map(subjectOf).findLast(Boolean);
  kernel.log.my('student', subject, text);
}

function error(runtime: Runtime, _self: unknown, _where: Reference, message: JavaString | null): never {
  runtime.willChange();
  return bridgeOf(runtime).kernel.findings.fail(
    RUN_RULES.ownError,
    `Your code reports an error: ${textOf(message)}`,
  );
}

function warning(
  runtime: Runtime,
  self: unknown,
  where: Reference,
  message: JavaString | null,
): Routine<void> | void {
  const bridge = bridgeOf(runtime);
  // To remark on a call that only a scenario makes is no fault.
  if (bridge.kernel.findings.onUntriedPath) return print(runtime, self, where, message);
  runtime.willChange();
  runtime.spend(STEPS_PER_LOG_LINE);
  bridge.kernel.findings.warn(RUN_RULES.ownWarning, `Your code reports a warning: ${textOf(message)}`);
  return bridge.awaitKernel(undefined, () => undefined);
}

const MY_OUT: ApiClass = {
  name: 'MyOut',
  packageName: 'osp.Utilities',
  jars: 'all',
  doc: 'Writes your own lines into the log. For "where", pass this, or the name of your class.',
  members: [
    needlessConstructor('MyOut()', 'all'),
    native('static final void print(Object where, String message)', 'all', 'Logs the message.', print),
    native(
      'static final void warning(Object where, String message)',
      'all',
      'Reports a warning, and goes on.',
      warning,
    ),
    native(
      'static final void error(Object where, String message)',
      'all',
      'Reports an error, and ends the run.',
      error,
    ),
    native(
      'static final void checkCondition(boolean condition, Object where, String message)',
      'Tasks Threads Memory Devices FileSys Ports',
      'Reports an error and ends the run, unless the condition holds.',
      (runtime: Runtime, self: unknown, holds: boolean, where: Reference, message: JavaString | null) =>
        holds ? undefined : error(runtime, self, where, message),
    ),
    action('static final void snapshot()', 'all', 'Logs the whole state of the kernel.', (kernel) => {
      kernel.countWork(WORK_PER_SNAPSHOT);
      logSnapshot(kernel);
    }),
    action(
      'static void on()',
      'Tasks Threads Memory Devices FileSys Ports',
      'Lets print() write again.',
      ({ log }) => void (log.isMuted = false),
    ),
    action(
      'static void off()',
      'Tasks Threads Memory Devices FileSys Ports',
      'Silences print().',
      ({ log }) => void (log.isMuted = true),
    ),
  ],
};

export const UTILITIES_API: readonly ApiClass[] = [GLOBAL_VARIABLES, MY_OUT];
