// The exceptions and errors of java.lang, java.util and java.io.
import type { NativeClass, NativeMembers } from '../../execution/native';
import type { JavaThrowable, Reference, ThrowableState } from '../../execution/values';
import { ioClass, langClass, utilClass } from '../support/declare';
import { textOf } from './object-protocol';
import {
  baseConstructors,
  causeConstructors,
  initializeFromCause,
  initializeThrowable,
  messageConstructors,
} from './throwable';

/** `parents` gives each class its superclass. */
function exceptions(
  declare: typeof langClass,
  constructors: (name: string) => NativeMembers<ThrowableState>,
  parents: Readonly<Record<string, string>>,
): NativeClass[] {
  return Object.entries(parents).map(([name, parent]) =>
    declare(`public class ${name} extends ${parent}`, () => constructors(name)),
  );
}

function indexException(name: string, parent: string, subject: string): NativeClass {
  return langClass<ThrowableState>(`public class ${name} extends ${parent}`, () => ({
    ...messageConstructors(name),
    [`${name}(int index)`]: (runtime, self, index: number) =>
      initializeThrowable(runtime, self, runtime.string(`${subject} out of range: ${index}`)),
  }));
}

export const exceptionClasses = [
  ...exceptions(langClass, baseConstructors, {
    Exception: 'Throwable',
    Error: 'Throwable',
    RuntimeException: 'Exception',
  }),
  ...exceptions(langClass, causeConstructors, {
    ReflectiveOperationException: 'Exception',
    IllegalArgumentException: 'RuntimeException',
    IllegalStateException: 'RuntimeException',
    SecurityException: 'RuntimeException',
    UnsupportedOperationException: 'RuntimeException',
    VirtualMachineError: 'Error',
    InternalError: 'VirtualMachineError',
  }),
  ...exceptions(langClass, messageConstructors, {
    CloneNotSupportedException: 'Exception',
    InterruptedException: 'Exception',
    ClassNotFoundException: 'ReflectiveOperationException',
    IllegalAccessException: 'ReflectiveOperationException',
    InstantiationException: 'ReflectiveOperationException',
    NoSuchFieldException: 'ReflectiveOperationException',
    NoSuchMethodException: 'ReflectiveOperationException',
    ArithmeticException: 'RuntimeException',
    ArrayStoreException: 'RuntimeException',
    ClassCastException: 'RuntimeException',
    IllegalMonitorStateException: 'RuntimeException',
    NegativeArraySizeException: 'RuntimeException',
    NullPointerException: 'RuntimeException',
    IllegalThreadStateException: 'IllegalArgumentException',
    NumberFormatException: 'IllegalArgumentException',
    LinkageError: 'Error',
    IncompatibleClassChangeError: 'LinkageError',
    NoClassDefFoundError: 'LinkageError',
    OutOfMemoryError: 'VirtualMachineError',
    StackOverflowError: 'VirtualMachineError',
  }),
  ...exceptions(utilClass, causeConstructors, {
    NoSuchElementException: 'RuntimeException',
    ConcurrentModificationException: 'RuntimeException',
  }),
  ...exceptions(utilClass, messageConstructors, { InputMismatchException: 'NoSuchElementException' }),
  ...exceptions(ioClass, causeConstructors, { IOException: 'Exception' }),
  ...exceptions(ioClass, messageConstructors, {
    FileNotFoundException: 'IOException',
    EOFException: 'IOException',
    UnsupportedEncodingException: 'IOException',
  }),
  indexException('IndexOutOfBoundsException', 'RuntimeException', 'Index'),
  indexException('ArrayIndexOutOfBoundsException', 'IndexOutOfBoundsException', 'Array index'),
  indexException('StringIndexOutOfBoundsException', 'IndexOutOfBoundsException', 'String index'),
  langClass<ThrowableState>('public class ExceptionInInitializerError extends LinkageError', () => ({
    ...messageConstructors('ExceptionInInitializerError'),
    'ExceptionInInitializerError(Throwable cause)': (runtime, self, cause: JavaThrowable | null) =>
      initializeThrowable(runtime, self, null, cause),
    'Throwable getException()': (_runtime, self) => self.state.cause,
  })),
  langClass<ThrowableState>('public class AssertionError extends Error', () => ({
    'AssertionError()': (runtime, self) => initializeThrowable(runtime, self, null),
    'AssertionError(String message, Throwable cause)': initializeThrowable,
    'AssertionError(Object detail)': function* (runtime, self, detail: Reference) {
      const cause = runtime.isInstance(detail, 'java.lang.Throwable') ? (detail as JavaThrowable) : undefined;
      initializeThrowable(runtime, self, runtime.string(yield* textOf(runtime, detail)), cause);
    },
  })),
  utilClass<ThrowableState>('public class EmptyStackException extends RuntimeException', () => ({
    'EmptyStackException()': (runtime, self) => initializeThrowable(runtime, self, null),
  })),
  ioClass<ThrowableState>('public class UncheckedIOException extends RuntimeException', () => ({
    'UncheckedIOException(String message, IOException cause)': initializeThrowable,
    'UncheckedIOException(IOException cause)': initializeFromCause,
    'IOException getCause()': (_runtime, self) => self.state.cause,
  })),
];
