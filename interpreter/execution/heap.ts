// Makes the objects of one run, and keeps those that exist only once: interned strings, small boxes, classes.
import { BOX_NAMES } from '../types/algebra/basics';
import type { ClassSymbol, PrimitiveName, Type } from '../types/model';
import { Closure } from './frame';
import type { ClassLayout } from './layout';
import {
  CHARACTER_BYTES,
  LIMITS,
  OBJECT_BYTES,
  SLOT_BYTES,
  tooLong,
  tooMuchMemory,
  type Budget,
} from './limits';
import type { Linker } from './linker';
import type { JavaFrame } from './machine-contract';
import { WouldChangeRun } from './signals';
import { runtimeName } from './type-names';
import { erase } from './type-tests';
import {
  JavaArray,
  JavaObject,
  NO_FIELDS,
  type JavaBox,
  type JavaClass,
  type JavaString,
  type Primitive,
  type Value,
} from './values';

interface BoxCache {
  readonly symbol: ClassSymbol;
  readonly boxes: Map<Primitive, JavaBox>;
}

export abstract class Heap {
  abstract budget: Budget;
  isLooking = false;
  onAllocate: ((object: JavaObject) => void) | undefined = undefined;

  protected nextId = 1;
  /** While looking: objects from this id on are the look's own, and these steps take back what it cached. */
  private firstLookId = 0;
  private undoSteps: (() => void)[] = [];

  private readonly objectClass: ClassSymbol;
  private readonly stringClass: ClassSymbol;
  protected readonly interned = new Map<string, JavaString>();
  private readonly constants: (JavaString | undefined)[] = [];
  private readonly classObjects = new Map<string, JavaClass>();
  private readonly boxCaches: Partial<Record<PrimitiveName, BoxCache>> = {};

  constructor(readonly linker: Linker) {
    this.objectClass = linker.classNamed('java.lang.Object');
    this.stringClass = linker.classNamed('java.lang.String');
  }

  abstract spend(steps: number): void;

  instantiate<State>(layout: ClassLayout, state: State, captured?: JavaFrame): JavaObject<State> {
    const { symbol, instanceDefaults } = layout;
    const fields = instanceDefaults.length === 0 ? NO_FIELDS : instanceDefaults.slice();
    const object = layout.capturesVariables
      ? new Closure(symbol, this.nextId++, fields, state, captured)
      : new JavaObject(symbol, this.nextId++, fields, state);
    return this.admit(object, fields.length * SLOT_BYTES);
  }

  allocate<State>(className: string, state: State): JavaObject<State> {
    return this.instantiate(this.linker.layoutNamed(className), state);
  }

  copy<State>(original: JavaObject, state: State): JavaObject<State> {
    const copy = this.instantiate(this.linker.layoutOf(original.type), state, (original as Closure).captured);
    original.fields.forEach((value, index) => (copy.fields[index] = value));
    return copy;
  }

  closure<State>(type: ClassSymbol, state: State, captured: JavaFrame | undefined): JavaObject<State> {
    return this.admit(new Closure(type, this.nextId++, NO_FIELDS, state, captured), 2 * OBJECT_BYTES);
  }

  array<Element extends Value>(elementType: Type, elements: Element[]): JavaArray<Element> {
    if (elements.length > LIMITS.length) throw tooLong();
    this.spend(elements.length >> 2);
    const array = new JavaArray(this.objectClass, this.nextId++, erase(elementType), elements);
    return this.admit(array, elements.length * SLOT_BYTES);
  }

  string(text: string): JavaString {
    if (text.length > 127) this.spend(text.length >> 7);
    return this.joinedString(text);
  }

  /** Counts fewer steps than `string`, as JavaScript joins without copying. */
  joinedString(text: string): JavaString {
    if (text.length > LIMITS.length) throw tooLong();
    if (text.length > 1023) this.spend(text.length >> 10);
    return this.admit(
      new JavaObject(this.stringClass, this.nextId++, NO_FIELDS, text),
      text.length * CHARACTER_BYTES,
    );
  }

  intern(text: string, candidate?: JavaString): JavaString {
    return this.interned.get(text) ?? this.remember(this.interned, text, candidate ?? this.string(text));
  }

  /** `intern`, for a string that the linker has numbered. */
  constantString(number: number, text: string): JavaString {
    return (
      this.constants[number] ??
      (this.isLooking ? this.intern(text) : (this.constants[number] = this.intern(text)))
    );
  }

  box(primitive: PrimitiveName, value: Primitive): JavaBox {
    const { symbol, boxes } = (this.boxCaches[primitive] ??= {
      symbol: this.linker.classNamed(BOX_NAMES[primitive]),
      boxes: new Map(),
    });
    const isShared =
      (value as number) >= -128 &&
      (value as number) <= 127 &&
      primitive !== 'double' &&
      primitive !== 'float';
    const shared = isShared ? boxes.get(value) : undefined;
    if (shared) return shared;
    const box = this.admit(new JavaObject(symbol, this.nextId++, NO_FIELDS, value), 0);
    return isShared ? this.remember(boxes, value, box) : box;
  }

  classObject(type: Type): JavaClass {
    const name = runtimeName(type);
    return (
      this.classObjects.get(name) ??
      this.remember(this.classObjects, name, this.allocate('java.lang.Class', erase(type)))
    );
  }

  reserve(added: number, total = added): void {
    if (total > LIMITS.length) throw tooLong();
    this.spend(added >> 4);
    this.budget.allocate(OBJECT_BYTES + added * SLOT_BYTES);
  }

  /** Nothing reaches the rows of a grid until it is complete, so the memory limit has to see it whole and ahead. */
  reserveArrays(lengths: readonly number[]): void {
    let arrays = 1;
    let bytes = 0;
    for (const length of lengths) {
      if (arrays * length > LIMITS.length) throw tooLong();
      bytes += arrays * (OBJECT_BYTES + length * SLOT_BYTES);
      arrays *= length;
    }
    if (bytes > LIMITS.memoryBytes) throw tooMuchMemory();
  }

  willChange(object?: JavaObject): void {
    if (this.isLooking && (object === undefined || object.id < this.firstLookId))
      throw new WouldChangeRun('Evaluating this would change the run.');
  }

  /** Adds to a cache, for no longer than the look that is under way. */
  protected remember<Key, Kept, Entry extends Kept>(cache: Map<Key, Kept>, key: Key, entry: Entry): Entry {
    cache.set(key, entry);
    if (this.isLooking) this.undoSteps.push(() => cache.delete(key));
    return entry;
  }

  protected withoutTrace<Result>(action: () => Result): Result {
    const { isLooking, nextId, firstLookId, undoSteps } = this;
    Object.assign(this, { isLooking: true, firstLookId: nextId, undoSteps: [] });
    try {
      return action();
    } finally {
      for (const undo of this.undoSteps) undo();
      Object.assign(this, { isLooking, nextId, firstLookId, undoSteps });
    }
  }

  private admit<Made extends JavaObject>(object: Made, contentBytes: number): Made {
    this.budget.allocate(OBJECT_BYTES + contentBytes);
    if (this.onAllocate !== undefined && !this.isLooking) this.onAllocate(object);
    return object;
  }
}
