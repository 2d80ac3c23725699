// Object, and the two classes that the language puts behind enums and records.
import type { Runtime } from '../../execution/native';
import { JavaStop, type Routine } from '../../execution/signals';
import { runtimeName } from '../../execution/type-names';
import type { JavaClass, JavaEnum, JavaObject, JavaString, Reference, Value } from '../../execution/values';
import { rawType } from '../../types/algebra/basics';
import type { ClassSymbol, ClassType } from '../../types/model';
import { abstractMethods, langClass } from '../support/declare';
import { hashCodeOf } from '../support/equality';
import { settle } from '../support/eventually';

function refuseMonitor(): never {
  throw new JavaStop('unsupported', "Java's own wait() and notify() are not supported.");
}

export const objectClass = langClass<unknown>('public class Object', () => ({
  'Object()': () => undefined,
  'boolean equals(Object other)': (_runtime, self, other: Reference) => self === other,
  'int hashCode()': (runtime, self) => runtime.identityHash(self),
  'String toString()': function* (runtime, self) {
    const hash = (yield* settle(hashCodeOf(runtime, self))) >>> 0;
    return runtime.string(`${runtimeName(runtime.typeOf(self))}@${hash.toString(16)}`);
  },
  'final Class<?> getClass()': (runtime, self) => runtime.classObject(runtime.typeOf(self)),
  'protected Object clone() throws CloneNotSupportedException': (runtime, self) => {
    if (!runtime.isInstance(self, 'java.lang.Cloneable'))
      throw runtime.exception('java.lang.CloneNotSupportedException', self.type.binaryName);
    return runtime.copy(self, self.state);
  },
  'protected void finalize() throws Throwable': () => undefined,
  'final void wait() throws InterruptedException': refuseMonitor,
  'final void wait(long milliseconds) throws InterruptedException': refuseMonitor,
  'final void notify()': refuseMonitor,
  'final void notifyAll()': refuseMonitor,
}));

/** A constant with a body is an instance of a subclass of its enum. */
export function declaringEnum(constant: JavaObject): ClassSymbol {
  const parent = constant.type.superclass?.symbol;
  return parent === undefined || parent.binaryName === 'java.lang.Enum' ? constant.type : parent;
}

function enumValueOf(runtime: Runtime, type: JavaClass, name: JavaString | null): Routine<Value> {
  return runtime.callStatic(`${(type.state as ClassType).symbol.binaryName}.valueOf(String)`, [name]);
}

export const enumClass = langClass<JavaEnum['state']>(
  'public abstract class Enum<E extends Enum<E>> implements Comparable<E>, Serializable',
  () => ({
    // The machine has set the name and ordinal before any constructor runs.
    'protected Enum()': () => undefined,
    'final String name()': (runtime, self) => runtime.intern(self.state.name),
    'final int ordinal()': (_runtime, self) => self.state.ordinal,
    'String toString()': (runtime, self) => runtime.intern(self.state.name),
    'final boolean equals(Object other)': (_runtime, self, other: Reference) => self === other,
    'final int hashCode()': (runtime, self) => runtime.identityHash(self),
    'final int compareTo(E other)': (runtime, self, other: JavaEnum) => {
      if (declaringEnum(self) !== declaringEnum(other))
        throw runtime.exception('java.lang.ClassCastException');
      return self.state.ordinal - other.state.ordinal;
    },
    'final Class<E> getDeclaringClass()': (runtime, self) =>
      runtime.classObject(rawType(declaringEnum(self))),
    'static <T extends Enum<T>> T valueOf(Class<T> type, String name)': (
      runtime,
      _self,
      type: JavaClass,
      name: JavaString | null,
    ) => enumValueOf(runtime, type, name),
  }),
  (self) => ({ kind: 'text', text: self.state.name }),
);

export const recordClass = langClass('public abstract class Record', () => ({
  'protected Record()': () => undefined,
  ...abstractMethods(['boolean equals(Object other)', 'int hashCode()', 'String toString()']),
}));
