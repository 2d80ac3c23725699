// java.util.function.
import type { NativeClass, NativeMembers, Runtime } from '../../execution/native';
import type { JavaObject, Reference, Value } from '../../execution/values';
import { callComparator, callFunction, callPredicate, method } from '../support/calls';
import { abstractMethods, classesOf, membersForEach, methodName } from '../support/declare';
import { matches } from '../support/equality';
import { after, type Eventually } from '../support/eventually';
import { nonNull } from '../support/failures';
import { NUMERIC_KINDS } from '../support/primitives';

const functionClass = classesOf('java.util.function');

export function newFunction(
  runtime: Runtime,
  name: string,
  body: (...parameters: never[]) => Eventually<Value | void>,
): JavaObject {
  return runtime.functionObject(`java.util.function.${name}`, (_runtime, _self, ...parameters) =>
    body(...parameters),
  );
}

/** What the default methods of an interface need to know of it. */
interface Shape {
  readonly name: string;
  /** The interface applied to its own parameters, and to their supertypes. */
  readonly type: string;
  readonly widened: string;
  readonly call: ReturnType<typeof method<Value>>;
}

type Defaults = (shape: Shape) => NativeMembers<undefined>;

function functional(type: string, signature: string, defaults?: Defaults): NativeClass {
  return functionClass(`public interface ${type}`, () => {
    const [name] = type.split('<');
    const call = method<Value>(`function.${name}.${methodName(signature)}`);
    const widened = type.replace(/\b[TU]\b/g, '? super $&');
    return { ...abstractMethods([signature]), ...defaults?.({ name, type, widened, call }) };
  });
}

function negation(
  runtime: Runtime,
  name: string,
  test: (...values: Value[]) => Eventually<Value>,
): JavaObject {
  return newFunction(runtime, name, (...values) => after(test(...values), (answer) => !answer));
}

const predicateDefaults: Defaults = ({ name, type, widened, call }) => ({
  [`default ${type} negate()`]: (runtime, self) =>
    negation(runtime, name, (...values) => call(runtime, self, ...values)),
  ...membersForEach(['and', 'or'], (operator) => ({
    [`default ${type} ${operator}(${widened} other)`]: (runtime, self, other: Reference) => {
      nonNull(runtime, other);
      return newFunction(runtime, name, function* (...values) {
        const first = yield* call(runtime, self, ...values);
        return first === (operator === 'or') ? first : yield* call(runtime, other, ...values);
      });
    },
  })),
});

const consumerDefaults: Defaults = ({ name, type, widened, call }) => ({
  [`default ${type} andThen(${widened} next)`]: (runtime, self, next: Reference) => {
    nonNull(runtime, next);
    return newFunction(runtime, name, function* (...values) {
      yield* call(runtime, self, ...values);
      yield* call(runtime, next, ...values);
    });
  },
});

function composition(
  runtime: Runtime,
  { name, call }: Shape,
  first: Reference,
  second: Reference,
  callSecond = call,
): JavaObject {
  nonNull(runtime, first && second);
  return newFunction(runtime, name, function* (...values) {
    return yield* callSecond(runtime, second, yield* call(runtime, first, ...values));
  });
}

function identity(name: string): (runtime: Runtime) => JavaObject {
  return (runtime) => newFunction(runtime, name, (value) => value);
}

const operatorDefaults: Defaults = (shape) => ({
  [`default ${shape.name} andThen(${shape.name} next)`]: (runtime, self, next: Reference) =>
    composition(runtime, shape, self, next),
  [`default ${shape.name} compose(${shape.name} before)`]: (runtime, self, before: Reference) =>
    composition(runtime, shape, before, self),
  [`static ${shape.name} identity()`]: identity(shape.name),
});

/** The first of two equal values wins. */
export function chooser(runtime: Runtime, extreme: 'min' | 'max', comparator: Reference): JavaObject {
  nonNull(runtime, comparator);
  return newFunction(runtime, 'BinaryOperator', function* (left: Reference, right: Reference) {
    const order = yield* callComparator(runtime, comparator, left, right);
    return (extreme === 'min' ? order <= 0 : order >= 0) ? left : right;
  });
}

const objectInterfaces = [
  functional('Supplier<T>', 'T get()'),
  functional('BooleanSupplier', 'boolean getAsBoolean()'),
  functional('Consumer<T>', 'void accept(T value)', consumerDefaults),
  functional('BiConsumer<T, U>', 'void accept(T first, U second)', consumerDefaults),
  functional('BiPredicate<T, U>', 'boolean test(T first, U second)', predicateDefaults),
  functional('Predicate<T>', 'boolean test(T value)', (shape) => ({
    ...predicateDefaults(shape),
    'static <T> Predicate<T> not(Predicate<? super T> predicate)': (runtime, _self, predicate: Reference) =>
      negation(runtime, 'Predicate', (value) => callPredicate(runtime, predicate, value)),
    'static <T> Predicate<T> isEqual(Object target)': (runtime, _self, target: Reference) =>
      newFunction(runtime, 'Predicate', (value) => matches(runtime, target, value)),
  })),
  functional('Function<T, R>', 'R apply(T value)', (shape) => ({
    'default <V> Function<T, V> andThen(Function<? super R, ? extends V> next)': (
      runtime,
      self,
      next: Reference,
    ) => composition(runtime, shape, self, next),
    'default <V> Function<V, R> compose(Function<? super V, ? extends T> before)': (
      runtime,
      self,
      before: Reference,
    ) => composition(runtime, shape, before, self),
    'static <T> Function<T, T> identity()': identity('Function'),
  })),
  functional('BiFunction<T, U, R>', 'R apply(T first, U second)', (shape) => ({
    'default <V> BiFunction<T, U, V> andThen(Function<? super R, ? extends V> next)': (
      runtime,
      self,
      next: Reference,
    ) => composition(runtime, shape, self, next, callFunction),
  })),
  functionClass('public interface UnaryOperator<T> extends Function<T, T>', () => ({
    'static <T> UnaryOperator<T> identity()': identity('UnaryOperator'),
  })),
  functionClass('public interface BinaryOperator<T> extends BiFunction<T, T, T>', () =>
    membersForEach(['min', 'max'] as const, (extreme) => ({
      [`static <T> BinaryOperator<T> ${extreme}By(Comparator<? super T> comparator)`]: (
        runtime,
        _self,
        comparator: Reference,
      ) => chooser(runtime, extreme, comparator),
    })),
  ),
];

const primitiveInterfaces = NUMERIC_KINDS.flatMap(({ name, title }) => [
  functional(`${title}Supplier`, `${name} getAs${title}()`),
  functional(`${title}Consumer`, `void accept(${name} value)`, consumerDefaults),
  functional(`Obj${title}Consumer<T>`, `void accept(T target, ${name} value)`),
  functional(`${title}Predicate`, `boolean test(${name} value)`, predicateDefaults),
  functional(`${title}Function<R>`, `R apply(${name} value)`),
  functional(`${title}UnaryOperator`, `${name} applyAs${title}(${name} value)`, operatorDefaults),
  functional(`${title}BinaryOperator`, `${name} applyAs${title}(${name} left, ${name} right)`),
  functional(`To${title}Function<T>`, `${name} applyAs${title}(T value)`),
  functional(`To${title}BiFunction<T, U>`, `${name} applyAs${title}(T first, U second)`),
  ...NUMERIC_KINDS.filter((source) => source.name !== name).map((source) =>
    functional(`${source.title}To${title}Function`, `${name} applyAs${title}(${source.name} value)`),
  ),
]);

export const functionalInterfaces = [...objectInterfaces, ...primitiveInterfaces];
