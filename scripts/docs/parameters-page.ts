// docs/parameters.md: its prose is kept, and the tables under its last heading are made anew.
import { PARAMETERS, SECTIONS } from '../../simulator/workload/parameter-catalogue';
import { GENERATED_NOTICE, prose, table } from './markdown';

const HEADING = '## Keys';

export function parametersPage(current: string): string[] {
  const sections = SECTIONS.flatMap((name) => {
    const rows = PARAMETERS.filter(({ section }) => section === name).map(({ key, stock, range, doc }) => [
      `\`${key}\``,
      String(stock),
      range ? `${range.minimum} to ${range.maximum}` : 'text',
      prose(doc),
    ]);
    return [`### ${name}`, table(['Key', 'Stock', 'Range', 'Meaning'], rows)];
  });
  return [current.split(HEADING)[0], HEADING, GENERATED_NOTICE, ...sections];
}
