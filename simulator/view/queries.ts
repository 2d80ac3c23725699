// What the panel can ask about a run. Queries and answers are plain JSON.
import type { LogEntry, LogKind } from '../kernel/core/log';
import type { PackageName } from '../packages';
import type { PackedLog } from './packed-log';
import type { Snapshot } from './snapshot';

export interface SnapshotQuery {
  readonly kind: 'snapshot';
  /** The one view to build. That of the student's package if absent. */
  readonly view?: PackageName;
  /** The task to show. That of the focused frame if absent. */
  readonly taskId?: number;
}

export interface LogFilter {
  readonly taskId?: number;
  readonly kind?: LogKind;
  /** Matched anywhere in an entry, in either case. */
  readonly text?: string;
}

export interface LogQuery {
  readonly kind: 'log';
  readonly filter: LogFilter;
  /** Among the entries that pass the filter. If absent, the page is centred on the present. */
  readonly start?: number;
  readonly count: number;
}

/** Every view and the log at once. It is the `finalState` of a run, which outlives the simulation. */
export interface ArchiveQuery {
  readonly kind: 'archive';
}

export type PanelQuery = SnapshotQuery | LogQuery | ArchiveQuery;

export interface LogPage {
  readonly kind: 'log';
  /** How many entries pass the filter, and how many of those lie in the past. */
  readonly total: number;
  readonly pastCount: number;
  readonly start: number;
  readonly entries: readonly LogEntry[];
}

export interface Archive {
  readonly kind: 'archive';
  readonly snapshot: Snapshot;
  readonly log: PackedLog;
}

export type PanelAnswer = Snapshot | LogPage | Archive;
