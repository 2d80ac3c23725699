// A run's statistics as a small table.
import { formatFigure } from '../../simulator/formats/figures';
import { alignColumns, joinColumns } from '../../simulator/formats/text-table';
import type { Statistics } from '../../simulator/report/report';
import { STATISTICS } from '../../simulator/report/statistics';

export function formatStatistics(statistics: Statistics): string {
  const rows = STATISTICS.filter(({ key }) => key in statistics).map(({ key, label, unit }) => [
    `  ${label}`,
    formatFigure(statistics[key]),
    unit,
  ]);
  return rows.length === 0 ? '' : `${joinColumns(alignColumns(rows, ['left', 'right']))}\n`;
}
