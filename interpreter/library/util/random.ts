// Random and ThreadLocalRandom. Without a seed of their own they take one from the run's, so that it can be replayed.
import type { NativeFunction, NativeMembers, Runtime } from '../../execution/native';
import { JavaStop } from '../../execution/signals';
import type { JavaArray, JavaObject, Primitive } from '../../execution/values';
import type { ClassSymbol } from '../../types/model';
import { newStream } from '../stream/pipeline';
import { concurrentClass, membersForEach, synonyms, utilClass } from '../support/declare';
import { settle } from '../support/eventually';
import { illegalArgument, nonNull, refuse } from '../support/failures';
import { DOUBLE, INT, NUMERIC_KINDS, type NumericKind } from '../support/primitives';
import { Generator48, generatorFor } from '../support/random-generator';

function createSeedSource(runtime: Runtime): Generator48 {
  return generatorFor(runtime, 0x52616e64n);
}

function unseeded(runtime: Runtime): Generator48 {
  runtime.willChange();
  return new Generator48(runtime.singleton(createSeedSource).long());
}

export function newUnseededRandom(runtime: Runtime): JavaObject {
  return runtime.allocate('java.util.Random', unseeded(runtime));
}

function drawing<Parameters extends unknown[]>(
  draw: (generator: Generator48, runtime: Runtime, ...parameters: Parameters) => Primitive | void,
): NativeFunction<Generator48> {
  return (runtime, self, ...parameters: unknown[]) => {
    if (overridesNext(self.type))
      throw new JavaStop('unsupported', 'Overriding Random.next is not supported.');
    runtime.willChange(self);
    return draw(self.state, runtime, ...(parameters as Parameters));
  };
}

/** The JDK's methods all draw through it, and ours do not. */
function overridesNext(type: ClassSymbol): boolean {
  if (type.native || !type.superclass) return false;
  return (
    type.methodsNamed('next').some(({ parameters }) => parameters.length === 1) ||
    overridesNext(type.superclass.symbol)
  );
}

function checkBound(runtime: Runtime, kind: NumericKind, bound: Primitive): void {
  if (Number(bound) > 0 && bound !== Infinity) return;
  throw illegalArgument(runtime, `bound must be ${kind === DOUBLE ? 'finite and ' : ''}positive`);
}

function checkRange(runtime: Runtime, [origin, bound]: readonly Primitive[]): void {
  if (!(origin < bound)) throw illegalArgument(runtime, 'bound must be greater than origin');
}

function kindMembers(kind: NumericKind): NativeMembers<Generator48> {
  const { name, title } = kind;
  const range = `${name} origin, ${name} bound`;
  const draw = drawing((generator, runtime, ...limits: Primitive[]) => {
    if (limits.length === 0) return generator[name]();
    checkRange(runtime, limits);
    return generator.between(kind, limits[0], limits[1]);
  });
  return {
    ...synonyms([`${name} next${title}()`, `${name} next${title}(${range})`], draw),
    [`${name} next${title}(${name} bound)`]: drawing((generator, runtime, bound: Primitive) => {
      checkBound(runtime, kind, bound);
      return kind === INT ? generator.intBelow(Number(bound)) : generator.between(kind, 0, bound);
    }),
    ...synonyms<Generator48>(
      ['', 'long count', range, `long count, ${range}`].map(
        (parameters) => `${title}Stream ${name}s(${parameters})`,
      ),
      (runtime, self, ...limits: never[]) => {
        let remaining = limits.length % 2 === 1 ? Number(limits.shift()) : Infinity;
        if (remaining < 0) throw illegalArgument(runtime, 'size must be non-negative');
        if (limits.length > 0) checkRange(runtime, limits);
        const next = (): Primitive => draw(runtime, self, ...limits) as Primitive;
        return newStream(runtime, `${title}Stream`, {
          pull: () => settle(remaining-- > 0 ? next() : undefined),
        });
      },
    ),
  };
}

function createThreadLocal(runtime: Runtime): JavaObject {
  return runtime.allocate('java.util.concurrent.ThreadLocalRandom', unseeded(runtime));
}

export const randomClasses = [
  utilClass<Generator48>('public class Random implements Serializable', () => ({
    'Random()': (runtime, self) => void (self.state = unseeded(runtime)),
    ...synonyms<Generator48>(
      ['Random(long seed)', 'void setSeed(long seed)'],
      (runtime, self, seed: bigint) => {
        runtime.willChange(self);
        self.state = new Generator48(seed);
      },
    ),
    ...membersForEach(NUMERIC_KINDS, kindMembers),
    'boolean nextBoolean()': drawing((generator) => generator.bits(1) !== 0),
    'float nextFloat()': drawing((generator) => generator.bits(24) / 2 ** 24),
    'double nextGaussian()': drawing((generator) => generator.gaussian()),
    'void nextBytes(byte[] bytes)': drawing((generator, runtime, bytes: JavaArray<number> | null) => {
      const { state } = nonNull(runtime, bytes);
      runtime.willChange(bytes!);
      runtime.spend(state.length);
      let word = 0;
      for (const index of state.keys()) {
        word = index % 4 === 0 ? generator.int() : word >> 8;
        state[index] = (word << 24) >> 24;
      }
    }),
  })),
  concurrentClass('public class ThreadLocalRandom extends Random', () => ({
    'static ThreadLocalRandom current()': (runtime) => runtime.singleton(createThreadLocal),
    'void setSeed(long seed)': refuse,
  })),
];
