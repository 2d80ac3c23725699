// Joins one kernel to one Java machine: calls in both directions, and the student's place for blame.
import { createMachine } from '../../interpreter/execution/machine';
import type { JavaFrame, Machine, Observer } from '../../interpreter/execution/machine-contract';
import { JavaObject, type JavaThrowable, type Value } from '../../interpreter/execution/values';
import { CONSTRUCTOR_NAME, type MethodSymbol } from '../../interpreter/types/model';
import type { Place, Routine } from '../kernel/core/activity';
import type { Holdings, Host } from '../kernel/core/host';
import type { KernelObject, KernelValue } from '../kernel/core/kernel-object';
import { Kernel, type KernelSettings } from '../kernel/kernel';
import type { Build, Listeners, Moment } from '../simulation-contract';
import { API } from './api-table';
import { findDuty, studentClass } from './duties';
import type { BridgeEnvironment } from './environment';
import { fieldsUsedBy } from './fields-used';
import { holdingsOf, sizeOfField } from './holdings';
import { Invocation, invocationOf } from './invocation';
import { failFor } from './java-failures';
import { Peers } from './peers';
import type { Progress } from './progress';
import { Ring } from './ring';
import { installStudentModules } from './student-modules';

/** `System.currentTimeMillis()` at tick 0, and a tick is a millisecond: 1 January 2024. */
const EPOCH_MILLISECONDS = 1_704_067_200_000;
/** Each makes the clock's list of alarms slower, so a loop that starts them has to end early. */
const WORK_PER_DAEMON = 1_000;

export class Bridge implements Host, Observer {
  readonly kernel: Kernel;
  readonly machine: Machine;
  readonly peers: Peers;
  readonly stdout: string[] = [];
  /** `GlobalVariables.userOption`, which Java may also assign. */
  userOption: Value;
  /** The kernel holds these only inside closures, where the memory limit would not see them. */
  private readonly daemonWork: JavaObject[] = [];

  constructor(
    build: Build,
    settings: KernelSettings & { readonly userOption?: string },
    private readonly progress: Progress,
    private readonly listeners: Listeners,
  ) {
    this.kernel = new Kernel(settings, this);
    const environment: BridgeEnvironment = {
      bridge: this,
      seed: settings.seed,
      files: new Map(),
      hostState: () => [this.kernel, this.daemonWork, this.userOption],
      currentTimeMillis: () => EPOCH_MILLISECONDS + this.kernel.clock.now,
      print: (stream, text) => {
        if (stream === 'stdout') this.stdout.push(text);
        listeners.output?.(stream, text);
      },
    };
    this.machine = createMachine(build.program, environment, this);
    this.peers = new Peers(this.machine);
    this.userOption = this.peers.toJava(settings.userOption);
    installStudentModules(this);
  }

  // Calls from the kernel into Java, and back.

  /** Runs the student's method behind the wrapper that is innermost. */
  *callJava(method: MethodSymbol, receiver: JavaObject | null, parameters: readonly Value[]): Routine<Value> {
    const { calls } = this.kernel.scheduler.running;
    const name = method.name === CONSTRUCTOR_NAME ? method.owner.name : method.name;
    const invocation = new Invocation(calls[calls.length - 1], name);
    invocation.call.guest = invocation;
    this.machine.stack = invocation;
    try {
      if (method.name !== CONSTRUCTOR_NAME) return yield* this.machine.invoke(method, receiver, parameters);
      // Every device is a Disk, which extends the student's Device.
      const disk = name === 'Device' ? this.machine.classNamed('osp.Hardware.Disk') : undefined;
      return yield* this.machine.construct(method, parameters, disk);
    } catch (error) {
      return failFor(error, invocation, this.kernel);
    }
  }

  /** For what has no wrapper, and so needs a frame of its own: constructors, hooks and daemons. */
  *callAside(
    method: MethodSymbol,
    receiver: JavaObject | null,
    parameters: readonly Value[],
    shown: readonly KernelValue[] = [],
  ): Routine<Value> {
    const call = yield* this.kernel.enter(`${method.owner.name}.${method.name}`, undefined, ...shown);
    const result = yield* this.callJava(method, receiver, parameters);
    this.kernel.scheduler.running.lastAside = invocationOf(call)?.placeOf();
    yield* this.kernel.leave(call);
    return result;
  }

  startDaemon(name: string, work: JavaObject, intervalTicks: number): void {
    const [unleash] = this.machine.classNamed('osp.IFLModules.DaemonInterface').methods;
    this.kernel.countWork(WORK_PER_DAEMON);
    this.daemonWork.push(work);
    this.kernel.daemons.create(name, intervalTicks, (thread) =>
      this.callAside(unleash, work, [this.peers.peerOf(thread)], [thread]),
    );
  }

  /** Runs kernel code for a native. Other Java may run meanwhile, so the caller's stack is put back afterwards. */
  *awaitKernel<Result, Finished>(
    routine: Routine<Result> | undefined,
    finish: (result: Result | undefined) => Finished,
  ): Routine<Finished> {
    const { stack } = this.machine;
    const result = routine && (yield* routine);
    if (this.kernel.findings.haveNews) yield* this.kernel.findings.announce();
    this.machine.stack = stack;
    return finish(result);
  }

  /** Remembers where the running Java calls something, for the wrapper's checks. */
  noteCall(name: string, caller?: JavaFrame): void {
    const { stack } = this.machine;
    const place = stack instanceof Invocation && stack.placeOf(caller);
    if (!place) return;
    const lastCalls = (stack.call.lastCalls ??= new Map());
    // A map keeps the order of insertion, which is to be that of the last calls.
    lastCalls.delete(name);
    lastCalls.set(name, place);
  }

  // What the kernel asks of its host.

  get position(): number {
    return this.progress.position;
  }

  reach(moment: Moment): boolean {
    return this.progress.reach(moment);
  }

  here(): Place | undefined {
    const calls = this.kernel.scheduler.current?.calls ?? [];
    for (let index = calls.length - 1; index >= 0; index--) {
      const place = invocationOf(calls[index])?.placeOf();
      if (place) return place;
    }
    return undefined;
  }

  busiest(): Place | undefined {
    return (this.kernel.scheduler.current?.calls ?? [])
      .flatMap((call) => invocationOf(call) ?? [])
      .filter((invocation) => invocation.framesOnShow.length > 0)
      .sort((first, second) => second.steps - first.steps)[0]
      ?.placeOf();
  }

  *callHook(hook: 'atError' | 'atWarning'): Routine {
    for (const api of API) {
      const type = studentClass(this.machine.program, api);
      const duty = type && api.student?.duties.find(({ signature }) => signature.endsWith(` ${hook}()`));
      const method = type && duty && findDuty(type, duty);
      if (method) yield* this.callAside(method, null, []);
    }
  }

  *queueLengthOf({ javaField: queue }: KernelObject): Routine<number | undefined> {
    if (!(queue instanceof JavaObject)) return undefined;
    if (queue.state instanceof Ring) return queue.state.length;
    const [length] = this.machine.classNamed('osp.Utilities.GenericQueueInterface').methodsNamed('length');
    return Number(yield* this.callAside(length, queue, []));
  }

  holdingsOf(owner?: KernelObject): Holdings {
    return holdingsOf(this.machine, owner);
  }

  sizeOfField(owner: KernelObject, name: string): number | undefined {
    return sizeOfField(this.machine, owner, name);
  }

  fieldsUsedBy(qualifiedName: string): ReadonlySet<string> {
    const methods = this.machine.program.sourceClasses.flatMap((type) => type.methods);
    const method = methods.find(({ owner, name }) => `${owner.name}.${name}` === qualifiedName);
    return method ? fieldsUsedBy(method) : new Set();
  }

  // What the machine tells its observer.

  step(frame: JavaFrame): boolean {
    if (frame.stepsTaken === 1) {
      const { frames } = this.machine.stack;
      const { owner, name } = frame.method;
      // Checks blame the line with the `new`, or the one that goes round a wrapper by calling a do_ method itself.
      if (frames.length > 1 && !frame.isLambda && (name === CONSTRUCTOR_NAME || name.startsWith('do_'))) {
        this.noteCall(`${owner.name}.${name}`, frames.at(-2));
      }
    }
    return this.progress.reachStep(frame);
  }

  thrown(exception: JavaThrowable, caught: boolean): boolean {
    const { stack } = this.machine;
    if (!caught && stack instanceof Invocation && stack.escaping !== exception) {
      stack.escaping = exception;
      stack.lastFrames = [...stack.frames];
      stack.thrownAt = stack.placeOf();
    }
    return this.progress.reach({ kind: 'throw', exception, caught });
  }

  returned(frame: JavaFrame, value: Value | undefined): void {
    const { stack } = this.machine;
    if (stack.frames.length === 0 && stack instanceof Invocation) stack.lastFrames = [frame];
    this.listeners.returned?.(frame, value);
  }
}
