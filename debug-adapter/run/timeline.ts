// A run, and the user's place in it. A run is a pure function of its build, options and edits, so going back
// is starting another replay and making it the present.
import { createSimulation } from '../../simulator/simulation';
import type { Build, RunOptions, Simulation } from '../../simulator/simulation-contract';
import { RunHistory } from '../../simulator/view/run-history';
import { Replay, type Edit } from './replay';

type Printer = (stream: 'stdout' | 'stderr', text: string) => void;

export class Timeline {
  readonly history = new RunHistory();
  private readonly wantedIds = new Set<number>();
  private edits: Edit[] = [];
  /** What the student's code printed before this position has been shown. */
  private printedUntil = 0;
  private current: Replay;
  private editsMade = 0;

  constructor(
    private readonly build: Build,
    private readonly options: RunOptions,
    private readonly print: Printer,
  ) {
    this.current = this.startReplay();
    this.adopt(this.current);
  }

  get present(): Replay {
    return this.current;
  }

  get simulation(): Simulation {
    return this.current.simulation;
  }

  /** Grows whenever a replay that has already started would lack an edit, or an object to look out for. */
  get revision(): number {
    return this.editsMade + this.wantedIds.size;
  }

  /** At position 0, and silent until it is adopted. */
  startReplay(): Replay {
    return new Replay(createSimulation(this.build, this.options), this.edits, this.wantedIds);
  }

  /** Makes a replay the present. It must not be further on than the present has ever been. */
  adopt(replay: Replay): void {
    this.printedUntil = Math.max(this.printedUntil, this.current.position);
    this.current = replay;
    this.history.follow(replay.simulation);
    replay.simulation.listeners.output = (stream, text) => {
      if (replay.position >= this.printedUntil) this.print(stream, text);
    };
  }

  /** A copy of the present, which can be changed and thrown away. */
  async copyPresent(): Promise<Replay> {
    const copy = this.startReplay();
    await copy.run({ until: this.current.position });
    return copy;
  }

  /** Changes the present and every replay that passes it. The future that was seen before no longer holds. */
  edit(apply: Edit['apply']): void {
    const { position } = this.current;
    apply(this.current);
    this.edits = [...this.edits.filter((edit) => edit.position <= position), { position, apply }];
    this.editsMade++;
    this.current.dropEditsToCome();
    this.printedUntil = position;
    this.history.truncate(position);
  }
}
