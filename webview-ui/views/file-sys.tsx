// The directory tree, and the inodes that its names lead to.
import type { JSX } from 'preact';
import type { DirectoryNode, FileSysView } from '../../simulator/view/package-views';
import { CellContent } from '../parts/cell-content';
import { DataTable } from '../parts/data-table';
import { Facts } from '../parts/facts';
import { Icon } from '../parts/icon';
import type { ViewProps } from './view-props';

export function FileSys({ view, previous }: ViewProps<FileSysView>): JSX.Element {
  return (
    <>
      <Facts facts={view.facts} previous={previous?.facts} />
      <section class="tree" aria-label="Directory tree">
        <h3>Directories</h3>
        <Entries nodes={view.tree} previous={previous?.tree} />
      </section>
      <DataTable table={view.inodes} previous={previous?.inodes} />
    </>
  );
}

interface EntriesProps {
  nodes: readonly DirectoryNode[];
  previous: readonly DirectoryNode[] | undefined;
}

function Entries({ nodes, previous }: EntriesProps): JSX.Element {
  const removed = previous?.filter((before) => !nodes.some(({ path }) => path === before.path)) ?? [];
  return (
    <ul>
      {nodes.map((node) => {
        const before = previous?.find(({ path }) => path === node.path);
        const name = (
          <>
            <Icon name={node.children ? 'folder' : 'file'} label={node.children ? 'Directory' : 'File'} />{' '}
            <CellContent
              cell={{ text: node.name, detail: node.detail }}
              previous={before && { text: before.name, detail: before.detail }}
            />
            {previous && !before && <span class="count added">+ added</span>}
          </>
        );
        return (
          <li key={node.path}>
            {node.children?.length ? (
              <details open>
                <summary>{name}</summary>
                <Entries nodes={node.children} previous={before?.children} />
              </details>
            ) : (
              <div class="leaf">{name}</div>
            )}
          </li>
        );
      })}
      {removed.map(({ path, name }) => (
        <li key={path} class="leaf quiet">
          Removed: <del>{name}</del>
        </li>
      ))}
    </ul>
  );
}
