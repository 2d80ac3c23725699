// One page of the filtered log. The extension also calls this, on the archive of a run that has ended.
import type { LogEntry } from '../kernel/core/log';
import { countWhile } from './count-while';
import type { LogFilter, LogPage, LogQuery } from './queries';

export function pageOfLog(log: readonly LogEntry[], present: number, query: LogQuery): LogPage {
  const matches = filterLog(log, query.filter);
  const pastCount = countWhile(matches, (entry) => entry.position <= present);
  const wanted = query.start ?? pastCount - Math.ceil(query.count / 2);
  const start = Math.max(0, Math.min(wanted, matches.length - query.count));
  const entries = matches.slice(start, start + query.count);
  return { kind: 'log', total: matches.length, pastCount, start, entries };
}

function filterLog(log: readonly LogEntry[], { taskId, kind, text }: LogFilter): readonly LogEntry[] {
  if (taskId === undefined && kind === undefined && !text) return log;
  const lowerCaseText = text?.toLowerCase();
  return log.filter(
    (entry) =>
      (taskId === undefined || entry.taskId === taskId) &&
      (kind === undefined || entry.kind === kind) &&
      (!lowerCaseText || entry.text.toLowerCase().includes(lowerCaseText)),
  );
}
