import type { Snapshot } from '../../simulator/view/snapshot';

export interface ViewProps<View> {
  readonly view: View;
  /** The same view at the stop before, if it was showing then. */
  readonly previous: View | undefined;
  readonly snapshot: Snapshot;
}
