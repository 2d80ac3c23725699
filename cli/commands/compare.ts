// `osp2 compare`: the statistics of several variants, as a table, JSON or CSV, and as a chart.
import { closeSync, writeFileSync } from 'node:fs';
import { compareProjects } from '../../host/compare-projects';
import { openOutput, writing } from '../../host/output-files';
import {
  DEFAULT_COMPARED_SEEDS,
  MIN_COMPARED_SEEDS,
  type Comparison,
} from '../../simulator/compare/comparison';
import { formatComparisonCsv, formatComparisonTable } from '../../simulator/compare/comparison-table';
import { EXIT_CODES, gravestOf } from '../../simulator/report/report';
import { STATISTICS } from '../../simulator/report/statistics';
import { MAX_SEED_COUNT, oneOf, parseWords, SWITCH, TEXT, UsageError, wholeNumber } from '../arguments';
import { formatFindings } from '../output/findings-text';
import { formatJson } from '../output/json';
import { ProgressLine } from '../terminal';
import { expandWildcard } from '../wildcard';

const OPTIONS = {
  seeds: TEXT,
  params: TEXT,
  'user-option': TEXT,
  statistic: { ...TEXT, multiple: true },
  svg: TEXT,
  json: SWITCH,
  csv: SWITCH,
} as const;

export async function compareCommand(words: string[]): Promise<number> {
  const { values, positionals } = parseWords(words, OPTIONS);
  const paths = positionals.flatMap(expandWildcard);
  if (paths.length < 2) throw new UsageError('Name at least two folders to compare.');
  const format = oneOf(values, ['json', 'csv']);
  const seeds =
    wholeNumber('seeds', values.seeds, MIN_COMPARED_SEEDS, MAX_SEED_COUNT) ?? DEFAULT_COMPARED_SEEDS;
  const keys = STATISTICS.map(({ key }) => key);
  const unknown = values.statistic?.find((key) => !keys.includes(key));
  if (unknown !== undefined)
    throw new UsageError(`"${unknown}" is not a statistic. There are:\n  ${keys.join('\n  ')}`);

  const { svg, 'user-option': userOption } = values;
  const progress = new ProgressLine();
  const { comparison, chart, projects } = await compareProjects(paths, {
    seeds,
    params: values.params,
    userOption,
    statistics: values.statistic,
    onProgress: (message, fraction) => progress.update(message, fraction),
  });
  progress.clear();

  const params = values.params ?? projects[0].parameterFile;
  const findings = comparison.variants.map((variant, index) =>
    formatFindings(variant.findings, {
      ...projects[index],
      invocation: { path: paths[index], params, userOption },
    }),
  );
  const remarks = findings.join('') + remarkOnSeeds(comparison, seeds);
  if (format === 'json') process.stdout.write(formatJson(comparison));
  else if (format === 'csv') {
    process.stderr.write(remarks);
    process.stdout.write(formatComparisonCsv(comparison));
  } else process.stdout.write(remarks + (chart === undefined ? '' : formatComparisonTable(comparison)));

  if (svg !== undefined && chart !== undefined) {
    const descriptor = openOutput(svg, projects);
    writing(svg, () => writeFileSync(descriptor, chart));
    closeSync(descriptor);
  }
  return EXIT_CODES[gravestOf(comparison.variants).verdict];
}

function remarkOnSeeds({ seeds, statistics }: Comparison, requested: number): string {
  if (statistics.length === 0) return 'There is nothing to compare until every variant runs to its end.\n';
  if (seeds.length === requested) return '';
  return `${requested - seeds.length} of ${requested} seeds are left out for all, as a variant ended in an error on them.\n\n`;
}
