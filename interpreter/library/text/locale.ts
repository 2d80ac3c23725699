// The locales that format and change case as we do. The others stay undeclared, and so are named as our limit.
import type { NativeField, Runtime } from '../../execution/native';
import type { JavaObject } from '../../execution/values';
import { utilClass } from '../support/declare';

const TAGS = { ROOT: '', ENGLISH: 'en', US: 'en_US', UK: 'en_GB' };

type Locales = Record<string, JavaObject>;

function createLocales(runtime: Runtime): Locales {
  return Object.fromEntries(
    Object.entries(TAGS).map(([name, tag]) => [name, runtime.allocate('java.util.Locale', tag)]),
  );
}

function localeField(name: string): [string, NativeField<string>] {
  return [`static final Locale ${name}`, { get: (runtime) => runtime.singleton(createLocales)[name] }];
}

export const localeClass = utilClass<string>(
  'public final class Locale implements Cloneable, Serializable',
  () => ({
    ...Object.fromEntries(Object.keys(TAGS).map(localeField)),
    'static Locale getDefault()': (runtime) => runtime.singleton(createLocales).US,
    'String toString()': (runtime, self) => runtime.string(self.state),
  }),
  (self) => ({ kind: 'text', text: self.state }),
);
