// System. Its properties are fixed and its environment is empty, so that a run is the same everywhere.
import type { Runtime } from '../../execution/native';
import { JavaStop } from '../../execution/signals';
import { sourceName } from '../../execution/type-names';
import { isInstanceOf, isSubtype } from '../../execution/type-tests';
import { JavaArray, type JavaObject, type JavaString, type Reference } from '../../execution/values';
import { standardStream } from '../io/print-stream';
import { langClass } from '../support/declare';
import { badArrayIndex, badArrayStore, nullPointer } from '../support/failures';
import { elementName } from '../support/java-arrays';

const PROPERTIES: ReadonlyMap<string, string> = new Map([
  ['line.separator', '\n'],
  ['file.separator', '/'],
  ['path.separator', ':'],
  ['file.encoding', 'UTF-8'],
  ['java.version', '17'],
  ['os.name', 'Linux'],
  ['user.dir', '.'],
  ['user.home', '.'],
  ['user.name', 'student'],
]);

/** The simulated clock, in milliseconds. */
export function now(runtime: Runtime): bigint {
  return BigInt(Math.floor(runtime.environment.currentTimeMillis()));
}

function getProperty(
  runtime: Runtime,
  _self: unknown,
  key: JavaString,
  fallback: Reference = null,
): Reference {
  const value = PROPERTIES.get(key.state);
  return value === undefined ? fallback : runtime.intern(value);
}

function copyableArray(runtime: Runtime, object: JavaObject, role: string): JavaArray {
  if (object instanceof JavaArray) return object;
  const message = `arraycopy: ${role} type ${object.type.binaryName} is not an array`;
  throw badArrayStore(runtime, message);
}

function boundsProblem(
  source: JavaArray,
  from: number,
  target: JavaArray,
  to: number,
  length: number,
): string {
  const within = (array: JavaArray): string =>
    `out of bounds for ${elementName(array)}[${array.state.length}]`;
  if (from < 0) return `source index ${from} ${within(source)}`;
  if (to < 0) return `destination index ${to} ${within(target)}`;
  if (length < 0) return `length ${length} is negative`;
  if (from + length > source.state.length) return `last source index ${from + length} ${within(source)}`;
  if (to + length > target.state.length) return `last destination index ${to + length} ${within(target)}`;
  return '';
}

function arraycopy(
  runtime: Runtime,
  _self: unknown,
  sourceObject: Reference,
  from: number,
  targetObject: Reference,
  to: number,
  length: number,
): void {
  if (sourceObject === null || targetObject === null) throw nullPointer(runtime);
  const source = copyableArray(runtime, sourceObject, 'source');
  const target = copyableArray(runtime, targetObject, 'destination');
  if (elementName(source) !== elementName(target)) {
    const message = `arraycopy: type mismatch: can not copy ${elementName(source)}[] into ${elementName(target)}[]`;
    throw badArrayStore(runtime, message);
  }
  const problem = boundsProblem(source, from, target, to, length);
  if (problem) throw badArrayIndex(runtime, `arraycopy: ${problem}`);
  runtime.willChange(target);
  runtime.spend(length >> 4);
  const alwaysFits = isSubtype(source.elementType, target.elementType);
  source.state.slice(from, from + length).forEach((element, offset) => {
    if (!alwaysFits && element !== null && !isInstanceOf(element as JavaObject, target.elementType)) {
      const [had, wanted] = [sourceName(source.elementType), sourceName(target.elementType)];
      const message = isSubtype(target.elementType, source.elementType)
        ? `element type mismatch: can not cast one of the elements of ${had}[] to the type of the destination array, ${wanted}`
        : `type mismatch: can not copy ${had}[] into ${wanted}[]`;
      throw badArrayStore(runtime, `arraycopy: ${message}`);
    }
    target.state[to + offset] = element;
  });
}

export const systemClass = langClass('public final class System', () => ({
  'static final PrintStream out': { get: (runtime) => standardStream(runtime, 'stdout') },
  'static final PrintStream err': { get: (runtime) => standardStream(runtime, 'stderr') },
  'static long currentTimeMillis()': now,
  'static long nanoTime()': (runtime) => now(runtime) * 1_000_000n,
  'static void arraycopy(Object source, int from, Object target, int to, int length)': arraycopy,
  'static int identityHashCode(Object object)': (runtime, _self, object: Reference) =>
    object === null ? 0 : runtime.identityHash(object),
  'static String lineSeparator()': (runtime) => runtime.intern('\n'),
  'static String getProperty(String key)': getProperty,
  'static String getProperty(String key, String fallback)': getProperty,
  'static String getenv(String name)': () => null,
  'static void gc()': () => undefined,
  'static void exit(int status)': (runtime, _self, status: number) => {
    runtime.willChange();
    throw new JavaStop('exit', `System.exit(${status}) was called.`);
  },
}));
