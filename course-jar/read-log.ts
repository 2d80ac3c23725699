// Reads the jar's log as a stream, and keeps its marked entries and its last snapshot.
//
// An entry starts at the margin, as in `Sim: 120 <<Error!>> [Tasks.TaskCB]`, and its text and trace follow.
// Other marks, such as the one on a request that has waited long, are not findings.
import { createReadStream, existsSync } from 'node:fs';

export interface MarkedEntry {
  readonly mark: 'Error' | 'Warning' | 'Assertion';
  /** The student's own call of MyOut. */
  readonly isOwn: boolean;
  readonly time: number;
  readonly logLine: number;
  /** The message, and then the stack trace. */
  readonly lines: string[];
}

export interface JarLog {
  readonly entries: readonly MarkedEntry[];
  readonly lastSnapshot: readonly string[];
  /** The jar now and then prints no verdict, and then only its log shows that it got to the end. */
  readonly hasEnded: boolean;
}

const ENTRY_START = /^(?:(?:Sim|Mod|My): *\d+ |\d+ <<)/;
const MARKED_START = /^(?:(Sim|Mod|My): *)?(\d+) <<(Error|Warning|Assertion)[^>]*>> *(?:\[[\w.$]*\])?(.*)/;
const MAX_WARNINGS = 2000;
const MAX_ENTRY_LINES = 200;
const MAX_SNAPSHOT_LINES = 50_000;
const MAX_LINE_LENGTH = 2000;

export async function readLog(path: string, signal: AbortSignal | undefined): Promise<JarLog> {
  const entries: MarkedEntry[] = [];
  let lastSnapshot: string[] = [];
  let open: { readonly lines: string[]; readonly limit: number } | undefined;
  let logLine = 0;
  let hasEnded = false;

  await forEachLine(path, signal, (line) => {
    logLine++;
    hasEnded ||= line.startsWith('\tSimulation End Time');
    if (ENTRY_START.test(line)) {
      open = undefined;
      const [, source, time, word, rest] = MARKED_START.exec(line) ?? [];
      const mark = (['Error', 'Warning', 'Assertion'] as const).find((known) => known === word);
      if (!mark || entries.length >= (mark === 'Warning' ? MAX_WARNINGS : 2 * MAX_WARNINGS)) return;
      open = { lines: [rest], limit: MAX_ENTRY_LINES };
      entries.push({ mark, isOwn: source === 'My', time: Number(time), logLine, lines: open.lines });
    } else if (line.startsWith('[Snapshot at')) {
      lastSnapshot = [line];
      open = { lines: lastSnapshot, limit: MAX_SNAPSHOT_LINES };
    } else if (open && open.lines.length < open.limit) open.lines.push(line);
  });
  return { entries, lastSnapshot, hasEnded };
}

/** Unlike readline, this holds only the start of a line that never ends. */
async function forEachLine(
  path: string,
  signal: AbortSignal | undefined,
  visit: (line: string) => void,
): Promise<void> {
  if (!existsSync(path)) return;
  let unfinished = '';
  for await (const chunk of createReadStream(path, { encoding: 'utf8' })) {
    signal?.throwIfAborted();
    const lines = `${unfinished}${chunk}`.split(/\r?\n/);
    unfinished = lines.pop()?.slice(0, MAX_LINE_LENGTH) ?? '';
    for (const line of lines) visit(line.slice(0, MAX_LINE_LENGTH));
  }
  if (unfinished !== '') visit(unfinished);
}
