// The 48-bit generator that the documentation of java.util.Random specifies.
import type { Runtime } from '../../execution/native';
import type { Primitive } from '../../execution/values';
import { DOUBLE, INT, type NumericKind } from './primitives';

const MULTIPLIER = 0x5deece66dn;

export class Generator48 {
  private seed: bigint;
  private spareGaussian: number | undefined;

  constructor(seed: bigint) {
    this.seed = BigInt.asUintN(48, seed ^ MULTIPLIER);
  }

  bits(count: number): number {
    this.seed = BigInt.asUintN(48, this.seed * MULTIPLIER + 11n);
    return (Number(this.seed >> 16n) >>> (32 - count)) | 0;
  }

  int(): number {
    return this.bits(32);
  }

  long(): bigint {
    return BigInt.asIntN(64, (BigInt(this.int()) << 32n) + BigInt(this.int()));
  }

  double(): number {
    return (this.bits(26) * 2 ** 27 + this.bits(27)) / 2 ** 53;
  }

  intBelow(bound: number): number {
    if ((bound & -bound) === bound) return Math.floor((bound * this.bits(31)) / 2 ** 31);
    for (;;) {
      const draw = this.bits(31);
      if (draw - (draw % bound) + bound <= 2 ** 31) return draw % bound;
    }
  }

  /** The newer bounded methods, which draw differently from `nextInt(bound)`. */
  between(kind: NumericKind, origin: Primitive, bound: Primitive): Primitive {
    if (kind === DOUBLE) return this.double() * (Number(bound) - Number(origin)) + Number(origin);
    const width = kind === INT ? 32 : 64;
    const [low, span, half] = [BigInt(origin), BigInt(bound) - BigInt(origin), 2n ** BigInt(width - 1)];
    for (;;) {
      const draw = BigInt(this[kind.name]());
      if ((span & (span - 1n)) === 0n) return kind.convert(low + (draw & (span - 1n)));
      const unsigned = BigInt.asUintN(width, draw) >> 1n;
      if (span > half && draw >= low && draw < low + span) return kind.convert(draw);
      if (span < half && unsigned - (unsigned % span) + span <= half)
        return kind.convert(low + (unsigned % span));
    }
  }

  gaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const [first, second] = [2 * this.double() - 1, 2 * this.double() - 1];
      const square = first * first + second * second;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = second * scale;
      return first * scale;
    }
  }
}

/** Follows from the run's seed. Each `purpose` has a sequence of its own. */
export function generatorFor(runtime: Runtime, purpose: bigint): Generator48 {
  return new Generator48(BigInt(Math.trunc(runtime.environment.seed)) * 0x9e3779b97f4a7c15n + purpose);
}
