// Reads a command's words, and refuses those that make no sense.
import { parseArgs, type ParseArgsConfig } from 'node:util';

export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<Known extends Options> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

export const TEXT = { type: 'string' } as const;
export const SWITCH = { type: 'boolean' } as const;
export const MAX_SEED_COUNT = 100_000;
export const MAX_TIMEOUT_SECONDS = 86_400;

export function parseWords<const Known extends Options>(words: string[], options: Known): Parsed<Known> {
  try {
    const parsed = parseArgs({ args: words, options, allowPositionals: true });
    // An unset shell variable would otherwise stand for the working folder.
    if (parsed.positionals.includes('')) throw new Error('An argument is empty.');
    const [emptyFlag] =
      Object.entries(parsed.values).find(([flag, value]) => value === '' && flag !== 'user-option') ?? [];
    if (emptyFlag) throw new Error(`--${emptyFlag} is empty.`);
    return parsed;
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    throw new UsageError(message.replace(/ To specify a positional.*/s, ''), { cause: error });
  }
}

export function wholeNumber(
  flag: string,
  text: string | undefined,
  minimum: number,
  maximum: number,
): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= minimum && Number(text) <= maximum) return Number(text);
  throw new UsageError(`--${flag} must be a whole number from ${minimum} to ${maximum}, but is "${text}".`);
}

/** Which of some flags that exclude one another was given, if any. */
export function oneOf<Flag extends string>(
  values: Partial<Record<NoInfer<Flag>, unknown>>,
  flags: readonly Flag[],
): Flag | undefined {
  const given = flags.filter((flag) => values[flag] !== undefined);
  if (given.length > 1) throw new UsageError(`--${given[0]} and --${given[1]} cannot be used together.`);
  return given.at(0);
}
