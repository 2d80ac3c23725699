// Chooses among the seven views.
import type { JSX } from 'preact';
import type { PackageName } from '../../simulator/packages';
import type { PackageViews } from '../../simulator/view/package-views';
import type { Snapshot } from '../../simulator/view/snapshot';
import { send } from '../connection';
import { TabList } from '../parts/tab-list';
import { Devices } from './devices';
import { FileSys } from './file-sys';
import { Memory } from './memory';
import { Ports } from './ports';
import { Resources } from './resources';
import { Tasks } from './tasks';
import { Threads } from './threads';
import type { ViewProps } from './view-props';

const VIEWS: { [Name in PackageName]: (props: ViewProps<PackageViews[Name]>) => JSX.Element } = {
  Tasks,
  Threads,
  Memory,
  Devices,
  FileSys,
  Ports,
  Resources,
};

export function ViewTabs({ snapshot }: { snapshot: Snapshot }): JSX.Element {
  const tabs = (Object.keys(VIEWS) as PackageName[]).map((name) => {
    const isYours = snapshot.packages.includes(name);
    return {
      id: name,
      label: isYours ? `${name} (your package)` : name,
      content: name,
      className: isYours ? 'yours' : undefined,
    };
  });
  return (
    <TabList
      label="Views"
      className="view-tabs"
      tabs={tabs}
      selected={snapshot.view}
      onSelect={(view) => send({ kind: 'chooseView', view })}
    />
  );
}

export function PackageView({
  snapshot,
  previous,
}: {
  snapshot: Snapshot;
  previous?: Snapshot;
}): JSX.Element {
  return (
    <div class="view" role="tabpanel" aria-label={`${snapshot.view} view`}>
      {drawView(snapshot.view, snapshot, previous) ?? (
        <p class="quiet">This view appears when a run next stops or ends.</p>
      )}
    </div>
  );
}

function drawView<Name extends PackageName>(
  name: Name,
  snapshot: Snapshot,
  previous?: Snapshot,
): JSX.Element | undefined {
  const View: (props: ViewProps<PackageViews[Name]>) => JSX.Element = VIEWS[name];
  const view: PackageViews[Name] | undefined = snapshot.views[name];
  return view && <View view={view} previous={previous?.views[name]} snapshot={snapshot} />;
}
