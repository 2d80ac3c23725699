// Places what the jar said: on the student's line where the trace has one, else on the method that it names.
import { posix } from 'node:path';
import type { Finding } from '../simulator/report/finding';
import type { CopiedSource } from './workspace';

type Place = Pick<Finding, 'file' | 'line' | 'method'>;

interface Remark {
  readonly message: string;
  /** The `at` lines, innermost first. */
  readonly frames: readonly string[];
}

/** A method that the jar may mean, without its `do_`. */
interface Mention {
  readonly owner: string | undefined;
  readonly name: string;
}

const FRAME_LINE = /^\s+(at \S+\(|\.\.\. \d+ more)/;
const LOCATED_FRAME = /at (?:\S*\/)?(?:([^\s(]+)\.)?[^\s.(]+\.([^\s.(]+)\(([^:)]+):(\d+)\)/;

/** Where there is a chain of causes, the last one's frames come first, as that is where it began. */
export function remarkOf(lines: readonly string[]): Remark {
  const message = lines.filter((line) => !FRAME_LINE.test(line) && line.trim() !== '');
  const lastCause = Math.max(
    lines.findLastIndex((line) => line.startsWith('Caused by:')),
    0,
  );
  const frames = [...lines.slice(lastCause), ...lines.slice(0, lastCause)].filter((line) =>
    FRAME_LINE.test(line),
  );
  return { message: message.map((line) => line.trim()).join('\n'), frames };
}

export function placeOf({ message, frames }: Remark, sources: readonly CopiedSource[]): Place {
  return placeInTrace(frames, sources) ?? placeOfNamedMethod(message, frames, sources) ?? {};
}

export function placeInTrace(frames: readonly string[], sources: readonly CopiedSource[]): Place | undefined {
  for (const frame of frames) {
    const [, packageName, method, fileName, line] = LOCATED_FRAME.exec(frame) ?? [];
    const source = sources.find(
      (each) => each.packageName === packageName && posix.basename(each.path) === fileName,
    );
    if (source)
      return { file: source.path, line: Number(line), method: method.replace(/^lambda\$(.+)\$\d+$/, '$1') };
  }
  return undefined;
}

function placeOfNamedMethod(
  message: string,
  frames: readonly string[],
  sources: readonly CopiedSource[],
): Place | undefined {
  for (const { owner, name } of mentionsIn(message, frames)) {
    const method = `do_${name}`;
    const declaration = new RegExp(
      `^[ \\t]*(?:static |synchronized |final )*public\\b[^=;(]*\\b${method}\\s*\\(`,
    );
    for (const source of sources) {
      if (owner !== undefined && posix.basename(source.path) !== `${owner}.java`) continue;
      const line = source.text.split('\n').findIndex((text) => declaration.test(text)) + 1;
      if (line > 0) return { file: source.path, line, method };
    }
  }
  return undefined;
}

/**
 * The surest first. The jar speaks of `do_kill`, or of its wrapper `kill()`, and a wrapper's frame may have kept its
 * name. Failing those, "Killed task" from within IflTaskCB names TaskCB.do_kill.
 */
function mentionsIn(message: string, frames: readonly string[]): Mention[] {
  const trace = frames.join('\n');
  const matches = [
    ...message.matchAll(/(?:\b(?<owner>[A-Z]\w*)\.)?\bdo_(?<name>\w+)/g),
    ...message.matchAll(/(?:\b(?<owner>[A-Z]\w*)\.)?\b(?<name>\w+)\(/g),
    ...trace.matchAll(/\.(?<name>\w+)\(Ifl(?<owner>\w+)\.java/g),
  ];
  const named = matches.flatMap(({ groups }) => (groups ? { owner: groups.owner, name: groups.name } : []));
  const owner = /\(Ifl(\w+)\.java/.exec(trace)?.[1];
  if (owner === undefined) return named;
  const verbs = [...message.toLowerCase().matchAll(/\b(\w+)ed\b/g)].flatMap(([, stem]) => [stem, `${stem}e`]);
  return [...named, ...verbs.map((name) => ({ owner, name }))];
}
