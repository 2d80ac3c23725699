// The checks of the Ports package that concern a port as a whole, and the books of the calls under way on it.
import { counted } from '../../formats/figures';
import type { Rule } from '../../report/finding';
import type { KernelCall, Place } from '../core/activity';
import { statusName } from '../core/constant-names';
import { PortDestroyed, PortLive } from '../core/constants';
import type { KernelEvent } from '../core/event';
import { listLabels, timesIn } from '../core/lists';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import type { Message, Port } from './port';
import { PORT_RULES } from './rules';
import { Transfer } from './transfer';

export class PortChecks {
  private readonly transfers = new Map<Thread | undefined, Transfer>();
  private readonly lastReceiveAt = new WeakMap<Port, Place | undefined>();

  constructor(private readonly kernel: Kernel) {}

  afterCreate(call: KernelCall, task: Task, before: readonly Port[], port: Port | null): void {
    const { findings, parameters } = this.kernel;
    const limit = parameters.MaxPortsPerTask;
    const isFull = before.length >= limit;
    if (isFull ? port : !port || before.includes(port)) {
      const state = `${task.label} has ${counted(before.length, 'port')} and MaxPortsPerTask is ${limit}`;
      const message = `do_create() returns ${port?.label ?? 'null'}, although ${state}. Expected ${isFull ? 'null' : 'a new port'}.`;
      findings.fail(PORT_RULES.createResult, message);
    }
    if (!port) return;
    const times = timesIn(task.ports, port);
    if (times !== 1) {
      const message = `${task.label} was given ${port.label} ${counted(times, 'time')}. Expected once.`;
      findings.failIn(call, PORT_RULES.createState, message, 'TaskCB.addPort');
    }
    this.checkState(call, PORT_RULES.createState, port, task, PortLive);
  }

  afterDestroy(call: KernelCall, port: Port): void {
    if (port.owner?.ports.includes(port)) {
      const message = `${port.label} is destroyed, but ${port.owner.label} still has it.`;
      this.kernel.findings.fail(PORT_RULES.destroyState, message);
    }
    this.checkState(call, PORT_RULES.destroyState, port, null, PortDestroyed);
    this.checkWaiters(PORT_RULES.destroyState, port, () => true, 'is destroyed');
  }

  begin(call: KernelCall, port: Port, outgoing?: Message | null): Transfer {
    const { findings, scheduler } = this.kernel;
    const { thread } = scheduler.running;
    if (!thread || this.transfers.has(thread))
      return findings.fail(
        PORT_RULES.sendResult,
        'Only a user thread sends and receives, one call at a time.',
      );
    const transfer = new Transfer(this.kernel, call, port, thread, outgoing);
    this.transfers.set(thread, transfer);
    return transfer;
  }

  end({ call, port, thread, isSend, hasMoved }: Transfer): void {
    this.transfers.delete(thread);
    if (!port.isAlive || !hasMoved) return;
    if (!isSend) this.lastReceiveAt.set(port, call.lastCall('PortCB.removeMessage'));
    const couldGoOn = (waiter: Thread): boolean => this.transfers.get(waiter)?.canProceed ?? false;
    this.checkWaiters(PORT_RULES.missedWakeUp, port, couldGoOn, isSend ? 'has a message' : 'has room');
  }

  beforeSuspend(thread: Thread, event: KernelEvent): void {
    const transfer = this.current;
    if (transfer?.thread !== thread) return;
    transfer.noteSuspend(event);
    const { port } = transfer;
    if (event !== port || !(transfer.hindrance ?? transfer.canProceed)) return;
    const isCountStale = !transfer.hindrance && transfer.isSend && this.receiveKeepsNoCount;
    const slip = {
      place: isCountStale ? this.lastReceiveAt.get(port) : undefined,
      deed: 'took a message, but changed nothing that do_send() looks at',
    };
    const message = `${thread.label} is made to wait on ${port.label}, although ${transfer.hindrance ?? transfer.bufferState}.`;
    this.kernel.findings.failFor(slip, PORT_RULES.needlessWait, message);
  }

  beforeAppend(port: Port, message: Message): void {
    this.requireTransfer(PORT_RULES.append).beforeMove(PORT_RULES.append, port, message);
  }

  beforeRemove(port: Port): void {
    // Emptying a dead port's buffer is tidy, and harms nobody.
    if (!port.isAlive && this.kernel.findCall('PortCB.destroy')) return;
    this.requireTransfer(PORT_RULES.remove).beforeMove(PORT_RULES.remove, port, port.messages[0]);
  }

  private get current(): Transfer | undefined {
    return this.transfers.get(this.kernel.scheduler.running.thread);
  }

  private get receiveKeepsNoCount(): boolean {
    const { host } = this.kernel;
    return host.fieldsUsedBy('PortCB.do_send').size > 0 && host.fieldsUsedBy('PortCB.do_receive').size === 0;
  }

  private requireTransfer(rule: Rule): Transfer {
    return (
      this.current ??
      this.kernel.findings.fail(rule, 'This changes a buffer outside do_send() and do_receive().')
    );
  }

  private checkState(call: KernelCall, rule: Rule, port: Port, task: Task | null, status: number): void {
    const { findings } = this.kernel;
    if (port.status !== status) {
      const message = `The status of ${port.label} is ${statusName(port.status)}. Expected ${statusName(status)}.`;
      findings.failIn(call, rule, message, 'PortCB.setStatus');
    }
    if (port.task !== task) {
      const message = `The task of ${port.label} is ${port.task?.label ?? 'null'}. Expected ${task?.label ?? 'null'}.`;
      findings.failIn(call, rule, message, 'PortCB.setTask');
    }
  }

  private checkWaiters(rule: Rule, port: Port, couldGoOn: (waiter: Thread) => boolean, state: string): void {
    const forgotten = port.waiters.filter((waiter) => waiter.isAlive && couldGoOn(waiter));
    if (forgotten.length === 0) return;
    this.kernel.findings.fail(
      rule,
      `${port.label} ${state} now, but ${listLabels(forgotten)} still ${forgotten.length === 1 ? 'waits' : 'wait'} on it.`,
    );
  }
}
