import type { PackageName } from '../packages';
import type { Scenario } from './core/scenario';
import { MEMORY_SCENARIOS } from './memory/scenarios';
import { PORT_SCENARIOS } from './ports/scenarios';
import { TASK_SCENARIOS } from './tasks/scenarios';
import { THREAD_SCENARIOS } from './threads/scenarios';

export const SCENARIOS: readonly Scenario[] = [
  ...TASK_SCENARIOS,
  ...THREAD_SCENARIOS,
  ...MEMORY_SCENARIOS,
  ...PORT_SCENARIOS,
];

export function scenariosFor(packages: readonly PackageName[]): Scenario[] {
  return SCENARIOS.filter((scenario) => packages.includes(scenario.packageName));
}

export function findScenario(name: string): Scenario | undefined {
  return SCENARIOS.find((scenario) => scenario.name === name);
}
