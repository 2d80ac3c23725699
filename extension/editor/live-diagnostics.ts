// Compile errors and bad parameters, as the student types.
import * as vscode from 'vscode';
import { Debouncer } from '../debouncer';
import type { Problems } from '../findings/problems';
import { isProjectFile, unsavedTexts } from '../projects/project-files';
import type { Projects } from '../projects/projects';
import { onSettingChange, setting } from '../settings';
import type { JobWorker } from '../worker/job-worker';

const TYPING_PAUSE_MS = 300;

export function registerLiveDiagnostics(
  worker: JobWorker,
  projects: Projects,
  problems: Problems,
): vscode.Disposable {
  const waiting = new Set<string>();
  // A file that has been marked is followed even when an edit breaks its package line.
  const followed = new Set<string>();
  const debouncer = new Debouncer(TYPING_PAUSE_MS, async () => {
    for (const path of waiting) {
      waiting.delete(path);
      const { folder, findings } = await worker.run('diagnose', {
        path: (await projects.containing(path))?.folder ?? path,
        params: path.endsWith('.java') ? undefined : path,
        unsaved: unsavedTexts(),
      });
      const marksJava = setting('javaHelp', path);
      problems.publish(
        'editor',
        folder,
        findings.filter(({ file }) => file !== undefined && (marksJava || !file.endsWith('.java'))),
      );
    }
  });
  function diagnose(document: vscode.TextDocument): void {
    const { fsPath, scheme } = document.uri;
    if (scheme !== 'file' || !(followed.has(fsPath) || isProjectFile(document))) return;
    followed.add(fsPath);
    waiting.add(fsPath);
    debouncer.trigger();
  }
  function diagnoseAll(): void {
    problems.clear('editor');
    vscode.workspace.textDocuments.forEach(diagnose);
  }
  diagnoseAll();
  return vscode.Disposable.from(
    debouncer,
    vscode.workspace.onDidOpenTextDocument(diagnose),
    vscode.workspace.onDidChangeTextDocument(({ document }) => diagnose(document)),
    vscode.workspace.onDidCreateFiles(diagnoseAll),
    vscode.workspace.onDidDeleteFiles(diagnoseAll),
    vscode.workspace.onDidRenameFiles(diagnoseAll),
    projects.onDidChangeOnDisk(diagnoseAll),
    onSettingChange('javaHelp', diagnoseAll),
  );
}
