// Writes the log. `sim`, `mod` and `my` exist only while someone reads, so that `log.sim?.(...)` builds no text otherwise.
import type { Finding } from '../../report/finding';
import type { Kernel } from '../kernel';
import type { KernelCall } from './activity';
import { resultName } from './constant-names';
import { KernelObject, type KernelValue } from './kernel-object';
import type { LogEntry, LogKind } from './log';

type Writer = (kind: LogKind, subject: KernelObject | null | undefined, text: string) => void;

const KIND_OF_CLASS: Readonly<Record<string, LogKind>> = {
  TaskCB: 'task',
  ThreadCB: 'thread',
  TimerInterruptHandler: 'thread',
  MMU: 'memory',
  PageFaultHandler: 'memory',
  PageTable: 'memory',
  PageTableEntry: 'memory',
  Device: 'device',
  DiskInterruptHandler: 'device',
  FileSys: 'file',
  OpenFile: 'file',
  PortCB: 'port',
  ResourceCB: 'resource',
  RRB: 'resource',
};

export class Journal {
  sim: Writer | undefined = undefined;
  mod: Writer | undefined = undefined;
  my: Writer | undefined = undefined;
  /** `MyOut.off()` sets this. */
  isMuted = false;
  /** For what the output flags of params.osp do not silence. */
  always: Writer | undefined = undefined;

  private readonly kinds = new Map<string, LogKind | null>();

  constructor(private readonly kernel: Kernel) {}

  setReader(reader: ((entry: LogEntry) => void) | undefined): void {
    const { parameters, host, clock } = this.kernel;
    const writer = (source: LogEntry['source']): Writer | undefined =>
      reader &&
      ((kind, subject, text) =>
        reader({
          position: host.position + 1,
          time: clock.now,
          source,
          kind,
          taskId: subject?.taskId,
          text,
        }));
    this.always = writer('Sim');
    this.sim = parameters.SimulationOutputFlag ? this.always : undefined;
    this.mod = parameters.ModuleOutputFlag ? writer('Mod') : undefined;
    this.my = writer('My');
  }

  called(call: KernelCall): void {
    const kind = this.sim && this.kindOf(call);
    if (!kind) return;
    // A debugger keeps every entry. Joining makes one flat string, where + would leave a tree of pieces to collect.
    const { name, parameters, receiver } = call;
    const pieces = [name, '(', parameters.length === 0 ? '' : parameters.map(format).join(', '), ')'];
    if (receiver && receiver.kind !== 'Handler') pieces.push(' on ', receiver.toString());
    this.sim?.(kind, subjectOf(call), pieces.join(''));
  }

  returned(call: KernelCall): void {
    const kind = this.sim && call.result !== undefined && this.kindOf(call);
    if (!kind) return;
    const result = typeof call.result === 'number' ? resultName(call.result) : format(call.result);
    this.sim?.(kind, subjectOf(call), [call.name, result].join(' returns '));
  }

  finding({ severity, rule, message, file, line }: Finding): void {
    const place = file === undefined ? '' : ` (${file}:${line})`;
    this.always?.('finding', undefined, `<<${severity}>> ${rule}: ${message}${place}`);
  }

  private kindOf({ name }: KernelCall): LogKind | null {
    let kind = this.kinds.get(name);
    if (kind === undefined) this.kinds.set(name, (kind = kindOfWrapper(name)));
    return kind;
  }
}

/** Constructors, and the questions that modules ask each other all the time, would drown the rest. */
function kindOfWrapper(name: string): LogKind | null {
  const dot = name.indexOf('.');
  const isQuiet = name.startsWith('get', dot + 1) || name.endsWith('<init>');
  return isQuiet ? null : (KIND_OF_CLASS[name.slice(0, dot)] ?? null);
}

/** The first object of the call that belongs to a task. */
export function subjectOf({ subject, receiver, parameters, result }: KernelCall): KernelObject | undefined {
  if (belongsToTask(subject)) return subject;
  if (belongsToTask(receiver)) return receiver;
  return parameters.find(belongsToTask) ?? (belongsToTask(result) ? result : undefined);
}

function belongsToTask(value: KernelValue): value is KernelObject {
  return value instanceof KernelObject && value.taskId !== undefined;
}

function format(value: KernelValue): string {
  if (value instanceof KernelObject) return value.toString();
  return Array.isArray(value) ? `[${value.map(format).join(', ')}]` : String(value);
}
