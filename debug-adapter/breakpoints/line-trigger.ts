// Stops on a line of the student's: once for each visit to it, however many statements it holds.
import { stoppingPlaces, variablesInScopeAt } from '../../interpreter/compile';
import type { JavaFrame } from '../../interpreter/execution/machine-contract';
import type { Program } from '../../interpreter/types/model';
import { frameScope, type Names } from '../inspection/scope';
import { Refusal } from '../refusal';
import type { Replay } from '../run/replay';
import type { Conditions, Trigger } from './breakpoint';
import type { Site } from './breakpoint-book';
import { problemWith, readConditions, requireCompiles } from './conditions';

export function lineTrigger(
  { build: { program }, parser }: Site,
  file: string,
  asked: number,
  typed: Conditions,
): Trigger {
  const places = stoppingPlaces(program, file);
  const nextLine = places.find(({ span }) => span.line >= asked)?.span.line;
  const line = requireReachable(program, file, asked, nextLine);
  const conditions = readConditions(parser, typed);
  const steps = places
    .filter(({ span }) => span.line === line)
    .map(({ span, method }) => {
      const variables = variablesInScopeAt(program, span);
      const names: Names = { program, owner: method.owner, isStatic: method.isStatic, variables };
      return { column: span.column, names };
    });
  // A condition on a loop's own variable waits for the first statement of the line that can see it.
  const bound = steps.find(({ names }) => !problemWith(conditions, names)) ?? steps[0];
  requireCompiles(conditions, bound.names);

  const isDue = ({ footprints, position }: Replay, frame: JavaFrame): boolean => {
    const isBoundStep = frame.column === bound.column;
    if (bound !== steps[0]) return isBoundStep;
    // A lambda further along the line is a visit of its own, but sees other variables.
    return footprints.beginsVisit(frame, position) && (isBoundStep || !frame.isLambda);
  };
  return {
    kind: 'line',
    place: { file, line },
    ...conditions,
    startProbe: (replay) => ({
      sees(moment) {
        if (moment.kind !== 'step') return undefined;
        const { frame } = moment;
        if (frame.line !== line || frame.file !== file || !isDue(replay, frame)) return undefined;
        return { scope: () => frameScope(replay.simulation, frame) };
      },
    }),
  };
}

/** A breakpoint moves down to the next statement, but never into a class or out of a method. */
function requireReachable(program: Program, file: string, asked: number, line: number | undefined): number {
  const classes = program.sourceClasses.filter(({ span }) => span?.file === file);
  if (!classes.some(({ span }) => span && span.line <= asked))
    throw new Refusal('There is no statement outside a class.');
  if (line === undefined) throw new Refusal('There is no statement on this line, or after it.');
  const left = classes
    .flatMap(({ methods }) => methods)
    .find(
      ({ body }) =>
        body?.span && body.span.line <= asked && asked <= body.span.endLine && line > body.span.endLine,
    );
  if (left) throw new Refusal(`There is no statement in ${left.name} from this line on.`);
  return line;
}
