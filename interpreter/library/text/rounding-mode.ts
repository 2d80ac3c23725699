// java.math.RoundingMode, and what each mode does with the digits that are dropped.
import type { Runtime } from '../../execution/native';
import type { JavaEnum, JavaString } from '../../execution/values';
import { classesOf, membersForEach } from '../support/declare';
import { illegalArgument } from '../support/failures';
import { referenceArray } from '../support/java-arrays';

/** In the order of their ordinals. */
const MODES = ['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN', 'UNNECESSARY'] as const;

export type Mode = (typeof MODES)[number];

/** What a rounding has before it, when the dropped digits are not all zero. */
interface Remainder {
  readonly isNegative: boolean;
  readonly isKeptOdd: boolean;
  /** Below, at or above zero, as the dropped digits are below, at or above one half. */
  readonly excess: number;
}

export function roundsAwayFromZero(runtime: Runtime, mode: Mode, remainder: Remainder): boolean {
  const { isNegative, isKeptOdd, excess } = remainder;
  if (mode === 'UNNECESSARY')
    throw runtime.exception(
      'java.lang.ArithmeticException',
      'Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY',
    );
  return {
    UP: true,
    DOWN: false,
    CEILING: !isNegative,
    FLOOR: isNegative,
    HALF_UP: excess >= 0,
    HALF_DOWN: excess > 0,
    HALF_EVEN: excess > 0 || (excess === 0 && isKeptOdd),
  }[mode];
}

function createConstants(runtime: Runtime): JavaEnum[] {
  return MODES.map((name, ordinal) => runtime.allocate('java.math.RoundingMode', { name, ordinal }));
}

export function modeConstant(runtime: Runtime, mode: Mode): JavaEnum {
  return runtime.singleton(createConstants)[MODES.indexOf(mode)];
}

export const roundingMode = classesOf('java.math')('public enum RoundingMode', () => ({
  ...membersForEach(MODES, (mode) => ({
    [`static final RoundingMode ${mode}`]: { get: (runtime) => modeConstant(runtime, mode) },
  })),
  'static RoundingMode[] values()': (runtime) =>
    referenceArray(runtime, 'java.math.RoundingMode', [...runtime.singleton(createConstants)]),
  'static RoundingMode valueOf(String name)': (runtime, _self, name: JavaString) => {
    const mode = MODES.find((each) => each === name.state);
    if (!mode) throw illegalArgument(runtime, `No enum constant java.math.RoundingMode.${name.state}`);
    return modeConstant(runtime, mode);
  },
}));
