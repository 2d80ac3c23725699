// The command that reproduces a finding, quoted so that it can be pasted into the user's shell.
import { UNPRINTABLE } from '../../simulator/formats/printable';
import type { Finding } from '../../simulator/report/finding';

/** What the user typed, as far as it decides a run. */
export interface Invocation {
  readonly path: string;
  readonly params?: string;
  readonly userOption?: string;
  /** Present for the course engine. */
  readonly course?: { readonly jar?: string; readonly jdk?: string };
}

export function reproductionOf(
  { scenario, seed }: Pick<Finding, 'scenario' | 'seed'>,
  invocation: Invocation,
): string {
  const { path, params, userOption, course } = invocation;
  const options = {
    scenario,
    // A scenario is nearly always run on the default seed, which need not be spelt out.
    seed: scenario !== undefined && seed === 1 ? undefined : seed?.toString(),
    params,
    'user-option': userOption,
    engine: course && 'course',
    jar: course?.jar,
    jdk: course?.jdk,
  };
  const words = Object.entries(options).flatMap(([flag, value]) => {
    if (value === undefined) return [];
    return value.startsWith('-') ? [`--${flag}=${value}`] : [`--${flag}`, value];
  });
  return commandLine('run', path, words);
}

export function commandLine(command: string, path: string, words: readonly string[] = []): string {
  const quote = process.platform === 'win32' ? quoteForWindows : quoteForPosix;
  return ['osp2', command, path.startsWith('-') ? `./${path}` : path, ...words].map(quote).join(' ');
}

function quoteForPosix(word: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)) return word;
  const asBytes = (character: string): string =>
    `'$'${Buffer.from(character).toString('hex').replace(/../g, '\\x$&')}''`;
  return `'${word
    .replaceAll("'", "'\\''")
    .replace(UNPRINTABLE, asBytes)
    .replace(/[\t\n]/g, asBytes)}'`;
}

/** Double quotes suit both cmd and PowerShell. Where they would expand something, PowerShell's own are used. */
export function quoteForWindows(word: string): string {
  if (/^[\w+=:./\\-]+$/.test(word)) return word;
  if (/[$`"%!\u201c\u201d\u201e]|\\$/.test(word))
    return `'${word.replace(/['\u2018\u2019\u201a\u201b]/g, '$&$&')}'`;
  return `"${word}"`;
}
