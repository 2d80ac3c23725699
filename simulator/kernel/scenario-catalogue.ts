import type { PackageName } from '../packages';
import type { Parameters } from '../workload/parameters';
import type { Scenario } from './core/scenario';
import { DEVICE_SCENARIOS } from './devices/scenarios';
import { FILE_SCENARIOS } from './files/scenarios';
import { MEMORY_SCENARIOS } from './memory/scenarios';
import { PORT_SCENARIOS } from './ports/scenarios';
import { RESOURCE_SCENARIOS } from './resources/scenarios';
import { TASK_SCENARIOS } from './tasks/scenarios';
import { THREAD_SCENARIOS } from './threads/scenarios';

export const SCENARIOS: readonly Scenario[] = [
  ...TASK_SCENARIOS,
  ...THREAD_SCENARIOS,
  ...MEMORY_SCENARIOS,
  ...DEVICE_SCENARIOS,
  ...FILE_SCENARIOS,
  ...PORT_SCENARIOS,
  ...RESOURCE_SCENARIOS,
];

export function scenariosFor(packages: readonly PackageName[], parameters?: Parameters): Scenario[] {
  return SCENARIOS.filter(
    (scenario) =>
      packages.includes(scenario.packageName) && (!parameters || scenario.appliesTo?.(parameters) !== false),
  );
}

export function findScenario(name: string): Scenario | undefined {
  return SCENARIOS.find((scenario) => scenario.name === name);
}
