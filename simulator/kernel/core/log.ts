export type LogKind =
  'task' | 'thread' | 'memory' | 'device' | 'file' | 'port' | 'resource' | 'student' | 'finding' | 'snapshot';

export interface LogEntry {
  /** Running to this position arrives at the entry. */
  readonly position: number;
  readonly time: number;
  /** `Sim` is the kernel, `Mod` a built-in module, and `My` the student's `MyOut`. */
  readonly source: 'Sim' | 'Mod' | 'My';
  readonly kind: LogKind;
  readonly taskId: number | undefined;
  readonly text: string;
}

/** The entry as it stands in a log file. */
export function formatLogEntry({ source, time, kind, text }: LogEntry): string {
  return `${source}: ${time} [${kind}] ${text.replaceAll('\n', '\n\t')}\n`;
}
