// The checks of one call of `do_send` or `do_receive`, which may block, with others on the same port meanwhile.
import { counted } from '../../formats/figures';
import type { Rule } from '../../report/finding';
import type { KernelCall } from '../core/activity';
import { resultName } from '../core/constant-names';
import { FAILURE, SUCCESS } from '../core/constants';
import { SystemEvent, type KernelEvent } from '../core/event';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';
import type { Message, Port } from './port';
import { PORT_RULES } from './rules';

export class Transfer {
  /** The message that this call has put into the buffer, or taken from it. */
  private moved: Message | undefined = undefined;
  private hasEnteredKernel = false;

  constructor(
    private readonly kernel: Kernel,
    readonly call: KernelCall,
    readonly port: Port,
    readonly thread: Thread,
    /** What is being sent. Undefined for a receive. */
    private readonly outgoing: Message | null | undefined,
  ) {
    call.checklist = () => [
      { duty: 'Suspend the thread on a SystemEvent', done: this.hasEnteredKernel },
      { duty: this.isSend ? 'Put the message into the buffer' : 'Take a message', done: this.hasMoved },
      { duty: 'Notify the SystemEvent', done: this.hasEnteredKernel && thread.waits.length === 0 },
    ];
  }

  get isSend(): boolean {
    return this.outgoing !== undefined;
  }

  get hasMoved(): boolean {
    return this.moved !== undefined;
  }

  /** Why the call has to fail, if it has. */
  get hindrance(): string | undefined {
    const { port, thread, outgoing } = this;
    const { PortBufferLength } = this.kernel.parameters;
    if (outgoing === null) return 'the message is null';
    if (outgoing && outgoing.length > PortBufferLength)
      return `the message has ${outgoing.length} bytes and the whole buffer ${PortBufferLength}`;
    if (!thread.isAlive) return `${thread.label} is dead`;
    if (!port.isAlive) return `${port.label} is destroyed`;
    return !this.isSend && port.owner !== thread.owner
      ? `${port.label} belongs to another task than ${thread.label}`
      : undefined;
  }

  /** Whether the buffer has what the call needs: room, or a message. */
  get canProceed(): boolean {
    if (!this.outgoing) return this.port.messages.length > 0;
    return this.port.bufferedBytes + this.outgoing.length <= this.kernel.parameters.PortBufferLength;
  }

  get bufferState(): string {
    const { port, outgoing, kernel } = this;
    if (!outgoing) return `${port.label} holds ${counted(port.messages.length, 'message')}`;
    return `the message has ${counted(outgoing.length, 'byte')} and ${port.label} has ${kernel.parameters.PortBufferLength - port.bufferedBytes} free`;
  }

  noteSuspend(event: KernelEvent): void {
    if (event instanceof SystemEvent) this.hasEnteredKernel = true;
  }

  beforeMove(rule: Rule, port: Port, message: Message | undefined): void {
    const isRightKind =
      (rule === PORT_RULES.append) === this.isSend &&
      port === this.port &&
      (!this.isSend || message === this.outgoing);
    const objection =
      (isRightKind ? undefined : 'that is not what the call was asked to do') ??
      (this.moved && `the call has moved ${this.moved.label} already`) ??
      this.hindrance ??
      (this.canProceed ? undefined : this.bufferState);
    if (objection)
      this.fail(
        rule,
        `This ${rule === PORT_RULES.append ? 'puts a message into' : 'takes a message from'} ${port.label}, although ${objection}.`,
      );
    this.moved = message;
  }

  finishSend(result: number): void {
    const expected = this.moved || !this.hindrance ? SUCCESS : FAILURE;
    if (result !== expected || (expected === SUCCESS && !this.moved)) {
      this.fail(PORT_RULES.sendResult, `do_send() returns ${resultName(result)}, although ${this.outcome}.`);
    }
    this.checkWaitLevel();
  }

  finishReceive(result: Message | null): void {
    if (result !== (this.moved ?? null) || (!result && !this.hindrance)) {
      this.fail(
        PORT_RULES.receiveResult,
        `do_receive() returns ${result?.label ?? 'null'}, although ${this.outcome}.`,
      );
    }
    this.checkWaitLevel();
  }

  private get outcome(): string {
    if (this.moved) return `it has ${this.isSend ? 'delivered' : 'taken'} ${this.moved.label}`;
    return this.hindrance ?? `it has moved no message and nothing has died: ${this.bufferState}`;
  }

  private checkWaitLevel(): void {
    const { thread, call } = this;
    const method = `${call.methodName}()`;
    if (thread.waits.length > 0)
      this.fail(
        PORT_RULES.leftSuspended,
        `${method} returns while ${thread.label} is still suspended on ${thread.waits.at(-1)}.`,
      );
    if (this.moved && !this.hasEnteredKernel) {
      this.fail(PORT_RULES.noSystemEvent, `${method} never suspended ${thread.label} on a SystemEvent.`);
    }
  }

  private fail(rule: Rule, message: string): never {
    return this.kernel.findings.fail(rule, message);
  }
}
