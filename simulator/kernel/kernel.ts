// The simulated machine and its seven packages.
//
// Each package is a set of wrappers with a module behind them. A wrapper calls `enter`, checks, calls the
// module, checks again, and calls `leave`. It keeps its own books, and never trusts the module's.
import { Clock } from '../hardware/clock';
import { Cpu } from '../hardware/cpu';
import { Timer } from '../hardware/timer';
import type { PackageName } from '../packages';
import { RUN_RULES } from '../report/run-rules';
import type { Parameters } from '../workload/parameters';
import { Done, KernelCall, PAUSE, type Routine, type Step } from './core/activity';
import { TimerInterrupt } from './core/constants';
import { Findings } from './core/findings';
import type { Happening } from './core/happenings';
import type { Host, KernelMoment } from './core/host';
import { Journal } from './core/journal';
import type { KernelObject, KernelValue, ObjectKind } from './core/kernel-object';
import { Scheduler } from './core/scheduler';
import { Devices } from './devices/wrappers';
import { Files } from './files/wrappers';
import { Memory } from './memory/wrappers';
import { Ports } from './ports/wrappers';
import { Resources } from './resources/wrappers';
import { Tasks } from './tasks/wrappers';
import { Daemons } from './threads/daemons';
import { Threads } from './threads/wrappers';

/** Wrapper calls and new records in one tick. The largest real burst, a bit-by-bit search of the swap disk, is far less. */
const MOST_WORK_PER_TICK = 1_000_000;
/** Wrappers nest on the JavaScript stack. Real ones go about 15 deep. */
const DEEPEST_CALLS = 100;

export interface KernelSettings {
  readonly parameters: Parameters;
  readonly seed: number;
  readonly virtualAddressBits: number;
  readonly studentPackages: readonly PackageName[];
  /** What reproduces the run. Every finding carries it. */
  readonly origin: { readonly seed: number } | { readonly scenario: string };
}

export class Kernel {
  readonly parameters: Parameters;
  readonly seed: number;
  readonly origin: KernelSettings['origin'];
  readonly studentPackages: readonly PackageName[];

  readonly clock = new Clock();
  readonly cpu = new Cpu(this);
  readonly timer = new Timer(this.clock, () =>
    this.scheduler.start('timer interrupt', this.cpu.interrupt(TimerInterrupt)),
  );
  readonly scheduler = new Scheduler();
  readonly log = new Journal(this);
  readonly findings = new Findings(this);

  readonly tasks: Tasks;
  readonly threads: Threads;
  readonly daemons = new Daemons(this);
  readonly memory: Memory;
  readonly devices: Devices;
  readonly files: Files;
  readonly ports: Ports;
  readonly resources: Resources;

  /** Sees each call, return and happening at its position, for the panel's timeline and charts. */
  historian: ((moment: KernelMoment) => void) | undefined = undefined;

  private readonly nextIds = new Map<ObjectKind, number>();
  private workThisTick = 0;

  constructor(
    settings: KernelSettings,
    readonly host: Host,
  ) {
    this.parameters = settings.parameters;
    this.seed = settings.seed;
    this.origin = settings.origin;
    this.studentPackages = settings.studentPackages;
    this.tasks = new Tasks(this);
    this.threads = new Threads(this);
    this.memory = new Memory(this, settings.virtualAddressBits);
    this.devices = new Devices(this);
    this.files = new Files(this);
    this.ports = new Ports(this);
    this.resources = new Resources(this);
  }

  nextId(kind: ObjectKind): number {
    const id = this.nextIds.get(kind) ?? 0;
    this.nextIds.set(kind, id + 1);
    return id;
  }

  /** Pushes a wrapper's frame. The moment comes before the checks, so that a debugger sees the call arrive. */
  enter(name: string, receiver?: KernelObject, ...parameters: KernelValue[]): Step<KernelCall> {
    const { calls } = this.scheduler.running;
    if (calls.length >= DEEPEST_CALLS) {
      this.findings.fail(
        RUN_RULES.endlessRecursion,
        `${name}() keeps leading back to the method that calls it.`,
      );
    }
    this.countWork();
    const call = new KernelCall(name, receiver, parameters, this.host.position + 1);
    calls.push(call);
    this.log.called(call);
    return this.reach({ kind: 'call', call }) ? pauseAndThen(() => call) : new Done(call);
  }

  leave<Result extends KernelValue = undefined>(call: KernelCall, result?: Result): Step<Result> {
    if (this.findings.haveNews) return this.announceAndLeave<Result>(call, result);
    call.result = result;
    this.log.returned(call);
    return this.reach({ kind: 'return', call })
      ? pauseAndThen(() => this.pop<Result>(call))
      : new Done(this.pop<Result>(call));
  }

  happen(name: Happening['name'], subjects: Happening['subjects']): Step {
    return this.reach({ kind: 'happening', happening: { name, subjects } })
      ? pauseAndThen(() => undefined)
      : new Done(undefined);
  }

  private *announceAndLeave<Result extends KernelValue>(call: KernelCall, result?: Result): Routine<Result> {
    yield* this.findings.announce();
    return yield* this.leave<Result>(call, result);
  }

  private pop<Result>(call: KernelCall): Result {
    this.scheduler.running.calls.pop();
    return call.result as Result;
  }

  private reach(moment: KernelMoment): boolean {
    const pauses = this.host.reach(moment);
    this.historian?.(moment);
    return pauses;
  }

  /** For a wrapper's checks: the call whose module has called that wrapper, if one has. */
  get caller(): KernelCall | undefined {
    return this.scheduler.running.calls.at(-2);
  }

  /**
   * Whether a package whose checks are costly gets them. Behind another package of the student's it does not: they
   * would slow the run down, and that package's slips would show up in them.
   */
  judges(packageName: PackageName): boolean {
    return this.studentPackages.length === 0 || this.studentPackages.includes(packageName);
  }

  /** The innermost unfinished call of that wrapper in the running activity. */
  findCall(name: string): KernelCall | undefined {
    return this.scheduler.current?.calls.findLast((call) => call.name === name);
  }

  /** Catches a loop that takes few Java steps, because it spends its time in the kernel. */
  countWork(amount = 1): void {
    this.workThisTick += amount;
    if (this.workThisTick > MOST_WORK_PER_TICK) {
      this.workThisTick = 0;
      this.findings.fail(
        RUN_RULES.endlessLoop,
        'This code keeps calling the kernel, and no simulated time passes.',
        { place: this.host.busiest() },
      );
    }
  }

  advanceTo(time: number): void {
    if (time <= this.clock.now) return;
    this.cpu.spend(time - this.clock.now);
    this.clock.now = time;
    this.workThisTick = 0;
  }
}

function* pauseAndThen<Result>(finish: () => Result): Routine<Result> {
  yield PAUSE;
  return finish();
}
