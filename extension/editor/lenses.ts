// Above each do_ method: break on it, and check the package.
import * as vscode from 'vscode';
import { KERNEL_EVENTS } from '../../simulator/bridge/kernel-events';
import type { EventBreakpoints } from '../debugging/event-breakpoints';
import { isOspSource, JAVA_FILES } from '../projects/project-files';
import { onSettingChange, setting } from '../settings';
import type { JobWorker } from '../worker/job-worker';

export function registerLenses(worker: JobWorker, breakpoints: EventBreakpoints): vscode.Disposable {
  const changes = new vscode.EventEmitter<void>();
  return vscode.Disposable.from(
    changes,
    vscode.debug.onDidChangeBreakpoints(() => changes.fire()),
    onSettingChange('codeLens', () => changes.fire()),
    vscode.commands.registerCommand('osp2.setBreakOn', breakpoints.set, breakpoints),
    vscode.languages.registerCodeLensProvider(JAVA_FILES, {
      onDidChangeCodeLenses: changes.event,
      async provideCodeLenses(document) {
        if (!isOspSource(document) || !setting('codeLens', document.uri.fsPath)) return [];
        const { classes } = await worker.run('outline', document.getText());
        return classes.flatMap((type) =>
          type.methods.flatMap(({ name, line }) =>
            lensesFor(document.uri, `${type.name}.${name}`, line, breakpoints),
          ),
        );
      },
    }),
  );
}

function lensesFor(
  file: vscode.Uri,
  event: string,
  line: number,
  breakpoints: EventBreakpoints,
): vscode.CodeLens[] {
  if (!KERNEL_EVENTS.some(({ name }) => name === event)) return [];
  const isOn = breakpoints.isOn(event);
  const commands: vscode.Command[] = [
    {
      title: isOn ? '$(debug-breakpoint-function) Breaks on call' : 'Break on call',
      tooltip: `${isOn ? 'Do not stop' : 'Stop'} when the kernel calls ${event}`,
      command: 'osp2.setBreakOn',
      arguments: [event, !isOn],
    },
    {
      title: 'Check package',
      tooltip: 'Run every scenario and seed',
      command: 'osp2.check',
      arguments: [file],
    },
  ];
  return commands.map((command) => new vscode.CodeLens(new vscode.Range(line - 1, 0, line - 1, 0), command));
}
