// What the extension and the adapter say to each other beyond DAP. The adapter only relays the panel's
// queries: simulator/view answers them.
import type { Report } from '../simulator/report/report';
import type { PanelAnswer, PanelQuery } from '../simulator/view/queries';

export interface LaunchAttributes {
  /** A folder, or a source file in it. */
  readonly project: string;
  readonly params?: string;
  readonly seed?: number;
  readonly scenario?: string;
  readonly userOption?: string;
  readonly stopOnEntry?: boolean;
  readonly noDebug?: boolean;
}

export type Destination = { readonly position: number } | { readonly time: number };

export interface CustomRequests {
  /** `frameId` is the frame whose task the panel should follow; the top one if absent. */
  'osp2/panel': { arguments: { query: PanelQuery; frameId?: number }; body: PanelAnswer };
  /** Goes forwards or backwards, past every breakpoint, and sends `stopped`. */
  'osp2/travel': { arguments: Destination; body: undefined };
  /** Stops when the object with this label is next removed from its task. */
  'osp2/breakOnRemoval': { arguments: { label: string; enabled: boolean }; body: undefined };
}

export interface CustomEvents {
  /** Sent before `terminated`, also when the project does not compile. Paths are relative to `folder`. */
  'osp2/finished': {
    folder: string;
    report: Report;
    writtenFiles: Record<string, string>;
    /** The answer to an `archive` query at the end, as the adapter is about to exit. */
    finalState?: PanelAnswer;
  };
  /** The findings up to the present position. Sent at a stop whenever they differ from the last sent. */
  'osp2/findings': { folder: string; findings: Report['findings'] };
}
