// The locales that format and change case as we do. The others stay undeclared, and so are named as our limit.
import { defineClass, type NativeField, type Runtime } from '../../execution/native';
import type { JavaObject } from '../../execution/values';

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

export const localeClass = defineClass<string>({
  packageName: 'java.util',
  header: 'public final class Locale implements Cloneable, java.io.Serializable',
  members: {
    ...Object.fromEntries(Object.keys(TAGS).map(localeField)),
    'static Locale getDefault()': (runtime) => runtime.singleton(createLocales).US,
    'String toString()': (runtime, self) => runtime.string(self.state),
  },
  contents: (self) => ({ kind: 'text', text: self.state }),
});
