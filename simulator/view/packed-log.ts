// The log in a form that is cheap to send. An archive crosses the editor's processes as one message, and most
// of a log is the same few lines again.
import type { LogEntry, LogKind } from '../kernel/core/log';

type Line = readonly [source: LogEntry['source'], kind: LogKind, taskId: number | null, text: string];

export interface PackedLog {
  /** The distinct lines. */
  readonly lines: readonly Line[];
  /** Three numbers for each entry: how far the position and the time have moved, and the index of its line. */
  readonly steps: readonly number[];
}

export function packLog(log: readonly LogEntry[]): PackedLog {
  const lines: Line[] = [];
  const steps: number[] = [];
  const indexOfLine = new Map<string, number>();
  let last = { position: 0, time: 0 };
  for (const entry of log) {
    const line: Line = [entry.source, entry.kind, entry.taskId ?? null, entry.text];
    const key = line.join(' ');
    const index = indexOfLine.get(key) ?? lines.push(line) - 1;
    indexOfLine.set(key, index);
    steps.push(entry.position - last.position, entry.time - last.time, index);
    last = entry;
  }
  return { lines, steps };
}

export function unpackLog({ lines, steps }: PackedLog): LogEntry[] {
  const log: LogEntry[] = [];
  let position = 0;
  let time = 0;
  for (let offset = 0; offset < steps.length; offset += 3) {
    position += steps[offset];
    time += steps[offset + 1];
    const [source, kind, taskId, text] = lines[steps[offset + 2]];
    log.push({ position, time, source, kind, taskId: taskId ?? undefined, text });
  }
  return log;
}
