// Where the run stands: its threads, their stacks, the reason for a stop, and the panel's view of it.
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Activity } from '../../simulator/kernel/core/activity';
import { answerQuery } from '../../simulator/view/answer-query';
import type { CustomRequests } from '../custom-messages';
import type { Adapter, Handlers } from '../protocol/adapter';
import { exceptionInfoOf } from '../protocol/stop-description';
import { activityOfThread, threadIdOf } from '../protocol/thread-ids';
import { Refusal } from '../refusal';
import { shownFrames, type ShownFrame } from '../run/call-stack';
import { frameAt, type FrameAddress } from '../run/frame-address';

export const STACK_REQUESTS = {
  threads(adapter): DebugProtocol.ThreadsResponse['body'] {
    const simulation = adapter.launched?.timeline.simulation;
    const running = simulation?.activity;
    const others =
      simulation?.activities().filter((activity) => activity !== running && activity.calls.length > 0) ?? [];
    return {
      threads: [running, ...others].map((activity) => ({
        id: threadIdOf(activity),
        name: threadName(activity),
      })),
    };
  },

  stackTrace(adapter, { threadId, startFrame = 0, levels }: DebugProtocol.StackTraceArguments) {
    const { present, simulation } = adapter.debuggee.timeline;
    const activity = activityOfThread(simulation, threadId);
    const frames = shownFrames(present, activity);
    const stackFrames = frames
      .slice(startFrame, levels ? startFrame + levels : undefined)
      .map((frame, index) =>
        describe(adapter, frame, { activityId: activity?.id, depth: startFrame + index }),
      );
    return { stackFrames, totalFrames: frames.length };
  },

  exceptionInfo(adapter) {
    const information = exceptionInfoOf(adapter.debuggee.timeline.present);
    if (!information) throw new Refusal('The run has not stopped on a finding or an exception.');
    return information;
  },

  'osp2/panel'(adapter, { query, frameId }: CustomRequests['osp2/panel']['arguments']) {
    const { present, simulation, history } = adapter.debuggee.timeline;
    // The panel's request can cross a move, and is then about the new top frame.
    const address = adapter.frames.find(frameId);
    const answer =
      query && answerQuery(simulation, history, query, address && frameAt(present, address).entry);
    if (!answer) throw new Refusal('The panel needs a query of kind snapshot, log or archive.');
    return answer;
  },
} satisfies Handlers;

function threadName(activity: Activity | undefined): string {
  if (!activity) return 'Kernel';
  const { name, thread, isBlocked } = activity;
  return `${thread ? `${thread.label}: ` : ''}${name}${isBlocked ? ' (blocked)' : ''}`;
}

function describe(
  adapter: Adapter,
  { name, place, start }: ShownFrame,
  address: FrameAddress,
): DebugProtocol.StackFrame {
  const common = { id: adapter.frames.add(address), name, canRestart: start !== undefined };
  // Under any other hint, VS Code writes "Unknown Source" beside a frame of the kernel's.
  if (!place) return { ...common, line: 0, column: 0, presentationHint: 'label' };
  return { ...common, ...adapter.client.placeOf(adapter.debuggee.launch.folder, place) };
}
