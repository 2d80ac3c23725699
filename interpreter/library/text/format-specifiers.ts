// Reads a format string, and refuses what java.util.Formatter refuses before it prints anything.
import type { Runtime } from '../../execution/native';
import type { JavaThrow } from '../../execution/signals';
import { utilClass } from '../support/declare';

export interface Specifier {
  readonly source: string;
  /** From zero, where the format names its argument. */
  readonly index: number | undefined;
  readonly flags: string;
  readonly width: number | undefined;
  readonly precision: number | undefined;
  /** In lower case. */
  readonly conversion: string;
  readonly isUpperCase: boolean;
}

const FORMAT_ERRORS = [
  'DuplicateFormatFlags',
  'FormatFlagsConversionMismatch',
  'IllegalFormatCodePoint',
  'IllegalFormatConversion',
  'IllegalFormatFlags',
  'IllegalFormatPrecision',
  'IllegalFormatWidth',
  'MissingFormatArgument',
  'MissingFormatWidth',
  'UnknownFormatConversion',
] as const;

export const formatExceptionClasses = [
  'IllegalFormatException extends IllegalArgumentException',
  ...FORMAT_ERRORS.map((name) => `${name}Exception extends IllegalFormatException`),
].map((header) => utilClass(`public class ${header}`));

export function formatError(
  runtime: Runtime,
  name: (typeof FORMAT_ERRORS)[number],
  message: string,
): JavaThrow {
  return runtime.exception(`java.util.${name}Exception`, message);
}

const FLAG_ORDER = '-#+ 0,(<';
const FORBIDDEN_FLAGS: Readonly<Record<string, string>> = {
  s: '#+ 0,(',
  b: '#+ 0,(',
  h: '#+ 0,(',
  c: '#+ 0,(',
  d: '#',
  o: ',',
  x: ',',
  e: ',',
  g: '#',
};

export function forbidFlags(runtime: Runtime, { flags, conversion }: Specifier, forbidden: string): void {
  const flag = [...forbidden].find((candidate) => flags.includes(candidate));
  if (flag !== undefined)
    throw formatError(
      runtime,
      'FormatFlagsConversionMismatch',
      `Conversion = ${conversion}, Flags = ${flag}`,
    );
}

function validate(runtime: Runtime, specifier: Specifier): void {
  const { source, flags, width, precision, conversion } = specifier;
  const has = (flag: string): boolean => flags.includes(flag);
  const badFlags = (): JavaThrow =>
    formatError(runtime, 'IllegalFormatFlags', `Flags = '${[...FLAG_ORDER].filter(has).join('')}'`);
  const repeated = /(.).*\1/.exec(flags);
  if (repeated) throw formatError(runtime, 'DuplicateFormatFlags', `Flags = '${repeated[1]}'`);
  if (precision !== undefined && 'cdoxn%'.includes(conversion))
    throw formatError(runtime, 'IllegalFormatPrecision', String(precision));
  if (width !== undefined && conversion === 'n')
    throw formatError(runtime, 'IllegalFormatWidth', String(width));
  if ((conversion === 'n' && flags) || (conversion === '%' && flags.replace('-', ''))) throw badFlags();
  const isNumeric = 'doxefga'.includes(conversion);
  if (width === undefined && (has('-') || (isNumeric && has('0'))))
    throw formatError(runtime, 'MissingFormatWidth', source);
  if (isNumeric && ((has('+') && has(' ')) || (has('-') && has('0')))) throw badFlags();
  forbidFlags(runtime, specifier, FORBIDDEN_FLAGS[conversion] ?? '');
  runtime.reserve((width ?? 0) + (isNumeric ? (precision ?? 0) : 0));
}

export function parseFormat(runtime: Runtime, format: string): (string | Specifier)[] {
  const pieces = format.matchAll(/[^%]+|%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([a-zA-Z%])|%(.?)/gs);
  return Array.from(pieces, ([source, index, flags, width, precision, letter, stray]) => {
    if (source[0] !== '%') return source;
    if (letter === undefined || !'sSbBhHcCdoxXeEfgGaAtTn%'.includes(letter))
      throw formatError(runtime, 'UnknownFormatConversion', `Conversion = '${letter ?? (stray || '%')}'`);
    const conversion = letter.toLowerCase();
    const specifier: Specifier = {
      source,
      index: index === undefined ? undefined : Number(index) - 1,
      flags,
      width: width === undefined ? undefined : Number(width),
      precision: precision === undefined ? undefined : Number(precision),
      conversion,
      isUpperCase: conversion !== letter,
    };
    validate(runtime, specifier);
    return specifier;
  });
}
