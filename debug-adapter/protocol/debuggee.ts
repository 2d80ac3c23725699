// One launched run. It makes one move at a time, and tells the client how each has ended.
import { setImmediate as letResponseOut } from 'node:timers/promises';
import type { JavaParser } from '../../interpreter/syntax/parser';
import type { Finding } from '../../simulator/report/finding';
import { reportOf } from '../../simulator/report/report';
import type { Build, RunOptions } from '../../simulator/simulation-contract';
import { answerQuery } from '../../simulator/view/answer-query';
import { BreakpointWatch } from '../breakpoints/breakpoint-watch';
import { Refusal } from '../refusal';
import { Pilot, type Move } from '../run/pilot';
import type { Stop } from '../run/stop';
import { Timeline } from '../run/timeline';
import type { Client } from './client';
import { announceExit, announceFault, announceReport } from './ending';
import { stoppedEventOf } from './stop-description';

export interface Launch {
  readonly folder: string;
  readonly build: Build;
  /** For the Java that the user types. */
  readonly parser: JavaParser;
  readonly options: RunOptions;
  /** The warnings and notes about the project itself. */
  readonly findings: readonly Finding[];
}

interface MoveUnderWay {
  readonly interruption: AbortController;
  readonly done: Promise<void>;
}

export class Debuggee {
  readonly timeline: Timeline;
  readonly breakpoints: BreakpointWatch;
  /** Undefined before the first stop, and during a move. */
  stop: Stop | undefined;
  private readonly pilot: Pilot;
  private underWay: MoveUnderWay | undefined;
  private sentFindings = '[]';

  constructor(
    readonly launch: Launch,
    private readonly client: Client,
  ) {
    this.timeline = new Timeline(launch.build, launch.options, (stream, text) => client.print(stream, text));
    this.breakpoints = new BreakpointWatch((text, { place }) =>
      client.say(text, place && client.placeOf(launch.folder, place)),
    );
    this.pilot = new Pilot(this.timeline, this.breakpoints);
  }

  /** Returns at once. The move begins after the request that asked for it has been answered. */
  start(move: Move): void {
    const interruption = new AbortController();
    const done = letResponseOut()
      .then(() => this.pilot.perform(move, interruption.signal))
      .then((stop) => {
        if (this.underWay?.interruption === interruption) this.arrive(stop);
      })
      .catch((fault: unknown) => announceFault(this.client, fault, this.launch.options));
    this.stop = undefined;
    this.underWay = { interruption, done };
  }

  /** For a request that makes no sense during a move. */
  requireStop(): void {
    if (!this.stop) throw new Refusal('The run has not stopped. Pause it first.');
    if (this.stop.reason === 'end') throw new Refusal('The run has ended.');
  }

  pause(): void {
    this.underWay?.interruption.abort();
  }

  /** Ends the move that is under way, with no word to the client. */
  async abandonMove(): Promise<void> {
    const { underWay } = this;
    this.underWay = undefined;
    underWay?.interruption.abort();
    await underWay?.done;
  }

  private arrive(stop: Stop): void {
    const { client, launch, timeline } = this;
    const { simulation, history } = timeline;
    const { folder } = launch;
    this.underWay = undefined;
    this.stop = stop;
    if (stop.reason === 'end') {
      const { findings, stdout, statistics } = simulation.report();
      const report = reportOf([...launch.findings, ...findings], stdout, statistics);
      announceReport(client, {
        folder,
        report,
        writtenFiles: Object.fromEntries(simulation.writtenFiles),
        finalState: answerQuery(simulation, history, { kind: 'archive' }),
      });
      announceExit(client, report.verdict);
      return;
    }
    const findings = [...launch.findings, ...simulation.findings];
    const findingsText = JSON.stringify(findings);
    if (findingsText !== this.sentFindings) client.send('osp2/findings', { folder, findings });
    this.sentFindings = findingsText;
    for (const { note } of stop.hits ?? []) if (note) client.say(note);
    client.send('stopped', stoppedEventOf(timeline.present, stop));
  }
}
