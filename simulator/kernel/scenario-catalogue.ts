import type { PackageName } from '../packages';
import type { Scenario } from './core/scenario';
import { TASK_SCENARIOS } from './tasks/scenarios';

export const SCENARIOS: readonly Scenario[] = [...TASK_SCENARIOS];

export function scenariosFor(packages: readonly PackageName[]): Scenario[] {
  return SCENARIOS.filter((scenario) => packages.includes(scenario.packageName));
}

export function findScenario(name: string): Scenario | undefined {
  return SCENARIOS.find((scenario) => scenario.name === name);
}
