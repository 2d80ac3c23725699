// The matrices of the banker's algorithm, and who waits for whom.
import type { JSX } from 'preact';
import type { Claimant, ResourcesView } from '../../simulator/view/package-views';
import { CellContent } from '../parts/cell-content';
import { Facts } from '../parts/facts';
import type { ViewProps } from './view-props';
import { WaitForGraph } from './wait-for-graph';

interface Vector {
  readonly name: string;
  readonly values: readonly number[];
}

function perThread({ claimants }: ResourcesView, read: (claimant: Claimant) => readonly number[]): Vector[] {
  return claimants
    .map((claimant) => ({ name: `Thread ${claimant.threadId}`, values: read(claimant) }))
    .filter(({ values }) => values.some((value) => value !== 0));
}

const MATRICES: Record<string, (view: ResourcesView) => Vector[]> = {
  Instances: ({ resources }) => [
    { name: 'Total', values: resources.map((resource) => resource.total) },
    { name: 'Available', values: resources.map((resource) => resource.available) },
  ],
  Allocated: (view) => perThread(view, (claimant) => claimant.allocated),
  Requested: (view) => perThread(view, (claimant) => claimant.requested),
  'Remaining claim': (view) =>
    perThread(view, ({ maximum, allocated }) => maximum.map((claim, index) => claim - allocated[index])),
};

export function Resources({ view, previous }: ViewProps<ResourcesView>): JSX.Element {
  return (
    <>
      <Facts facts={view.facts} previous={previous?.facts} />
      <section>
        <h3>Wait-for graph</h3>
        {view.waits.length === 0 ? (
          <p class="quiet">No thread waits for another.</p>
        ) : (
          <WaitForGraph view={view} />
        )}
      </section>
      <div class="matrices">
        {Object.entries(MATRICES).map(([title, rowsOf]) => (
          <Matrix
            key={title}
            title={title}
            view={view}
            rows={rowsOf(view)}
            previous={previous && rowsOf(previous)}
          />
        ))}
      </div>
    </>
  );
}

interface MatrixProps {
  title: string;
  view: ResourcesView;
  rows: readonly Vector[];
  previous: readonly Vector[] | undefined;
}

function Matrix({ title, view, rows, previous }: MatrixProps): JSX.Element {
  return (
    <section class="scrolls">
      <h3>{title}</h3>
      {rows.length === 0 ? (
        <p class="quiet">None.</p>
      ) : (
        <table class="matrix" aria-label={title}>
          <thead>
            <tr>
              <td />
              {view.resources.map(({ id }) => (
                <th scope="col" aria-label={`Resource ${id}`}>
                  R{id}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ name, values }) => {
              const before = previous?.find((row) => row.name === name);
              return (
                <tr key={name}>
                  <th scope="row">{name}</th>
                  {values.map((value, index) => (
                    <td class={value === 0 ? 'zero' : undefined}>
                      <CellContent
                        cell={{ text: `${value}` }}
                        previous={previous && { text: `${before?.values[index] ?? 0}` }}
                      />
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
    </section>
  );
}
