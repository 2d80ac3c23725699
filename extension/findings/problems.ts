// Findings in the Problems view. Each origin's latest findings stand side by side, without repeats. An edit
// moves them with their lines and does not clear them, as the student is working through them: the first run
// after it does. A change that no editor has seen cannot be followed, and clears them at once.
import { resolve } from 'node:path';
import * as vscode from 'vscode';
import type { Finding } from '../../simulator/report/finding';
import { reportOf, type Report } from '../../simulator/report/report';
import { findRule } from '../../simulator/report/rule-catalogue';
import { isProjectFile } from '../projects/project-files';
import type { Projects } from '../projects/projects';
import { diagnosticOf, locationOf } from './finding-text';
import { movedByEdit } from './follow-edits';

export const SHOW_PROBLEMS = 'workbench.panel.markers.view.focus';

type Origin = 'editor' | 'debugger' | 'check' | 'chosen tests' | 'comparison' | 'course jar';

export interface Problem {
  readonly folder: string;
  readonly finding: Finding;
}

interface Batch {
  readonly origin: Origin;
  readonly folder: string;
  findings: readonly Finding[];
  isStale: boolean;
}

/** The next edit, once it is made. Only the runs that are under way hold on to the older links. */
interface EditChain {
  next?: EditChain & { readonly edit: vscode.TextDocumentChangeEvent };
}

export class Problems implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('osp2');
  private batches: Batch[] = [];
  private lastEdit: EditChain = {};
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  private readonly subscriptions: vscode.Disposable;

  constructor(projects: Projects) {
    this.subscriptions = vscode.Disposable.from(
      this.collection,
      this.changes,
      vscode.workspace.onDidChangeTextDocument((edit) => this.follow(edit)),
      // With the text at hand, a mark can leave out the line's indentation.
      vscode.workspace.onDidOpenTextDocument((document) => isProjectFile(document) && this.show()),
      projects.onDidChangeOnDisk((folder) => this.drop((batch) => batch.folder === folder)),
    );
  }

  /** For a run of the present text that will take a while: its findings will follow the edits made meanwhile. */
  publisher(): (origin: Origin, folder: string, findings: readonly Finding[]) => void {
    const { lastEdit } = this;
    return (origin, folder, findings) => this.publish(origin, folder, findings, lastEdit);
  }

  publish(origin: Origin, folder: string, findings: readonly Finding[], since = this.lastEdit): void {
    const isOutdated = (batch: Batch): boolean =>
      batch.origin === origin || (batch.isStale && origin !== 'editor' && batch.origin !== 'editor');
    this.batches = this.batches.filter((batch) => batch.folder !== folder || !isOutdated(batch));
    if (origin === 'editor') this.dropStaleCompileErrors(folder);
    const added = { origin, folder, findings, isStale: false };
    for (let link = since.next; link; link = link.next) applyEdit(added, link.edit);
    this.batches.push(added);
    this.show();
  }

  clear(origin: Origin): void {
    this.drop((batch) => batch.origin === origin);
  }

  /** What all the runs of the present text have found. Absent if there has been none. */
  sinceLastEdit(folder: string): Report | undefined {
    const runs = this.batches.filter(
      (batch) => batch.folder === folder && batch.origin !== 'editor' && !batch.isStale,
    );
    return runs.length === 0 ? undefined : reportOf(withoutRepeats(runs).map(({ finding }) => finding));
  }

  /** Those on a line of a file, which counts from 0. */
  at(uri: vscode.Uri, line: number): Problem[] {
    return withoutRepeats(this.batches).filter(({ folder, finding }) => {
      const location = locationOf(folder, finding);
      return location.uri.fsPath === uri.fsPath && location.range.start.line === line;
    });
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private drop(isDropped: (batch: Batch) => boolean): void {
    this.batches = this.batches.filter((batch) => !isDropped(batch));
    this.show();
  }

  private follow(edit: vscode.TextDocumentChangeEvent): void {
    if (edit.contentChanges.length === 0 || !isProjectFile(edit.document)) return;
    this.lastEdit.next = { edit };
    this.lastEdit = this.lastEdit.next;
    for (const batch of this.batches) applyEdit(batch, edit);
    this.changes.fire();
  }

  private dropStaleCompileErrors(folder: string): void {
    for (const batch of this.batches.filter((other) => other.isStale && other.folder === folder)) {
      batch.findings = batch.findings.filter((finding) => !findRule(finding.rule)?.invalidates);
    }
  }

  private show(): void {
    const entries = withoutRepeats(this.batches).map(
      ({ folder, finding }): [vscode.Uri, vscode.Diagnostic[]] => [
        locationOf(folder, finding).uri,
        [diagnosticOf(folder, finding)],
      ],
    );
    this.collection.clear();
    this.collection.set(entries);
    this.changes.fire();
  }
}

function applyEdit(batch: Batch, edit: vscode.TextDocumentChangeEvent): void {
  batch.isStale = true;
  batch.findings = batch.findings.map((finding) => movedByEdit(batch.folder, finding, edit));
}

function withoutRepeats(batches: readonly Batch[]): Problem[] {
  const problems = new Map<string, Problem>();
  const claimed = new Map<string, Batch>();
  for (const batch of batches) {
    for (const finding of batch.findings) {
      // Two runs word one fault differently, but one compilation can have several errors on a line.
      const fault = [finding.rule, resolve(batch.folder, finding.file ?? ''), finding.line].join('\n');
      if ((claimed.get(fault) ?? batch) !== batch) continue;
      claimed.set(fault, batch);
      problems.set(`${fault}\n${finding.column}`, { folder: batch.folder, finding });
    }
  }
  return [...problems.values()];
}

export function showProblems(): Thenable<unknown> {
  return vscode.commands.executeCommand(SHOW_PROBLEMS);
}
