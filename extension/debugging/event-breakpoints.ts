// Kernel events as VS Code's function breakpoints, which are the only record of what is switched on.
import * as vscode from 'vscode';
import { KERNEL_EVENTS } from '../../simulator/bridge/kernel-events';
import type { Projects } from '../projects/projects';

/** A breakpoint whose name ends in this stops when the call returns. */
export const ON_RETURN = ':return';

/** An event is named in full: `TaskCB.do_kill`, `TaskCB.do_kill:return` or `pageFault`. */
export class EventBreakpoints {
  constructor(private readonly projects: Projects) {}

  isOn(event: string): boolean {
    return this.covering(event).some((breakpoint) => breakpoint.enabled);
  }

  /** Switching on revives a disabled breakpoint with its condition. */
  set(event: string, enabled: boolean): void {
    if (enabled && this.isOn(event)) return;
    const existing = this.covering(event);
    vscode.debug.removeBreakpoints(existing);
    if (!enabled) return;
    const { condition, hitCondition, logMessage } = existing.at(0) ?? {};
    vscode.debug.addBreakpoints([
      new vscode.FunctionBreakpoint(event, true, condition, hitCondition, logMessage),
    ]);
  }

  private covering(event: string): vscode.FunctionBreakpoint[] {
    return vscode.debug.breakpoints
      .filter((breakpoint) => breakpoint instanceof vscode.FunctionBreakpoint)
      .filter(({ functionName }) => this.meaningsOf(functionName.trim()).includes(event));
  }

  /** As in the adapter, a bare `do_kill` means the student's classes that have it, or else all that do. */
  private meaningsOf(typed: string): string[] {
    const suffix = typed.endsWith(ON_RETURN) ? ON_RETURN : '';
    const named = KERNEL_EVENTS.filter(({ name }) => `.${name}${suffix}`.endsWith(`.${typed}`));
    const yours = named.filter(
      ({ packageName }) => packageName && this.projects.packages.includes(packageName),
    );
    return (yours.length > 0 ? yours : named).map(({ name }) => name + suffix);
  }
}
