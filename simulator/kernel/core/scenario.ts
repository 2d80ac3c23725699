// A scenario is a short script that forces one path which the random workload seldom or never takes.
import type { PackageName } from '../../packages';
import type { NumericKey, Parameters } from '../../workload/parameters';
import type { Kernel } from '../kernel';
import type { Routine } from './activity';
import type { Stage } from './stage';

/** A package's scripts may share a fixture: what they all start from, with the moves that they are made of. */
export type Script<Fixture = Stage> = (fixture: Fixture, kernel: Kernel) => Routine;

export interface Settings {
  /** What the script needs, in place of the values in params.osp. */
  readonly parameters?: (given: Parameters) => Partial<Parameters>;
  readonly virtualAddressBits?: number;
  /** A check leaves it out under other parameters. It can still be run by name. */
  readonly appliesTo?: (given: Parameters) => boolean;
  /** The course jar never runs on such a machine, so a broken rule is only a warning from the start. */
  readonly isUntried?: true;
}

export interface Scenario extends Settings {
  /** Permanent: it is given to `--scenario`. */
  readonly name: string;
  readonly description: string;
  readonly packageName: PackageName;
  readonly script: Script;
}

/** A scenario's own parameters are laid over the shared ones. */
export function scenarioMaker<Fixture>(
  packageName: PackageName,
  setUp: (stage: Stage, kernel: Kernel) => Routine<Fixture>,
  sharedParameters?: Settings['parameters'],
): (name: string, description: string, script: Script<Fixture>, settings?: Settings) => Scenario {
  return (name, description, script, settings) => ({
    ...settings,
    name,
    description,
    packageName,
    parameters: (given) => ({ ...sharedParameters?.(given), ...settings?.parameters?.(given) }),
    *script(stage, kernel) {
      yield* script(yield* setUp(stage, kernel), kernel);
    },
  });
}

/** The set-up of scripts that start from nothing. */
export function* bareStage(stage: Stage): Routine<Stage> {
  return stage;
}

/** Raises the given values only as far as it must, since a module may be tuned to them. */
export function atLeast(given: Parameters, least: Partial<Record<NumericKey, number>>): Partial<Parameters> {
  return Object.fromEntries(
    Object.entries(least).map(([key, value]) => [key, Math.max(value, given[key as NumericKey])]),
  );
}
