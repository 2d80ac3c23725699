// A run at one position, as the panel draws it.
import type { ChecklistItem } from '../kernel/core/activity';
import type { PackageName } from '../packages';
import type { Finding } from '../report/finding';
import type { PackageViews } from './package-views';

export interface Checklist {
  /** The method, such as `do_kill`. */
  readonly method: string;
  readonly taskId?: number;
  readonly items: readonly ChecklistItem[];
}

export interface TimelineEvent {
  readonly time: number;
  readonly position: number;
  readonly text: string;
}

export interface Lifetime {
  readonly taskId: number;
  readonly start: TimelineEvent;
  /** Absent if the task is alive at the furthest position reached. */
  readonly end?: TimelineEvent;
  /** The births and deaths of its threads. */
  readonly events: readonly TimelineEvent[];
}

/** It reaches to the furthest position seen, which after going back lies in the future. */
export interface Timeline {
  readonly furthestTime: number;
  readonly lifetimes: readonly Lifetime[];
  readonly findings: readonly Finding[];
}

export interface Snapshot {
  readonly kind: 'snapshot';
  readonly position: number;
  readonly time: number;
  readonly seed: number;
  readonly scenario?: string;
  /** The packages that the student wrote. */
  readonly packages: readonly PackageName[];
  /** Where the run stands, such as `in do_kill`. */
  readonly place: string;
  readonly view: PackageName;
  readonly taskId?: number;
  readonly checklist?: Checklist;
  /** Those found up to this position. */
  readonly findings: readonly Finding[];
  readonly timeline: Timeline;
  /** Only `view`, except in an archive. */
  readonly views: Partial<PackageViews>;
}
