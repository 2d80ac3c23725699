// What the front ends may ask of the simulator.
//
// A run is a pure function of its build and options. It passes through moments, which are numbered by their
// position whether or not anyone watches. So to go back, make a new simulation and advance it to the position.
import type { JavaFrame, Machine } from '../interpreter/execution/machine-contract';
import type { JavaObject, JavaThrowable, Value } from '../interpreter/execution/values';
import type { SourceFile } from '../interpreter/source';
import type { MethodSymbol, Program } from '../interpreter/types/model';
import type { Activity, KernelCall } from './kernel/core/activity';
import type { Happening } from './kernel/core/happenings';
import type { KernelObject } from './kernel/core/kernel-object';
import type { LogEntry } from './kernel/core/log';
import type { Kernel } from './kernel/kernel';
import type { PackageName } from './packages';
import type { Finding } from './report/finding';
import type { Report } from './report/report';
import type { Parameters } from './workload/parameters';

/** A compiled project. It serves any number of runs. With no sources, every module is built in. */
export interface Build {
  readonly sources: readonly SourceFile[];
  readonly program: Program;
  /** The packages that the student wrote. */
  readonly packages: readonly PackageName[];
}

export interface BuildResult {
  /** Absent if the project cannot run. */
  readonly build: Build | undefined;
  /** Compile errors, our limits, and members that the course jar hides. A run's report does not repeat them. */
  readonly findings: readonly Finding[];
}

export interface RunOptions {
  readonly parameters: Parameters;
  readonly seed: number;
  /** The name of a directed run, which takes the place of the random workload. */
  readonly scenario?: string;
  readonly userOption?: string;
}

export type Moment =
  /** Position 0. */
  | { readonly kind: 'start' }
  /** A statement of the student's is about to run. */
  | { readonly kind: 'step'; readonly frame: JavaFrame }
  /** A wrapper is about to call its module. */
  | { readonly kind: 'call'; readonly call: KernelCall }
  /** A wrapper has checked its module's work. The student's frame, if any, is still on show. */
  | { readonly kind: 'return'; readonly call: KernelCall }
  | { readonly kind: 'happening'; readonly happening: Happening }
  /** One that is not caught becomes an `uncaught-exception` finding once it has left the student's method. */
  | { readonly kind: 'throw'; readonly exception: JavaThrowable; readonly caught: boolean }
  /** The stack still stands. After an error, only `atError` runs. */
  | { readonly kind: 'finding'; readonly finding: Finding }
  | { readonly kind: 'end' };

/** Sees each moment, at its position and with the run's state as of then. Returns true to stop there. */
export type Watcher = (moment: Moment) => boolean;

export type StackEntry =
  | {
      readonly kind: 'java';
      readonly frame: JavaFrame;
      readonly call: KernelCall;
      readonly hasReturned: boolean;
    }
  | { readonly kind: 'kernel'; readonly call: KernelCall };

/** A wrapper's call in Java's terms, for conditions and variables. */
export interface JavaCall {
  /** The wrapper's declaration, with the parameters' names and types. */
  readonly method: MethodSymbol | undefined;
  readonly receiver: JavaObject | undefined;
  readonly parameters: readonly Value[];
  readonly result: Value | undefined;
}

/** Each may be set or cleared at any moment. None changes the run. */
export interface Listeners {
  /** Log text is built only while this is set. */
  log?: (entry: LogEntry) => void;
  output?: (stream: 'stdout' | 'stderr', text: string) => void;
  /** A Java method has returned. */
  returned?: (frame: JavaFrame, value: Value | undefined) => void;
}

export interface Simulation {
  readonly build: Build;
  readonly options: RunOptions;
  readonly kernel: Kernel;
  readonly machine: Machine;
  readonly listeners: Listeners;

  readonly position: number;
  /** In ticks. */
  readonly time: number;
  /** Where `advance` last stopped. */
  readonly moment: Moment;
  readonly findings: readonly Finding[];
  /** What the student's code has written, by file name. */
  readonly writtenFiles: ReadonlyMap<string, string>;

  /** Runs until the watcher says stop, `position` reaches `until`, or the run ends. Never throws. */
  advance(limits?: { readonly until?: number; readonly watcher?: Watcher }): Moment;
  report(): Report;

  /** The activity that is running, if any. */
  readonly activity: Activity | undefined;
  /** Every unfinished activity: the running one, and those that are blocked or about to go on. */
  activities(): Activity[];
  /** Innermost first. */
  stackOf(activity: Activity): StackEntry[];

  /** These three change nothing, provided that the last two are called inside `machine.look`. */
  recordOf(object: JavaObject): KernelObject | undefined;
  peerOf(record: KernelObject): JavaObject;
  javaCallOf(call: KernelCall): JavaCall;
}
