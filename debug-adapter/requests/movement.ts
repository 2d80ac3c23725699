// Moving through the run, in both directions.
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Destination } from '../custom-messages';
import type { Adapter, Handlers } from '../protocol/adapter';
import { activityOfThread, threadIdOf } from '../protocol/thread-ids';
import { Refusal } from '../refusal';
import { frameAt } from '../run/frame-address';
import type { Move } from '../run/pilot';
import type { StepKind } from '../run/step-goals';

interface OnThread {
  readonly threadId?: number;
}

export const MOVEMENT_REQUESTS = {
  continue(adapter) {
    moveFromStop(adapter, (pilot, signal) => pilot.resume(signal));
    return { allThreadsContinued: true };
  },
  next: stepHandler('over'),
  stepIn: stepHandler('in'),
  stepOut: stepHandler('out'),
  pause: (adapter) => adapter.debuggee.pause(),

  reverseContinue: (adapter) => moveFromStop(adapter, (pilot, signal) => pilot.reverse(signal)),

  stepBack(adapter, { threadId }: OnThread) {
    const activity = activityOfThread(adapter.debuggee.timeline.simulation, threadId);
    moveFromStop(adapter, (pilot, signal) => pilot.stepBack(activity, signal));
  },

  restartFrame(adapter, { frameId }: DebugProtocol.RestartFrameArguments) {
    const { start } = frameAt(adapter.debuggee.timeline.present, adapter.addressOf(frameId));
    if (start === undefined) throw new Refusal('This frame is not a call, so it has no start to go back to.');
    moveFromStop(adapter, (pilot, signal) => pilot.travel({ position: start }, 'restart', signal));
  },

  async 'osp2/travel'(adapter, destination: Destination) {
    const goal = 'time' in destination ? destination.time : destination.position;
    if (!Number.isSafeInteger(goal) || goal < 0)
      throw new Refusal('Travel needs a position or a time: a whole number from 0 up.');
    const { debuggee } = adapter;
    await debuggee.abandonMove();
    // The client has not asked for a move that it knows of, and would go on showing the old stop.
    adapter.client.send('continued', {
      threadId: threadIdOf(debuggee.timeline.simulation.activity),
      allThreadsContinued: true,
    });
    adapter.move((pilot, signal) => pilot.travel(destination, 'goto', signal));
  },
} satisfies Handlers;

function stepHandler(kind: StepKind): (adapter: Adapter, parameters: OnThread) => void {
  return (adapter, { threadId }) => {
    const activity = activityOfThread(adapter.debuggee.timeline.simulation, threadId);
    moveFromStop(adapter, (pilot, signal) => pilot.step(kind, activity, signal));
  };
}

function moveFromStop(adapter: Adapter, move: Move): void {
  adapter.debuggee.requireStop();
  adapter.move(move);
}
