// Where each Java frame of one replay has been, so that a move backwards knows its goal without a search.
//
// The debugger moves by lines, as Java's does. A visit to a line begins when a frame comes to it from another
// line, or comes round to the statement at which it entered: each round of `while (more()) work();` is one.
import type { JavaFrame } from '../../interpreter/execution/machine-contract';

/** Every figure but the line and column is a position. */
interface Footprint {
  readonly firstStep: number;
  lastStep: number;
  visit: number;
  previousVisit: number | undefined;
  line: number;
  column: number;
}

export class Footprints {
  private readonly byFrame = new WeakMap<JavaFrame, Footprint>();
  private latestVisit: number | undefined;
  private visitBeforeLatest: number | undefined;
  /** The student's first statement in the run. */
  entry: number | undefined;

  record(frame: JavaFrame, position: number): void {
    const { line, column } = frame;
    const footprint = this.byFrame.get(frame);
    if (footprint) {
      footprint.lastStep = position;
      if (line === footprint.line && column !== footprint.column) return;
      footprint.previousVisit = footprint.visit;
      footprint.visit = position;
      footprint.line = line;
      footprint.column = column;
    } else {
      this.entry ??= position;
      this.byFrame.set(frame, {
        firstStep: position,
        lastStep: position,
        visit: position,
        previousVisit: undefined,
        line,
        column,
      });
    }
    this.visitBeforeLatest = this.latestVisit;
    this.latestVisit = position;
  }

  /** Undefined for a frame that has taken no step. */
  of(frame: JavaFrame): Readonly<Footprint> | undefined {
    return this.byFrame.get(frame);
  }

  beginsVisit(frame: JavaFrame, position: number): boolean {
    return this.byFrame.get(frame)?.visit === position;
  }

  /** The last visit that the frame, or with none given any frame, began before the present position. */
  visitBefore(present: number, frame?: JavaFrame): number | undefined {
    if (!frame) return this.latestVisit === present ? this.visitBeforeLatest : this.latestVisit;
    const footprint = this.byFrame.get(frame);
    return footprint?.visit === present ? footprint.previousVisit : footprint?.visit;
  }
}
