// Names a frame in a way that holds in every replay that stands at the same position.
import type { Activity } from '../../simulator/kernel/core/activity';
import type { Simulation } from '../../simulator/simulation-contract';
import { shownFrames, type ShownFrame } from './call-stack';
import type { Replay } from './replay';

export interface FrameAddress {
  /** That of the running activity if absent. */
  readonly activityId?: number;
  /** 0 is the top frame. */
  readonly depth: number;
}

export const TOP_FRAME: FrameAddress = { depth: 0 };

/** The running activity stands in for one that does not exist. */
export function activityWithId(simulation: Simulation, id: number | undefined): Activity | undefined {
  return simulation.activities().find((activity) => activity.id === id) ?? simulation.activity;
}

export function frameAt(replay: Replay, { activityId, depth }: FrameAddress): ShownFrame {
  return shownFrames(replay, activityWithId(replay.simulation, activityId))[depth];
}
