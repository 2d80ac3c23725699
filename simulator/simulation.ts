// One run, as the front ends drive it. simulation-contract.ts says what each member means.
import type { Machine } from '../interpreter/execution/machine-contract';
import type { JavaObject } from '../interpreter/execution/values';
import type { MethodSymbol } from '../interpreter/types/model';
import { API } from './bridge/api-table';
import { Bridge } from './bridge/bridge';
import { invocationOf } from './bridge/invocation';
import { Progress } from './bridge/progress';
import { VIRTUAL_ADDRESS_BITS } from './hardware/cpu';
import type { Activity, KernelCall, Routine } from './kernel/core/activity';
import type { KernelObject } from './kernel/core/kernel-object';
import { Stage } from './kernel/core/stage';
import type { Kernel } from './kernel/kernel';
import { runKernel } from './kernel/main-loop';
import { findScenario } from './kernel/scenario-catalogue';
import type { Finding } from './report/finding';
import { reportOf, type Report } from './report/report';
import { statisticsOf } from './report/statistics';
import type {
  Build,
  JavaCall,
  Listeners,
  Moment,
  RunOptions,
  Simulation,
  StackEntry,
  Watcher,
} from './simulation-contract';
import { Workload } from './workload/workload';

/** A scenario's name alone reproduces it, so what little it draws at random comes from one seed. */
const SCENARIO_SEED = 1;

/** Throws if the options name no scenario of ours: check with `findScenario` first. */
export function createSimulation(build: Build, options: RunOptions): Simulation {
  return new Run(build, options);
}

class Run implements Simulation {
  readonly kernel: Kernel;
  readonly machine: Machine;
  readonly listeners: Listeners;
  private readonly progress = new Progress();
  private readonly bridge: Bridge;
  private readonly routine: Routine;

  constructor(
    readonly build: Build,
    readonly options: RunOptions,
  ) {
    const scenario = options.scenario === undefined ? undefined : findScenario(options.scenario);
    if (options.scenario !== undefined && !scenario)
      throw new Error(`There is no scenario "${options.scenario}".`);
    const settings = {
      parameters: { ...options.parameters, ...scenario?.parameters?.(options.parameters) },
      seed: scenario ? SCENARIO_SEED : options.seed,
      virtualAddressBits: scenario?.virtualAddressBits ?? VIRTUAL_ADDRESS_BITS,
      origin: scenario ? { scenario: scenario.name } : { seed: options.seed },
      studentPackages: build.packages,
      userOption: options.userOption,
    };
    this.listeners = listenersThatTell((reader) => this.kernel.log.setReader(reader));
    this.bridge = new Bridge(build, settings, this.progress, this.listeners);
    this.kernel = this.bridge.kernel;
    this.machine = this.bridge.machine;
    this.routine = runKernel(
      this.kernel,
      scenario ? new Stage(this.kernel, scenario) : new Workload(this.kernel),
    );
  }

  get position(): number {
    return this.progress.position;
  }

  get time(): number {
    return this.kernel.clock.now;
  }

  get moment(): Moment {
    return this.progress.moment;
  }

  get findings(): readonly Finding[] {
    return this.kernel.findings.found;
  }

  get writtenFiles(): ReadonlyMap<string, string> {
    return this.machine.environment.files;
  }

  get activity(): Activity | undefined {
    return this.moment.kind === 'end' ? undefined : this.kernel.scheduler.current;
  }

  advance({ until = Infinity, watcher }: { until?: number; watcher?: Watcher } = {}): Moment {
    if (this.moment.kind === 'end' || this.position >= until) return this.moment;
    this.progress.begin(until, watcher);
    if (this.routine.next().done) {
      this.progress.begin(0, watcher);
      this.progress.reach({ kind: 'end' });
    }
    this.progress.end();
    return this.moment;
  }

  report(): Report {
    return reportOf(this.findings, this.bridge.stdout.join(''), statisticsOf(this.kernel));
  }

  activities(): Activity[] {
    return [...this.kernel.scheduler.unfinished];
  }

  stackOf(activity: Activity): StackEntry[] {
    return activity.calls
      .flatMap((call): StackEntry[] => {
        const invocation = invocationOf(call);
        const hasReturned = invocation?.frames.length === 0;
        const frames = invocation?.framesOnShow ?? [];
        return [
          { kind: 'kernel', call },
          ...frames.map((frame): StackEntry => ({ kind: 'java', frame, call, hasReturned })),
        ];
      })
      .reverse();
  }

  recordOf(object: JavaObject): KernelObject | undefined {
    return this.bridge.peers.recordOf(object);
  }

  peerOf(record: KernelObject): JavaObject {
    return this.bridge.peers.peerOf(record);
  }

  javaCallOf(call: KernelCall): JavaCall {
    const { peers } = this.bridge;
    return {
      method: this.wrapperOf(call),
      receiver: call.receiver && peers.peerOf(call.receiver),
      parameters: call.parameters.map((value) => peers.toJava(value)),
      result: call.result === undefined ? undefined : peers.toJava(call.result),
    };
  }

  private wrapperOf({ name, parameters }: KernelCall): MethodSymbol | undefined {
    const [className, methodName] = name.split('.');
    if (!API.some((api) => api.name === className)) return undefined;
    const methods = this.build.program.findClass(`osp.IFLModules.Ifl${className}`)?.methods;
    return methods?.find(
      (method) => method.name === methodName && method.parameters.length === parameters.length,
    );
  }
}

/** The kernel has to know whether anyone reads the log, and a watcher may change that in mid-run. */
function listenersThatTell(onLogChange: (reader: Listeners['log']) => void): Listeners {
  let log: Listeners['log'];
  return {
    output: undefined,
    returned: undefined,
    get log() {
      return log;
    },
    set log(reader) {
      log = reader;
      onLogChange(reader);
    },
  };
}
