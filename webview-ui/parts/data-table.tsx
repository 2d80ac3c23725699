// A table of kernel objects, with the student's collections beside it and the last move's changes marked.
import type { JSX } from 'preact';
import type { Row, Table } from '../../simulator/view/table';
import { CellContent, hasChanged } from './cell-content';
import { Icon } from './icon';
import { RowActions } from './row-actions';

const CHANGE_SIGNS = { added: '+', changed: '~' } as const;

export function DataTable({ table, previous }: { table: Table; previous?: Table }): JSX.Element {
  const { title, count, limit, columns, collections, rows } = table;
  const rowsBefore = previous && new Map(previous.rows.map((row) => [row.key, row]));
  const keys = new Set(rows.map((row) => row.key));
  const removed = previous?.rows.filter((row) => !keys.has(row.key)) ?? [];
  return (
    <section class="data-table">
      <h3>
        {title} <span class="count">{limit === undefined ? count : `${count}/${limit}`}</span>
      </h3>
      <div class="scrolls">
        <table aria-label={title}>
          {rows.length === 0 ? (
            <caption class="quiet">{table.emptyText}</caption>
          ) : (
            <thead>
              <tr>
                {columns.map((column) => (
                  <th scope="col">{column}</th>
                ))}
                {collections.length > 0 && <ComparisonHeaders collections={collections} />}
                <th scope="col" aria-label="Actions" />
              </tr>
            </thead>
          )}
          <tbody>
            {rows.map((row) => (
              <DataRow key={row.key} row={row} rowsBefore={rowsBefore} />
            ))}
          </tbody>
        </table>
      </div>
      {removed.length > 0 && (
        <p class="removed">
          <span class="sign" aria-hidden="true">
            −
          </span>
          Removed: <del>{removed.map((row) => row.cells[0].text).join(', ')}</del>
        </p>
      )}
    </section>
  );
}

function ComparisonHeaders({ collections }: { collections: readonly string[] }): JSX.Element {
  return (
    <>
      <th scope="col" class="holding">
        Kernel
      </th>
      {collections.map((name) => (
        <th scope="col" class="holding" title={`Your field ${name}`}>
          Yours <code>{name.split('.').at(-1)}</code>
        </th>
      ))}
    </>
  );
}

function changeOf(row: Row, before: Row | undefined): keyof typeof CHANGE_SIGNS | undefined {
  if (!before) return 'added';
  const [now, then] = [row.comparison, before.comparison];
  const movedInBooks =
    now && then && (now.inKernel !== then.inKernel || `${now.counts}` !== `${then.counts}`);
  const cellChanged = row.cells.some((cell, index) => hasChanged(cell, before.cells[index]));
  return movedInBooks || cellChanged ? 'changed' : undefined;
}

function DataRow({ row, rowsBefore }: { row: Row; rowsBefore?: Map<string, Row> }): JSX.Element {
  const before = rowsBefore?.get(row.key);
  const change = rowsBefore && changeOf(row, before);
  const [name, ...others] = row.cells;
  const { comparison } = row;
  const mismatch = comparison?.mismatch;
  return (
    <tr class={mismatch?.isFault ? 'fault' : change}>
      <th scope="row" class={name.text.includes('/') ? 'path' : undefined}>
        {change && (
          <span class={`sign ${change}`} role="img" aria-label={change} title={`Just ${change}`}>
            {CHANGE_SIGNS[change]}
          </span>
        )}
        <CellContent cell={name} />
      </th>
      {others.map((cell, index) => (
        <td>
          <CellContent cell={cell} previous={before?.cells[index + 1]} />
          {index === 0 && mismatch && (
            <span class={mismatch.isFault ? 'mismatch' : 'mismatch quiet'}>
              {mismatch.isFault && <Icon name="warning" label="Mismatch" />}
              {mismatch.text}
            </span>
          )}
        </td>
      ))}
      {comparison &&
        [comparison.inKernel ? 1 : 0, ...comparison.counts].map((count) => <Holding count={count} />)}
      <RowActions row={row} />
    </tr>
  );
}

function Holding({ count }: { count: number }): JSX.Element {
  const [sign, label] =
    count > 1 ? [`● ×${count}`, `held ${count} times`] : count ? ['●', 'held'] : ['–', 'not held'];
  return (
    <td class="holding">
      <span role="img" aria-label={label}>
        {sign}
      </span>
    </td>
  );
}
