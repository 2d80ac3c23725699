// Class: names and kinds only. The rest of reflection stays undeclared, so that it is reported as our limit.
import { canonicalName, runtimeName, simpleName, sourceName } from '../../execution/type-names';
import { isInstanceOf, isSubtype } from '../../execution/type-tests';
import type { JavaClass, Reference } from '../../execution/values';
import { rawType } from '../../types/algebra/basics';
import type { ClassSymbol, Type } from '../../types/model';
import { langClass } from '../support/declare';

function symbolOf(type: JavaClass): ClassSymbol | undefined {
  return type.state.kind === 'class' ? type.state.symbol : undefined;
}

function packageOf(type: Type): string {
  if (type.kind === 'array') return packageOf(type.element);
  return type.kind === 'class' ? type.symbol.packageName : 'java.lang';
}

function isEnum(type: JavaClass): boolean {
  return symbolOf(type)?.superclass?.symbol.binaryName === 'java.lang.Enum';
}

function describe(type: JavaClass): string {
  if (type.state.kind === 'primitive' || type.state.kind === 'void') return runtimeName(type.state);
  return `${symbolOf(type)?.kind === 'interface' ? 'interface' : 'class'} ${runtimeName(type.state)}`;
}

export const classClass = langClass<Type>(
  'public final class Class<T> implements Serializable',
  () => ({
    'String getName()': (runtime, self) => runtime.intern(runtimeName(self.state)),
    'String getSimpleName()': (runtime, self) => runtime.intern(simpleName(self.state)),
    'String getTypeName()': (runtime, self) => runtime.string(sourceName(self.state)),
    'String getCanonicalName()': (runtime, self) => {
      const name = canonicalName(self.state);
      return name === undefined ? null : runtime.string(name);
    },
    'String getPackageName()': (runtime, self) => runtime.intern(packageOf(self.state)),
    'String toString()': (runtime, self) => runtime.string(describe(self)),
    'boolean isArray()': (_runtime, self) => self.state.kind === 'array',
    'boolean isPrimitive()': (_runtime, self) =>
      self.state.kind === 'primitive' || self.state.kind === 'void',
    'boolean isInterface()': (_runtime, self) => symbolOf(self)?.kind === 'interface',
    'boolean isEnum()': (_runtime, self) => isEnum(self),
    'boolean isRecord()': (_runtime, self) => symbolOf(self)?.kind === 'record',
    'boolean isAnonymousClass()': (_runtime, self) => simpleName(self.state) === '',
    'boolean desiredAssertionStatus()': () => false,
    'boolean isInstance(Object object)': (_runtime, self, object: Reference) =>
      object !== null && isInstanceOf(object, self.state),
    'boolean isAssignableFrom(Class<?> other)': (_runtime, self, other: JavaClass) =>
      isSubtype(other.state, self.state),
    'T cast(Object object)': (runtime, self, object: Reference) => {
      if (object === null || isInstanceOf(object, self.state)) return object;
      const message = `Cannot cast ${runtimeName(runtime.typeOf(object))} to ${runtimeName(self.state)}`;
      throw runtime.exception('java.lang.ClassCastException', message);
    },
    'Class<?> getComponentType()': (runtime, self) =>
      self.state.kind === 'array' ? runtime.classObject(self.state.element) : null,
    'Class<? super T> getSuperclass()': (runtime, self) => {
      if (self.state.kind === 'array')
        return runtime.classObject(rawType(runtime.classNamed('java.lang.Object')));
      const symbol = symbolOf(self);
      const parent = symbol?.kind === 'interface' ? undefined : symbol?.superclass;
      return parent ? runtime.classObject(parent) : null;
    },
    'T[] getEnumConstants()': (runtime, self) =>
      isEnum(self) ? runtime.callStatic(`${runtimeName(self.state)}.values()`, []) : null,
  }),
  (self) => ({ kind: 'text', text: describe(self) }),
);
