// The exceptions of java.util and java.io.
import type { JavaThrowable, ThrowableState } from '../../execution/values';
import { textOf } from '../lang/object-protocol';
import { initializeThrowable, throwableConstructors } from '../lang/throwable';
import { ioClass, utilClass } from '../support/declare';

const EXCEPTIONS = [
  { declare: utilClass, name: 'NoSuchElementException', parent: 'RuntimeException', takesCause: true },
  {
    declare: utilClass,
    name: 'ConcurrentModificationException',
    parent: 'RuntimeException',
    takesCause: true,
  },
  { declare: utilClass, name: 'InputMismatchException', parent: 'NoSuchElementException', takesCause: false },
  { declare: ioClass, name: 'IOException', parent: 'Exception', takesCause: true },
  { declare: ioClass, name: 'FileNotFoundException', parent: 'IOException', takesCause: false },
  { declare: ioClass, name: 'EOFException', parent: 'IOException', takesCause: false },
  { declare: ioClass, name: 'UnsupportedEncodingException', parent: 'IOException', takesCause: false },
];

export const libraryExceptions = [
  ...EXCEPTIONS.map(({ declare, name, parent, takesCause }) =>
    declare(`public class ${name} extends ${parent}`, () => throwableConstructors(name, takesCause)),
  ),
  utilClass<ThrowableState>('public class EmptyStackException extends RuntimeException', () => ({
    'EmptyStackException()': (runtime, self) => initializeThrowable(runtime, self, null),
  })),
  ioClass<ThrowableState>('public class UncheckedIOException extends RuntimeException', () => ({
    'UncheckedIOException(String message, IOException cause)': initializeThrowable,
    'UncheckedIOException(IOException cause)': function* (runtime, self, cause: JavaThrowable | null) {
      initializeThrowable(runtime, self, runtime.string(yield* textOf(runtime, cause)), cause);
    },
    'IOException getCause()': (_runtime, self) => self.state.cause,
  })),
];
