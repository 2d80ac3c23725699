// A DAP thread is an activity of the kernel, under an id that is the same in every replay.
import type { Activity } from '../../simulator/kernel/core/activity';
import type { Simulation } from '../../simulator/simulation-contract';
import { activityWithId } from '../run/frame-address';

/** No activity has this id. It names whatever is running, which suits a client that knows of one thread only. */
const RUNNING_THREAD_ID = 1;
const FIRST_ACTIVITY_ID = 2;

export function threadIdOf(activity: Activity | undefined): number {
  return activity ? activity.id + FIRST_ACTIVITY_ID : RUNNING_THREAD_ID;
}

export function activityOfThread(simulation: Simulation, threadId = RUNNING_THREAD_ID): Activity | undefined {
  return activityWithId(simulation, threadId - FIRST_ACTIVITY_ID);
}
