// The Kernel Events view: a checkbox for each event, grouped by package with the student's first.
import * as vscode from 'vscode';
import { KERNEL_EVENTS, type KernelEventName } from '../../simulator/bridge/kernel-events';
import { PACKAGE_NAMES, type PackageName } from '../../simulator/packages';
import type { Projects } from '../projects/projects';
import { activeSession } from './adapter-messages';
import { ON_RETURN, type EventBreakpoints } from './event-breakpoints';

interface Group {
  readonly title: string;
  readonly isYours: boolean;
  readonly events: readonly KernelEventName[];
}

type Row = Group | KernelEventName;

const HAS_UNFOLDED = 'hasUnfoldedKernelEvents';

const { Checked, Unchecked } = vscode.TreeItemCheckboxState;
const { Collapsed, Expanded } = vscode.TreeItemCollapsibleState;

export function registerKernelEventsView(
  projects: Projects,
  breakpoints: EventBreakpoints,
  workspaceState: vscode.Memento,
): vscode.Disposable {
  const changes = new vscode.EventEmitter<void>();
  const view = vscode.window.createTreeView<Row>('osp2.kernelEvents', {
    manageCheckboxStateManually: true,
    treeDataProvider: {
      onDidChangeTreeData: changes.event,
      getChildren: (row) => (row ? ('events' in row ? [...row.events] : []) : groupsOf(projects.packages)),
      getTreeItem: (row) => ('events' in row ? groupItem(row, breakpoints) : eventItem(row, breakpoints)),
    },
  });
  return vscode.Disposable.from(
    changes,
    view,
    projects.onDidChange(() => changes.fire()),
    vscode.debug.onDidChangeBreakpoints(() => changes.fire()),
    vscode.debug.onDidChangeActiveStackItem((item) => item && activeSession() && unfoldOnce(workspaceState)),
    view.onDidChangeCheckboxState(({ items }) => {
      for (const [row, state] of items) if ('name' in row) breakpoints.set(row.name, state === Checked);
    }),
    vscode.commands.registerCommand('osp2.breakOnReturn', ({ name }: KernelEventName) =>
      breakpoints.set(name + ON_RETURN, true),
    ),
    vscode.commands.registerCommand('osp2.clearBreakOnReturn', ({ name }: KernelEventName) =>
      breakpoints.set(name + ON_RETURN, false),
    ),
  );
}

/**
 * In its own side bars, VS Code starts an extension's view folded, whatever package.json says. At a stop it
 * shows this side bar anyway. From then on it remembers how the student leaves the view.
 */
function unfoldOnce(workspaceState: vscode.Memento): void {
  if (workspaceState.get(HAS_UNFOLDED)) return;
  void workspaceState.update(HAS_UNFOLDED, true);
  void vscode.commands.executeCommand('osp2.kernelEvents.focus', { preserveFocus: true });
}

function groupsOf(yours: readonly PackageName[]): Group[] {
  const packages = PACKAGE_NAMES.map((name) => ({
    title: name,
    isYours: yours.includes(name),
    events: KERNEL_EVENTS.filter((event) => event.wrapper && event.packageName === name),
  }));
  return [
    ...packages.filter((group) => group.isYours),
    { title: 'Hardware and kernel', isYours: false, events: KERNEL_EVENTS.filter((event) => !event.wrapper) },
    ...packages.filter((group) => !group.isYours),
  ];
}

function groupItem({ title, isYours, events }: Group, breakpoints: EventBreakpoints): vscode.TreeItem {
  const ticked = events.filter(
    ({ name }) => breakpoints.isOn(name) || breakpoints.isOn(name + ON_RETURN),
  ).length;
  const notes = [isYours && 'yours', ticked > 0 && `${ticked} on`];
  return {
    // VS Code remembers by id whether a row is open, and a package should open when it becomes the student's.
    id: `${title} ${isYours}`,
    label: title,
    description: notes.filter(Boolean).join(' · '),
    collapsibleState: isYours ? Expanded : Collapsed,
  };
}

function eventItem({ name, wrapper, doc }: KernelEventName, breakpoints: EventBreakpoints): vscode.TreeItem {
  const [label, className] = name.split('.').reverse();
  const watchesReturn = breakpoints.isOn(name + ON_RETURN);
  return {
    id: name,
    label,
    description: [className, watchesReturn && 'stops on return'].filter(Boolean).join(' · '),
    tooltip: doc,
    contextValue: wrapper && (watchesReturn ? 'watchedReturn' : 'call'),
    checkboxState: { state: breakpoints.isOn(name) ? Checked : Unchecked, tooltip: `Stop at ${name}` },
  };
}
