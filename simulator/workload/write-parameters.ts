// Writes parameters in the strict form that the course jar needs: every key, exactly spelt, in its section.
import { PARAMETERS, SECTIONS, type ParameterDeclaration } from './parameter-catalogue';
import type { Parameters } from './parameters';

export function formatParameters(parameters: Parameters): string {
  const inUse = parametersInUse(parameters);
  return SECTIONS.map((name) => {
    const lines = inUse
      .filter(({ section }) => section === name)
      .map(({ key }) => `${key} ${parameters[key]}\n`);
    return `[${name}]\n${lines.join('')}`;
  }).join('\n');
}

/** All but those of the disks that NumberOfDevices leaves out. */
export function parametersInUse(parameters: Parameters): ParameterDeclaration[] {
  return PARAMETERS.filter(({ key }) => Number(/^Disk(\d)/.exec(key)?.[1] ?? 0) < parameters.NumberOfDevices);
}
