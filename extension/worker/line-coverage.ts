// Counts how often each line of the student's code runs, over any number of runs.
import { stepLines } from '../../interpreter/compile';
import type { Build, Watcher } from '../../simulator/simulation-contract';

export interface FileCounts {
  readonly file: string;
  /** By line, for every line on which a statement begins. */
  readonly counts: Map<number, number>;
}

export class LineCoverage {
  private readonly files: ReadonlyMap<string, Map<number, number>>;

  constructor({ sources, program }: Build) {
    this.files = new Map(
      sources.map(({ path }) => [path, new Map(stepLines(program, path).map((line) => [line, 0]))]),
    );
  }

  readonly watcher: Watcher = (moment) => {
    if (moment.kind !== 'step') return false;
    const { file, line } = moment.frame;
    const counts = this.files.get(file);
    const count = counts?.get(line);
    if (count !== undefined) counts?.set(line, count + 1);
    return false;
  };

  counts(): FileCounts[] {
    return [...this.files].map(([file, counts]) => ({ file, counts }));
  }
}
