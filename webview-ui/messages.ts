// What the page and the extension say to each other. The extension keeps the state, because a page that is
// hidden is destroyed.
import type { Destination } from '../debug-adapter/custom-messages';
import type { PackageName } from '../simulator/packages';
import type { Finding } from '../simulator/report/finding';
import type { Verdict } from '../simulator/report/report';
import type { Fact } from '../simulator/view/package-views';
import type { LogPage, LogQuery } from '../simulator/view/queries';
import type { Snapshot } from '../simulator/view/snapshot';

export interface Outcome {
  readonly verdict: Verdict;
  readonly findings: readonly Finding[];
  readonly statistics: readonly Fact[];
}

export interface PanelState {
  /** `abandoned` is a session that was stopped before its run ended. */
  readonly phase: 'empty' | 'running' | 'paused' | 'finished' | 'abandoned';
  /** Differs from one debug session to the next. */
  readonly sessionId?: string;
  readonly canPause?: boolean;
  readonly snapshot?: Snapshot;
  /** The snapshot of the stop before, against which changes are marked. */
  readonly previous?: Snapshot;
  readonly outcome?: Outcome;
  /** The labels of the objects whose removal will stop the run. */
  readonly watchedLabels: readonly string[];
  /** Why the last request failed. */
  readonly problem?: string;
}

export type ExtensionMessage =
  | { readonly kind: 'state'; readonly state: PanelState }
  /** The page is absent while the run cannot be asked. */
  | { readonly kind: 'logPage'; readonly requestId: number; readonly page?: LogPage };

export type PageMessage =
  | { readonly kind: 'ready' | 'start' | 'pause' }
  | { readonly kind: 'chooseView'; readonly view: PackageName }
  | { readonly kind: 'chooseTask'; readonly taskId: number }
  | { readonly kind: 'readLog'; readonly requestId: number; readonly query: LogQuery }
  | { readonly kind: 'travel'; readonly destination: Destination }
  | { readonly kind: 'breakOnRemoval'; readonly label: string; readonly enabled: boolean }
  | { readonly kind: 'reveal'; readonly file: string; readonly line: number };
