// What the panel knows of one debug session. It overhears the session's messages, asks for a snapshot at
// each stop, and answers from the run's archive once the adapter has gone.
import type * as vscode from 'vscode';
import type { CustomEvents, CustomRequests, Destination } from '../../debug-adapter/custom-messages';
import type { LogEntry } from '../../simulator/kernel/core/log';
import { pageOfLog } from '../../simulator/view/log-page';
import { unpackLog } from '../../simulator/view/packed-log';
import type { LogPage, LogQuery, SnapshotQuery } from '../../simulator/view/queries';
import type { PanelState } from '../../webview-ui/messages';
import { MOVES, type Overheard } from '../debugging/adapter-messages';
import { outcomeOf } from './outcome';

type Choice = Pick<SnapshotQuery, 'view' | 'taskId'>;

/** A session that repeats a run which is over, in order to visit one of its moments. */
export interface Revisit {
  readonly destination: Destination;
  readonly choice: Choice;
  readonly configuration: vscode.DebugConfiguration;
}

/** A move that ends sooner is never shown as running, so that stepping does not flicker. */
const RUNNING_DELAY_MS = 250;

export class WatchedRun {
  state: PanelState;
  /** As the user launched it, without what a revisit adds. */
  readonly configuration: vscode.DebugConfiguration;
  choice: Choice;
  /** What the paths in findings are relative to. */
  folder: string | undefined;
  private destination: Destination | undefined;
  private finalLog: readonly LogEntry[] | undefined;
  private frameId: number | undefined;
  private isStopped = false;
  private runningTimer: NodeJS.Timeout | undefined;
  /** Only the answer to the newest request for a snapshot is shown. */
  private snapshotRequests = 0;

  constructor(
    readonly session: vscode.DebugSession,
    private readonly changed: () => void,
    revisit?: Revisit,
  ) {
    this.configuration = revisit?.configuration ?? session.configuration;
    this.choice = revisit?.choice ?? {};
    this.destination = revisit?.destination;
    this.state = {
      phase: 'running',
      sessionId: session.id,
      canPause: !session.configuration.noDebug,
      watchedLabels: [],
    };
  }

  get isOver(): boolean {
    return this.state.phase === 'finished' || this.state.phase === 'abandoned';
  }

  overhear({ type, command = '', success, event, body }: Overheard): void {
    if (event === 'stopped') this.arrive();
    else if (event === 'osp2/finished') this.finish(body as CustomEvents['osp2/finished']);
    else if (event === 'osp2/findings') this.folder = (body as CustomEvents['osp2/findings']).folder;
    else if (type === 'request' && command === 'restart') this.restart();
    else if (success && MOVES.includes(command)) this.depart();
    else if (success && command === 'setVariable') void this.refresh();
  }

  /** The session has ended, whether or not its run has. */
  end(): void {
    this.leaveStop();
    if (!this.isOver) this.update({ phase: this.state.snapshot ? 'abandoned' : 'empty' });
  }

  async focusFrame(frameId: number): Promise<void> {
    this.frameId = frameId;
    this.choice = { view: this.choice.view };
    await this.refresh();
  }

  async choose(choice: Choice): Promise<void> {
    this.choice = { ...this.choice, ...choice };
    if (this.isStopped) await this.refresh();
    else this.chooseAmongHeld();
  }

  async readLog(query: LogQuery): Promise<LogPage | undefined> {
    if (this.finalLog) return pageOfLog(this.finalLog, Infinity, query);
    const answer = this.isStopped ? await this.request('osp2/panel', { query }) : undefined;
    return answer?.kind === 'log' ? answer : undefined;
  }

  async travel(destination: Destination): Promise<void> {
    await this.request('osp2/travel', destination);
  }

  async breakOnRemoval(label: string, enabled: boolean): Promise<void> {
    const others = this.state.watchedLabels.filter((other) => other !== label);
    this.update({ watchedLabels: enabled ? [...others, label] : others });
    await this.request('osp2/breakOnRemoval', { label, enabled });
  }

  private arrive(): void {
    if (this.isOver) return;
    this.leaveStop();
    const { destination } = this;
    this.destination = undefined;
    if (destination) return void this.travel(destination);
    this.isStopped = true;
    this.choice = { view: this.choice.view };
    void this.refresh();
  }

  private depart(): void {
    this.leaveStop();
    this.runningTimer = setTimeout(() => this.update({ phase: 'running' }), RUNNING_DELAY_MS);
  }

  private leaveStop(): void {
    clearTimeout(this.runningTimer);
    this.isStopped = false;
    this.frameId = undefined;
    this.snapshotRequests++;
  }

  private restart(): void {
    this.leaveStop();
    this.finalLog = undefined;
    this.update({ phase: 'running', snapshot: undefined, previous: undefined, outcome: undefined });
  }

  private finish({ folder, report, finalState }: CustomEvents['osp2/finished']): void {
    this.folder = folder;
    this.leaveStop();
    const archive = finalState?.kind === 'archive' ? finalState : undefined;
    this.finalLog = archive && unpackLog(archive.log);
    const snapshot = archive && { ...archive.snapshot, view: this.choice.view ?? archive.snapshot.view };
    this.update({
      phase: 'finished',
      outcome: outcomeOf(report),
      snapshot,
      previous: undefined,
      problem: undefined,
    });
  }

  private async refresh(): Promise<void> {
    if (!this.isStopped) return;
    const number = ++this.snapshotRequests;
    const query = { kind: 'snapshot', ...this.choice } as const;
    const answer = await this.request('osp2/panel', { query, frameId: this.frameId });
    if (number !== this.snapshotRequests || answer?.kind !== 'snapshot') return;
    const { snapshot: last, previous } = this.state;
    this.update({
      phase: 'paused',
      // A frame that belongs to no task leaves the panel on the task that it was showing.
      snapshot: { ...answer, taskId: answer.taskId ?? last?.taskId },
      previous: last?.position === answer.position ? previous : last,
      problem: undefined,
    });
  }

  /** With no adapter to ask, the choice is among the views that the snapshot already holds. */
  private chooseAmongHeld(): void {
    const { snapshot } = this.state;
    if (!snapshot) return;
    const { view = snapshot.view, taskId = snapshot.taskId } = this.choice;
    this.update({ snapshot: { ...snapshot, view, taskId } });
  }

  private async request<Name extends keyof CustomRequests>(
    name: Name,
    parameters: CustomRequests[Name]['arguments'],
  ): Promise<CustomRequests[Name]['body'] | undefined> {
    const number = this.snapshotRequests;
    try {
      return await this.session.customRequest(name, parameters);
    } catch (error) {
      // A question that the run has moved on from may fail harmlessly.
      const isOutdated = name === 'osp2/panel' && number !== this.snapshotRequests;
      if (!isOutdated && !this.isOver)
        this.update({ problem: error instanceof Error ? error.message : String(error) });
      return undefined;
    }
  }

  private update(changes: Partial<PanelState>): void {
    this.state = { ...this.state, ...changes };
    this.changed();
  }
}
