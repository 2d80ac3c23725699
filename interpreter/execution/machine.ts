// One run of a Java program: what hosts and natives talk to. Objects are made by its superclass, the heap.
import { boxedPrimitive } from '../library/lang/value-semantics';
import { primitiveText } from '../library/text/primitive-text';
import { rawType } from '../types/algebra/basics';
import type { ClassSymbol, FieldSymbol, MethodSymbol, Program, Type } from '../types/model';
import type { CheckedExpression, ConstantValue } from '../types/typed-tree';
import { Census } from './census';
import { createClassState, pendingInitialization, type ClassState } from './class-initialization';
import { compileEvaluation } from './compiler/bodies';
import { Callee } from './dispatch';
import { execute } from './execute';
import { Closure, type Frame } from './frame';
import { Heap } from './heap';
import type { ClassLayout } from './layout';
import { Budget, LIMITS } from './limits';
import { linkerOf } from './linker';
import { JavaStack, type JavaFrame, type Machine, type Observer } from './machine-contract';
import type { Contents, Environment, NativeFunction, Runtime } from './native';
import { JavaStop, JavaThrow, WouldChangeRun, type Routine } from './signals';
import { traceOf } from './stack-trace';
import { isInstanceOf, typeOf } from './type-tests';
import {
  JavaArray,
  type JavaObject,
  type Primitive,
  type Reference,
  type TraceElement,
  type Value,
} from './values';

export class VirtualMachine extends Heap implements Machine {
  stack = new JavaStack();
  budget = this.createBudget(LIMITS.stepsPerCall);
  private readonly classStates: (ClassState | undefined)[] = [];
  private readonly singletons = new Map<unknown, unknown>();

  constructor(
    readonly program: Program,
    readonly environment: Environment,
    public observer: Observer | undefined,
  ) {
    super(linkerOf(program));
  }

  invoke(method: MethodSymbol, receiver: JavaObject | null, parameters: readonly Value[]): Routine<Value> {
    if (method.isStatic) return execute(this, this.linker.calleeOf(method), null, parameters);
    return execute(this, this.linker.tableOf(method).calleeFor(this.nonNull(receiver)), receiver, parameters);
  }

  *construct(
    constructorMethod: MethodSymbol,
    parameters: readonly Value[],
    type = constructorMethod.owner,
  ): Routine<JavaObject> {
    yield* pendingInitialization(this, this.linker.layoutOf(constructorMethod.owner)) ?? [];
    const object = this.instantiate(this.linker.layoutOf(type), undefined);
    yield* this.invoke(constructorMethod, object, parameters);
    return object;
  }

  call(receiver: Reference, method: string, parameters: readonly Value[]): Routine<Value> {
    const callee = this.linker.tableNamed(method, parameters.length).calleeFor(this.nonNull(receiver));
    return execute(this, callee, receiver, parameters);
  }

  callStatic(method: string, parameters: readonly Value[]): Routine<Value> {
    return this.invoke(this.linker.tableNamed(method, parameters.length).method, null, parameters);
  }

  functionObject(interfaceName: string, implementation: NativeFunction): JavaObject {
    const symbol = this.classNamed(interfaceName);
    return this.closure(symbol, new Callee(symbol, { native: implementation }), undefined);
  }

  stateOf(layout: ClassLayout): ClassState {
    return (this.classStates[layout.number] ??= createClassState(layout));
  }

  isInitialized(type: ClassSymbol): boolean {
    return this.stateOf(this.linker.layoutOf(type)).status === 'usable';
  }

  readField(receiver: JavaObject | null, field: FieldSymbol): Value {
    const { native, constant } = field;
    if (constant !== undefined) return this.constantValue(constant);
    if (native && 'get' in native) return native.get(this, receiver as JavaObject<never>);
    return this.storageOf(receiver, field)[this.linker.layoutOf(field.owner).indexOf(field)];
  }

  writeField(receiver: JavaObject | null, field: FieldSymbol, value: Value): void {
    this.willChange(receiver ?? undefined);
    const { native } = field;
    if (!native) this.storageOf(receiver, field)[this.linker.layoutOf(field.owner).indexOf(field)] = value;
    else if ('set' in native && native.set) native.set(this, receiver as JavaObject<never>, value as never);
    else throw new JavaStop('unsupported', `Assigning to ${field.name} is not supported.`);
  }

  contentsOf(object: JavaObject): Contents | undefined {
    if (object instanceof JavaArray) return { kind: 'elements', elements: object.state };
    // An object has no state until the constructor of its native superclass has run.
    if (object.state === undefined || object.type.kind === 'interface') return undefined;
    const primitive = boxedPrimitive(object);
    if (primitive) return { kind: 'text', text: primitiveText(object.state as Primitive, primitive) };
    for (let symbol: ClassSymbol | undefined = object.type; symbol; symbol = symbol.superclass?.symbol)
      if (symbol.native?.contents) return symbol.native.contents(object as JavaObject<never>);
    return undefined;
  }

  classNamed(className: string): ClassSymbol {
    return this.linker.classNamed(className);
  }

  typeOf(object: JavaObject): Type {
    return typeOf(object);
  }

  isInstance(value: Reference, className: string): boolean {
    if (value === null) return false;
    const symbol = this.classNamed(className);
    return value instanceof JavaArray
      ? isInstanceOf(value, rawType(symbol))
      : value.type.isSubclassOf(symbol);
  }

  /** Scrambles the id and the seed into 31 bits, with the finaliser of MurmurHash3. */
  identityHash({ id }: JavaObject): number {
    let hash = Math.imul(id, 0x9e3779b9) ^ Math.imul(this.environment.seed, 0x7feb352d);
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    return (hash ^ (hash >>> 16)) >>> 1;
  }

  exception(className: string, message?: string): JavaThrow {
    const text = message === undefined ? null : this.string(message);
    return new JavaThrow(
      this.allocate(className, { message: text, cause: null, suppressed: [], trace: this.captureTrace() }),
    );
  }

  captureTrace(exception?: JavaObject): TraceElement[] {
    const trace = traceOf(this.stack.frames as Frame[], exception);
    this.reserve(trace.length * 16);
    return trace;
  }

  print(stream: 'stdout' | 'stderr', text: string): void {
    this.willChange();
    this.budget.print(this.stack, text.length);
    this.environment.print(stream, text);
  }

  spend(steps: number): void {
    this.budget.spend(this.stack, steps);
  }

  singleton<State>(create: (runtime: Runtime) => State): State {
    return (this.singletons.get(create) ?? this.remember(this.singletons, create, create(this))) as State;
  }

  evaluate(expression: CheckedExpression, frame: JavaFrame | undefined): Routine<Value | undefined> {
    const callee = compileEvaluation(this.linker, expression, frame);
    return execute(this, callee, new Closure(callee.owner, 0, [], undefined, frame), []);
  }

  look<Result>(routine: () => Routine<Result>): Result {
    return this.withoutTrace(() => this.intervene(routine));
  }

  intervene<Result>(routine: () => Routine<Result>): Result {
    const { stack, budget, observer } = this;
    this.stack = new JavaStack();
    this.budget = this.createBudget(LIMITS.stepsPerLook);
    this.observer = undefined;
    // However many calls the routine makes, they share one allowance of steps.
    this.stack.nesting = 1;
    try {
      const outcome = routine().next();
      if (!outcome.done) throw new WouldChangeRun('Evaluating this would block the thread.');
      return outcome.value;
    } finally {
      Object.assign(this, { stack, budget, observer });
    }
  }

  private createBudget(stepLimit: number): Budget {
    return new Budget(stepLimit, () => this.reachableBytes());
  }

  /** What the observer holds depends on who is watching, and a limit must not. */
  private reachableBytes(): number {
    const { stack, classStates, singletons, interned, environment } = this;
    return new Census(this.nextId, [this, this.observer]).measure(
      [stack.frames, classStates, singletons, interned, environment.files],
      environment.hostState?.() ?? [],
    );
  }

  private constantValue(constant: ConstantValue): Value {
    return typeof constant === 'string' ? this.intern(constant) : constant;
  }

  private storageOf(receiver: JavaObject | null, field: FieldSymbol): Value[] {
    return field.isStatic
      ? this.stateOf(this.linker.layoutOf(field.owner)).statics
      : this.nonNull(receiver).fields;
  }

  private nonNull(object: Reference): JavaObject {
    if (object === null) throw this.exception('java.lang.NullPointerException');
    return object;
  }
}

export function createMachine(program: Program, environment: Environment, observer?: Observer): Machine {
  return new VirtualMachine(program, environment, observer);
}
