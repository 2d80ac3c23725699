// String.format and printf, in the English locale.
import type { NativeMembers, Runtime } from '../../execution/native';
import { JavaStop, type JavaThrow, type Routine } from '../../execution/signals';
import { runtimeName } from '../../execution/type-names';
import type { JavaArray, JavaObject, JavaString, Reference } from '../../execution/values';
import { textOf } from '../lang/object-protocol';
import { boxedPrimitive } from '../lang/value-semantics';
import { hashCodeOf } from '../support/equality';
import { settle, type Eventually } from '../support/eventually';
import { nonNull } from '../support/failures';
import { STEPS_PER_FLOATING_TEXT } from './decimal-digits';
import { formatFloating, formatInteger } from './format-numbers';
import { formatError, parseFormat, type Specifier } from './format-specifiers';

type Values = JavaArray<Reference> | null;

const STEPS_PER_PIECE = 20;
const INTEGER_BITS: Readonly<Record<string, number>> = { byte: 8, short: 16, int: 32, long: 64 };

function* convert(runtime: Runtime, specifier: Specifier, value: JavaObject): Routine<string> {
  const { conversion, precision } = specifier;
  const primitive = boxedPrimitive(value) ?? '';
  const mismatch = (): JavaThrow =>
    formatError(runtime, 'IllegalFormatConversion', `${conversion} != ${runtimeName(runtime.typeOf(value))}`);
  switch (conversion) {
    case 's':
      return (yield* textOf(runtime, value)).slice(0, precision);
    case 'b':
      return String(primitive !== 'boolean' || value.state).slice(0, precision);
    case 'h':
      return ((yield* settle(hashCodeOf(runtime, value))) >>> 0).toString(16).slice(0, precision);
    case 'c': {
      if (!['char', 'byte', 'short', 'int'].includes(primitive)) throw mismatch();
      const code = (value.state as number) >>> 0;
      if (code <= 0x10ffff) return String.fromCodePoint(code);
      throw formatError(runtime, 'IllegalFormatCodePoint', `Code point = 0x${code.toString(16)}`);
    }
    case 'd':
    case 'o':
    case 'x':
      if (!(primitive in INTEGER_BITS)) throw mismatch();
      return formatInteger(
        runtime,
        specifier,
        BigInt(value.state as number | bigint),
        INTEGER_BITS[primitive],
      );
    case 'e':
    case 'f':
    case 'g':
      if (primitive !== 'double' && primitive !== 'float') throw mismatch();
      runtime.spend(STEPS_PER_FLOATING_TEXT);
      return formatFloating(specifier, value.state as number);
    default:
      throw new JavaStop('unsupported', `The format ${specifier.source} is not supported.`);
  }
}

function justify({ flags, width = 0, isUpperCase }: Specifier, text: string): string {
  const cased = isUpperCase ? text.toUpperCase() : text;
  return flags.includes('-') ? cased.padEnd(width) : cased.padStart(width);
}

/** Hands over each piece as it is made, so that a stream has printed what came before a failure. */
export function* formatInPieces(
  runtime: Runtime,
  format: JavaString | null,
  values: Values,
  emit: (piece: string) => Eventually<unknown>,
): Routine<void> {
  let nextIndex = 0;
  let index = -1;
  function* fillIn(specifier: Specifier): Routine<string> {
    const { conversion, flags, precision, source } = specifier;
    if (conversion === 'n') return '\n';
    if (conversion === '%') return '%';
    if (!flags.includes('<')) index = specifier.index ?? nextIndex++;
    const value = values === null ? null : values.state[index];
    if (value === undefined)
      throw formatError(runtime, 'MissingFormatArgument', `Format specifier '${source}'`);
    if (value === null) return (conversion === 'b' ? 'false' : 'null').slice(0, precision);
    return yield* convert(runtime, specifier, value);
  }
  for (const piece of parseFormat(runtime, nonNull(runtime, format).state)) {
    runtime.spend(STEPS_PER_PIECE);
    yield* settle(emit(typeof piece === 'string' ? piece : justify(piece, yield* fillIn(piece))));
  }
}

export function* formatText(
  runtime: Runtime,
  format: JavaString | null,
  values: Values,
): Routine<JavaString> {
  let text = '';
  yield* formatInPieces(runtime, format, values, (piece) => {
    runtime.reserve(piece.length, text.length + piece.length);
    text += piece;
  });
  return runtime.string(text);
}

/** A method that takes a format, with and without a locale. `head` is its signature up to the parameters. */
export function formatOverloads<State>(
  head: string,
  format: (
    runtime: Runtime,
    self: JavaObject<State>,
    format: JavaString | null,
    values: Values,
  ) => Routine<Reference>,
): NativeMembers<State> {
  return {
    [`${head}(String format, Object... values)`]: format,
    [`${head}(Locale locale, String format, Object... values)`]: (runtime, self, _locale, text, values) =>
      format(runtime, self, text, values),
  };
}
