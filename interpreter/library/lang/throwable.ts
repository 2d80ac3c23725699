// Throwable and its stack trace.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { JavaThrow, Routine } from '../../execution/signals';
import type {
  JavaArray,
  JavaObject,
  JavaString,
  JavaThrowable,
  Reference,
  ThrowableState,
  TraceElement,
} from '../../execution/values';
import { standardStream } from '../io/print-stream';
import { langClass } from '../support/declare';
import { illegalArgument, illegalState, nullPointer } from '../support/failures';
import { referenceArray } from '../support/java-arrays';
import { textOf } from './object-protocol';
import { stringHash } from './value-semantics';

export function initializeThrowable(
  runtime: Runtime,
  self: JavaThrowable,
  message: JavaString | null,
  cause?: JavaThrowable | null,
): void {
  const trace = runtime.captureTrace(self);
  self.state = { message, cause: cause ?? null, isCauseSet: cause !== undefined, suppressed: [], trace };
}

/** The constructors that nearly every exception class has. */
export function messageConstructors(name: string): NativeMembers<ThrowableState> {
  return {
    [`${name}()`]: (runtime, self) => initializeThrowable(runtime, self, null),
    [`${name}(String message)`]: initializeThrowable,
  };
}

export function* initializeFromCause(
  runtime: Runtime,
  self: JavaThrowable,
  cause: JavaThrowable | null,
): Routine<void> {
  initializeThrowable(runtime, self, cause && runtime.string(yield* textOf(runtime, cause)), cause);
}

export function causeConstructors(name: string): NativeMembers<ThrowableState> {
  return {
    ...messageConstructors(name),
    [`${name}(String message, Throwable cause)`]: initializeThrowable,
    [`${name}(Throwable cause)`]: initializeFromCause,
  };
}

/** Those of Throwable, Exception, RuntimeException and Error, which an IDE copies into each new subclass. */
export function baseConstructors(name: string): NativeMembers<ThrowableState> {
  return {
    ...causeConstructors(name),
    [`protected ${name}(String message, Throwable cause, boolean keepsSuppressed, boolean hasTrace)`]: (
      runtime,
      self,
      message: JavaString | null,
      cause: JavaThrowable | null,
      _keepsSuppressed: boolean,
      hasTrace: boolean,
    ) => {
      initializeThrowable(runtime, self, message, cause);
      if (!hasTrace) self.state = { ...self.state, trace: [] };
    },
  };
}

function describeElement({ className, method, file, line }: TraceElement): string {
  return `${className}.${method}(${baseName(file)}:${line})`;
}

function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** What `printStackTrace` prints, line by line. */
export function* stackTraceLines(runtime: Runtime, exception: JavaThrowable): Routine<string[]> {
  const lines: string[] = [];
  const seen = new Set<JavaThrowable>();
  function* add(current: JavaThrowable, caption: string, indent: string, outer: string[]): Routine<void> {
    const title = yield* textOf(runtime, current);
    if (seen.has(current)) return void lines.push(`${indent}${caption}[CIRCULAR REFERENCE: ${title}]`);
    seen.add(current);
    lines.push(indent + caption + title);
    const trace = current.state.trace.map(describeElement);
    let shared = 0;
    while (shared < trace.length && trace.at(-1 - shared) === outer.at(-1 - shared)) shared++;
    for (const element of trace.slice(0, trace.length - shared)) lines.push(`${indent}\tat ${element}`);
    if (shared > 0) lines.push(`${indent}\t... ${shared} more`);
    for (const other of current.state.suppressed) yield* add(other, 'Suppressed: ', `${indent}\t`, trace);
    const cause = yield* runtime.call(current, 'java.lang.Throwable.getCause', []);
    if (cause !== null) yield* add(cause as JavaThrowable, 'Caused by: ', indent, trace);
  }
  yield* add(exception, '', '', []);
  return lines;
}

function causedBy(cause: JavaThrowable, thrown: JavaThrow): JavaThrow {
  thrown.exception.state.cause = cause;
  return thrown;
}

function printTo(printerClass: string) {
  return function* (runtime: Runtime, self: JavaThrowable, printer: Reference): Routine<void> {
    for (const line of yield* stackTraceLines(runtime, self))
      yield* runtime.call(printer, `${printerClass}.println(String)`, [runtime.string(line)]);
  };
}

export function traceArray(runtime: Runtime, trace: readonly TraceElement[]): JavaArray {
  const className = 'java.lang.StackTraceElement';
  const elements = trace.map((element) => runtime.allocate(className, element));
  return referenceArray(runtime, className, elements);
}

export const throwableClass = langClass<ThrowableState>(
  'public class Throwable implements Serializable',
  () => ({
    ...baseConstructors('Throwable'),
    'String getMessage()': (_runtime, self) => self.state.message,
    'String getLocalizedMessage()': (runtime, self) =>
      runtime.call(self, 'java.lang.Throwable.getMessage', []),
    'Throwable getCause()': (_runtime, self) => self.state.cause,
    'Throwable initCause(Throwable cause)': function* (runtime, self, cause: JavaThrowable | null) {
      if (self.state.isCauseSet || self.state.cause !== null) {
        const name = cause === null ? 'a null' : yield* textOf(runtime, cause);
        throw causedBy(self, illegalState(runtime, `Can't overwrite cause with ${name}`));
      }
      if (cause === self) throw causedBy(self, illegalArgument(runtime, 'Self-causation not permitted'));
      runtime.willChange(self);
      self.state = { ...self.state, cause, isCauseSet: true };
      return self;
    },
    'String toString()': function* (runtime, self) {
      const message = yield* runtime.call(self, 'java.lang.Throwable.getLocalizedMessage', []);
      const name = self.type.binaryName;
      return runtime.string(message === null ? name : `${name}: ${(message as JavaString).state}`);
    },
    'void printStackTrace()': (runtime, self) =>
      runtime.call(self, 'java.lang.Throwable.printStackTrace(PrintStream)', [
        standardStream(runtime, 'stderr'),
      ]),
    'void printStackTrace(PrintStream stream)': printTo('java.io.PrintStream'),
    'void printStackTrace(PrintWriter writer)': printTo('java.io.PrintWriter'),
    'StackTraceElement[] getStackTrace()': (runtime, self) => traceArray(runtime, self.state.trace),
    'void setStackTrace(StackTraceElement[] trace)': (
      runtime,
      self,
      trace: JavaArray<JavaObject<TraceElement>>,
    ) => {
      runtime.willChange(self);
      self.state = { ...self.state, trace: trace.state.map((element) => element.state) };
    },
    'Throwable fillInStackTrace()': (runtime, self) => {
      runtime.willChange(self);
      self.state = { ...self.state, trace: runtime.captureTrace() };
      return self;
    },
    'final void addSuppressed(Throwable exception)': (runtime, self, other: JavaThrowable | null) => {
      if (other === self) throw causedBy(self, illegalArgument(runtime, 'Self-suppression not permitted'));
      if (other === null) throw nullPointer(runtime, 'Cannot suppress a null exception.');
      runtime.willChange(self);
      self.state.suppressed.push(other);
    },
    'final Throwable[] getSuppressed()': (runtime, self) =>
      referenceArray(runtime, 'java.lang.Throwable', [...self.state.suppressed]),
  }),
);

export const stackTraceElementClass = langClass<TraceElement>(
  'public final class StackTraceElement implements Serializable',
  () => ({
    'String getClassName()': (runtime, self) => runtime.intern(self.state.className),
    'String getMethodName()': (runtime, self) => runtime.intern(self.state.method),
    'String getFileName()': (runtime, self) => runtime.intern(baseName(self.state.file)),
    'int getLineNumber()': (_runtime, self) => self.state.line,
    'String toString()': (runtime, self) => runtime.string(describeElement(self.state)),
    'int hashCode()': (_runtime, self) => stringHash(describeElement(self.state)),
    'boolean equals(Object other)': (_runtime, self, other: JavaObject<TraceElement> | null) =>
      other?.type === self.type && describeElement(other.state) === describeElement(self.state),
  }),
  (self) => ({ kind: 'text', text: describeElement(self.state) }),
);
