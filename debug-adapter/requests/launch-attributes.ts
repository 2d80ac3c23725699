// Checks what launch.json says, as nothing else does.
import { isAbsolute, resolve } from 'node:path';
import { existsSync, statSync } from 'node:fs';
import { scenariosFor } from '../../simulator/kernel/scenario-catalogue';
import type { Build } from '../../simulator/simulation-contract';
import type { LaunchAttributes } from '../custom-messages';
import { Refusal } from '../refusal';

export function checkAttributes(sent: Partial<LaunchAttributes>): LaunchAttributes {
  // Some clients spell an attribute that is left out as null.
  const given: typeof sent = Object.fromEntries(Object.entries(sent).filter(([, value]) => value !== null));
  const { project, seed, params } = given;
  if (typeof project !== 'string' || project === '') {
    throw new Refusal('The launch configuration needs a "project": the folder that holds your sources.');
  }
  for (const name of ['params', 'scenario', 'userOption'] as const) {
    if (given[name] !== undefined && typeof given[name] !== 'string')
      throw new Refusal(`"${name}" must be a string.`);
  }
  if (seed !== undefined && !(Number.isSafeInteger(seed) && seed >= 0)) {
    throw new Refusal(`"seed" must be a whole number from 0 up, not ${JSON.stringify(seed)}.`);
  }
  return {
    ...given,
    project,
    params: params ? parameterPath(project, params) : undefined,
    scenario: given.scenario || undefined,
  };
}

export function checkScenario(scenario: string | undefined, { packages }: Build): void {
  const names = scenariosFor(packages).map(({ name }) => name);
  if (scenario !== undefined && !names.includes(scenario)) {
    throw new Refusal(`This project has no scenario "${scenario}". It has: ${names.join(', ')}.`);
  }
}

/** An editor starts the adapter in no folder that the user knows, so a relative path is tried in the project first. */
function parameterPath(project: string, params: string): string {
  if (isAbsolute(params)) return params;
  const isFile = statSync(project, { throwIfNoEntry: false })?.isFile();
  const inProject = resolve(project, isFile ? '..' : '.', params);
  return existsSync(inProject) || !existsSync(params) ? inProject : params;
}
