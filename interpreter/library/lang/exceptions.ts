// The exceptions and errors of java.lang.
import { defineClass, type NativeClass, type NativeMembers } from '../../execution/native';
import type { JavaThrowable, Reference, ThrowableState } from '../../execution/values';
import { textOf } from './object-protocol';
import { initializeThrowable, throwableConstructors } from './throwable';

function defineException(name: string, parent: string, members: NativeMembers<ThrowableState>): NativeClass {
  return defineClass({ packageName: 'java.lang', header: `public class ${name} extends ${parent}`, members });
}

/** Each with its superclass. */
const WITH_CAUSE = {
  Exception: 'Throwable',
  Error: 'Throwable',
  RuntimeException: 'Exception',
  ReflectiveOperationException: 'Exception',
  IllegalArgumentException: 'RuntimeException',
  IllegalStateException: 'RuntimeException',
  SecurityException: 'RuntimeException',
  UnsupportedOperationException: 'RuntimeException',
  VirtualMachineError: 'Error',
  InternalError: 'VirtualMachineError',
};

const WITHOUT_CAUSE = {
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
};

function defineIndexException(name: string, parent: string, subject: string): NativeClass {
  return defineException(name, parent, {
    ...throwableConstructors(name, false),
    [`${name}(int index)`]: (runtime, self, index: number) =>
      initializeThrowable(runtime, self, runtime.string(`${subject} out of range: ${index}`)),
  });
}

export const exceptionClasses: readonly NativeClass[] = [
  ...Object.entries(WITH_CAUSE).map(([name, parent]) =>
    defineException(name, parent, throwableConstructors(name)),
  ),
  ...Object.entries(WITHOUT_CAUSE).map(([name, parent]) =>
    defineException(name, parent, throwableConstructors(name, false)),
  ),
  defineIndexException('IndexOutOfBoundsException', 'RuntimeException', 'Index'),
  defineIndexException('ArrayIndexOutOfBoundsException', 'IndexOutOfBoundsException', 'Array index'),
  defineIndexException('StringIndexOutOfBoundsException', 'IndexOutOfBoundsException', 'String index'),
  defineException('ExceptionInInitializerError', 'LinkageError', {
    ...throwableConstructors('ExceptionInInitializerError', false),
    'ExceptionInInitializerError(Throwable cause)': (runtime, self, cause: JavaThrowable | null) =>
      initializeThrowable(runtime, self, null, cause),
    'Throwable getException()': (_runtime, self) => self.state.cause,
  }),
  defineException('AssertionError', 'Error', {
    'AssertionError()': (runtime, self) => initializeThrowable(runtime, self, null),
    'AssertionError(String message, Throwable cause)': initializeThrowable,
    'AssertionError(Object detail)': function* (runtime, self, detail: Reference) {
      const cause = runtime.isInstance(detail, 'java.lang.Throwable') ? (detail as JavaThrowable) : undefined;
      initializeThrowable(runtime, self, runtime.string(yield* textOf(runtime, detail)), cause);
    },
  }),
];
