// Starts sessions, and completes a launch configuration, or the empty one that stands for no launch.json.
import { basename, resolve } from 'node:path';
import * as vscode from 'vscode';
import type { LaunchAttributes } from '../../debug-adapter/custom-messages';
import { PACKAGE_CLASSES } from '../../simulator/packages';
import { nameOfRun } from '../../simulator/report/summary';
import { saveProjectFiles } from '../projects/project-files';
import type { Projects } from '../projects/projects';
import type { ProjectSummary } from '../worker/project-jobs';
import { DEBUG_TYPE } from './adapter-messages';

const BLANK_CONFIGURATION = { type: DEBUG_TYPE, request: 'launch', name: 'OSP 2' };

export function startSession(
  attributes: Partial<LaunchAttributes>,
  options: vscode.DebugSessionOptions = {},
): Thenable<boolean> {
  const { project, noDebug } = attributes;
  const run = nameOfRun(attributes);
  const name = run ? `OSP 2: ${run}` : BLANK_CONFIGURATION.name;
  const folder = project ? vscode.workspace.getWorkspaceFolder(vscode.Uri.file(project)) : undefined;
  const configuration = { ...BLANK_CONFIGURATION, name, ...attributes };
  return vscode.debug.startDebugging(folder, configuration, { noDebug, ...options });
}

export function registerLaunching(projects: Projects): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, {
      resolveDebugConfiguration: (_folder, given) =>
        given.type ? given : { ...given, ...BLANK_CONFIGURATION },
      resolveDebugConfigurationWithSubstitutedVariables: (folder, given) => complete(projects, folder, given),
    }),
    vscode.commands.registerCommand('osp2.debug', (file?: vscode.Uri) =>
      startSession({ project: file?.fsPath }),
    ),
    vscode.commands.registerCommand('osp2.run', (file?: vscode.Uri) =>
      startSession({ project: file?.fsPath, noDebug: true }),
    ),
    vscode.commands.registerCommand('osp2.debugRun', startSession),
  );
}

/** Returns nothing, which ends the launch quietly, if the student has been told why or has cancelled. */
async function complete(
  projects: Projects,
  folder: vscode.WorkspaceFolder | undefined,
  given: vscode.DebugConfiguration,
): Promise<vscode.DebugConfiguration | undefined> {
  const absolute = (path: unknown): string | undefined =>
    path ? resolve(folder?.uri.fsPath ?? '', String(path)) : undefined;
  await saveProjectFiles();
  const project = await projects.choose(absolute(given.project));
  if (!project) return undefined;
  await showSource(project);
  return {
    internalConsoleOptions: 'neverOpen',
    ...given,
    project: project.folder,
    params: absolute(given.params),
  };
}

/** In an empty window the panel would take the only editor group, and the first stop would cover it. */
async function showSource({ files, packages }: ProjectSummary): Promise<void> {
  if (vscode.window.visibleTextEditors.some(({ viewColumn }) => viewColumn !== undefined)) return;
  const mainClass = files.find((file) => basename(file, '.java') === PACKAGE_CLASSES[packages[0]][0]);
  await vscode.window.showTextDocument(vscode.Uri.file(mainClass ?? files[0]), {
    viewColumn: vscode.ViewColumn.One,
  });
}
