// The OSP projects in the window, and the current one: that of the project file which was last active, or the
// one that the student last chose.
import { basename, dirname, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as vscode from 'vscode';
import type { PackageName } from '../../simulator/packages';
import { plainText, showFailure } from '../plain-text';
import type { JobWorker } from '../worker/job-worker';
import type { ProjectSearch, ProjectSummary } from '../worker/project-jobs';
import { isProjectFile, unsavedTexts } from './project-files';

export class Projects implements vscode.Disposable {
  private known = new Map<string, ProjectSummary>();
  private chosenFolder: string | undefined;
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  private readonly changesOnDisk = new vscode.EventEmitter<string>();
  /** With the folder of a project that has gained or lost a file, or has had one changed outside the editor. */
  readonly onDidChangeOnDisk = this.changesOnDisk.event;

  constructor(private readonly worker: JobWorker) {}

  get all(): ProjectSummary[] {
    return [...this.known.values()].sort((first, second) => first.folder.localeCompare(second.folder));
  }

  /** Absent while there are several, and nothing tells them apart. */
  get current(): ProjectSummary | undefined {
    return this.known.get(this.chosenFolder ?? '') ?? (this.known.size === 1 ? this.all[0] : undefined);
  }

  /** The packages that the student writes: the current project's, or else those of them all. */
  get packages(): PackageName[] {
    return (this.current ? [this.current] : this.all).flatMap((project) => project.packages);
  }

  /** Searches the workspace, and drops the projects that have gone. */
  async refresh(): Promise<void> {
    const roots = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
    const paths = [...new Set([...roots, ...this.known.keys()])];
    const searches = await Promise.all(paths.map((path) => this.search(path)));
    const found = searches
      .flatMap(({ projects }) => projects)
      .filter((project, index, all) => index === all.findIndex((other) => hasSameSources(other, project)));
    this.update(new Map(found.map((project) => [project.folder, project])), this.chosenFolder);
    await this.followActiveFile();
  }

  /** The known projects that have this file. Unlike `containing`, it makes no search. */
  ownersOf(path: string): ProjectSummary[] {
    return this.all.filter((project) => project.files.includes(path));
  }

  /** Returns whether the file is a project's. */
  noteChangeOnDisk(path: string): boolean {
    const owners = this.ownersOf(path);
    for (const { folder } of owners) this.changesOnDisk.fire(folder);
    return owners.length > 0;
  }

  async followActiveFile(): Promise<void> {
    const path = activeProjectFile();
    const project = path === undefined ? undefined : await this.containing(path);
    if (project) this.makeCurrent(project);
  }

  /** The one project that a file belongs to. Never asks. */
  async containing(path: string): Promise<ProjectSummary | undefined> {
    const { projects } = await this.find(path);
    return projects.length === 1 ? projects[0] : undefined;
  }

  /** The project that a command is for. It asks if need be, and says why if there is none. */
  async choose(given?: string): Promise<ProjectSummary | undefined> {
    const path = given ?? activeProjectFile();
    if (path !== undefined) return this.chooseAmong(await this.find(path));
    if (this.known.size === 0) await this.refresh();
    return this.current ?? this.chooseAnew();
  }

  async chooseAnew(): Promise<ProjectSummary | undefined> {
    const root = vscode.workspace.workspaceFolders?.[0];
    // With none to offer, a search of the folder can at least say why.
    const needsReason = this.known.size === 0 && root;
    return this.chooseAmong(needsReason ? await this.search(root.uri.fsPath) : { projects: this.all });
  }

  dispose(): void {
    this.changes.dispose();
    this.changesOnDisk.dispose();
  }

  private async chooseAmong({ projects, reason }: ProjectSearch): Promise<ProjectSummary | undefined> {
    if (projects.length === 0) {
      showFailure(reason ?? 'Open the folder of an OSP 2 project first.');
      return undefined;
    }
    const project =
      projects.length === 1
        ? projects[0]
        : (await vscode.window.showQuickPick(projects.map(pickItemOf), { title: 'Which project?' }))?.project;
    if (project) this.makeCurrent(project);
    return project;
  }

  /** A known project keeps its folder, which may lie above the one that a search from its file would give. */
  private async find(path: string): Promise<ProjectSearch> {
    const owners = this.ownersOf(path);
    return owners.length === 1 ? { projects: owners } : this.search(path);
  }

  private search(path: string): Promise<ProjectSearch> {
    return this.worker.run('findProjects', { path, unsaved: unsavedTexts() });
  }

  private makeCurrent(project: ProjectSummary): void {
    const listed = this.all.find((other) => hasSameSources(other, project)) ?? project;
    this.update(new Map(this.known).set(listed.folder, listed), listed.folder);
  }

  private update(known: Map<string, ProjectSummary>, chosenFolder: string | undefined): void {
    if (chosenFolder === this.chosenFolder && isDeepStrictEqual(known, this.known)) return;
    const altered = this.all.filter(
      ({ folder, files }) => !isDeepStrictEqual(files, known.get(folder)?.files),
    );
    this.known = known;
    this.chosenFolder = chosenFolder;
    this.changes.fire();
    for (const { folder } of altered) this.changesOnDisk.fire(folder);
  }
}

function hasSameSources(first: ProjectSummary, second: ProjectSummary): boolean {
  const sourcesOf = ({ files }: ProjectSummary): string[] => files.filter((file) => file.endsWith('.java'));
  return isDeepStrictEqual(sourcesOf(first), sourcesOf(second));
}

function activeProjectFile(): string | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return document && isProjectFile(document) ? document.uri.fsPath : undefined;
}

/** Its path from the workspace's folder, or that folder's own name. */
export function nameOf({ folder }: ProjectSummary): string {
  const root = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(folder))?.uri.fsPath ?? dirname(folder);
  return plainText(relative(root, folder) || basename(folder));
}

export function pickItemOf(project: ProjectSummary): vscode.QuickPickItem & { project: ProjectSummary } {
  return { project, label: nameOf(project), description: project.packages.join(', ') };
}
