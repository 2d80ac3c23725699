import type { JSX } from 'preact';
import type { Fact } from '../../simulator/view/package-views';
import { CellContent } from './cell-content';

interface Props {
  facts: readonly Fact[];
  previous?: readonly Fact[];
}

export function Facts({ facts, previous }: Props): JSX.Element {
  return (
    <dl class="facts">
      {facts.map((fact) => (
        <div key={fact.name}>
          <dt>{fact.name}</dt>
          <dd>
            <CellContent cell={fact} previous={previous?.find(({ name }) => name === fact.name)} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
