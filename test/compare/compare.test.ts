import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compareVariants, type MeasuredVariant } from '../../simulator/compare/comparison';
import { formatComparisonCsv, formatComparisonTable } from '../../simulator/compare/comparison-table';
import { estimateOf } from '../../simulator/compare/estimate';
import { creatingWith, osp2, taskSource } from '../cli/osp2';
import { scratchFolder } from '../project/scratch-folder';

/** A missing figure stands for a run that ended in an error. */
function variant(name: string, figures: (number | undefined)[]): MeasuredVariant {
  const runs = figures.map((pageFaults) => ({
    verdict: pageFaults === undefined ? ('error' as const) : ('clean' as const),
    findings: [],
    statistics: { pageFaults: pageFaults ?? 0 },
  }));
  return { name, buildFindings: [], runs };
}

test.each([
  [2, 12.706],
  [5, 2.776],
  [12, 2.201],
  [20, 2.093],
  [101, 1.984],
])('the interval of %i values uses the tabulated t of %f', (count, quantile) => {
  // One value of n among zeros has a mean of 1, and a standard error of 1.
  const { mean, margin } = estimateOf([count, ...Array(count - 1).fill(0)]);
  expect(mean).toBe(1);
  expect(margin).toBeCloseTo(quantile, 3);
});

test('pairing finds a steady difference inside a wide spread, over the seeds that all got through', () => {
  const comparison = compareVariants(
    [
      variant('fifo', [100, 999, 200, 300]),
      variant('lru', [90, undefined, 190, 290]),
      variant('luck', [130, 1, 170, 300]),
    ],
    ['pageFaults'],
  );
  expect(comparison.seeds).toEqual([1, 3, 4]);
  expect(formatComparisonTable(comparison)).toMatch(/^Page faults +200 ± 248 +190 ± 248 \* +200 ± 221$/m);
  expect(formatComparisonCsv(comparison)).toMatch(/^pageFaults,,lru,3,190,248\.4\d+,-10,0$/m);
});

test("all variants run on the first one's parameters, and the chart escapes their names", () => {
  const folder = scratchFolder({
    'a&b/TaskCB.java': taskSource(),
    'a&b/Misc/params.osp': 'SimulationLength 20000',
    'c/TaskCB.java': taskSource(),
    'c/Misc/params.osp': 'SimulationLength 9000',
  });
  const options = ['--seeds', '3', '--json', '--svg', 'chart.svg'];
  const { status, stdout } = osp2(folder, 'compare', 'a&b', 'c', ...options);
  const { statistics } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(statistics[0]).toMatchObject({ key: 'simulatedTime', results: [{ mean: 20000 }, { mean: 20000 }] });
  for (const { results } of statistics) expect(results[1].difference).toEqual({ mean: 0, margin: 0 });
  expect(readFileSync(join(folder, 'chart.svg'), 'utf8')).toMatch(/^<svg .*>a&amp;b<\/text>/s);
});

test("a later variant's parameters serve if the first has none, so that its findings reproduce", () => {
  const folder = scratchFolder({
    'a/TaskCB.java': taskSource(),
    'b/TaskCB.java': taskSource(),
    'b/Misc/params.osp': 'SimulationLength 20000',
  });
  const { statistics } = JSON.parse(osp2(folder, 'compare', 'a', 'b', '--seeds', '2', '--json').stdout);
  expect(statistics[0]).toMatchObject({ key: 'simulatedTime', results: [{ mean: 20000 }, { mean: 20000 }] });
});

test('a variant that always fails gives its finding, and no figures', () => {
  const folder = scratchFolder({
    'a/TaskCB.java': taskSource(),
    'b/TaskCB.java': creatingWith('MyOut.error(task, "no");'),
  });
  const { status, stdout } = osp2(folder, 'compare', 'b', 'a', '--seeds', '2');
  expect(status).toBe(1);
  expect(stdout).toMatch(/myout-error.*reproduce: osp2 run b --seed 1\n.*nothing to compare/s);
});
