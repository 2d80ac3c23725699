// Whether a call has to succeed, and the findings that calls of several kinds share.
import { counted } from '../../formats/figures';
import type { Rule } from '../../report/finding';
import type { KernelCall } from '../core/activity';
import { resultName } from '../core/constant-names';
import { FAILURE, SUCCESS } from '../core/constants';
import type { Kernel } from '../kernel';
import type { INode } from './inode';
import { FILE_RULES } from './rules';

export interface Expectation {
  /** `either` where the book leaves it open. */
  readonly outcome: 'success' | 'failure' | 'either';
  /** Ends the sentence "It returns this, although ...". */
  readonly reason: string;
}

export function succeeds(reason: string): Expectation {
  return { outcome: 'success', reason };
}

export function fails(reason: string): Expectation {
  return { outcome: 'failure', reason };
}

export const EITHER: Expectation = { outcome: 'either', reason: 'only SUCCESS and FAILURE are results' };

/** As `do_create("/usr/notes", 64)`. Records among the arguments are left out. */
export function callText({ methodName, parameters }: KernelCall): string {
  const shown = parameters.filter((value) => typeof value !== 'object').map((value) => JSON.stringify(value));
  return `${methodName}(${shown.join(', ')})`;
}

export function checkResult(
  { findings }: Kernel,
  call: KernelCall,
  rule: Rule,
  { outcome, reason }: Expectation,
  result: number,
): void {
  if (result === SUCCESS ? outcome !== 'failure' : result === FAILURE && outcome !== 'success') return;
  const expected = { success: ' Expected SUCCESS.', failure: ' Expected FAILURE.', either: '' }[outcome];
  findings.fail(rule, `${callText(call)} returns ${resultName(result)}, although ${reason}.${expected}`);
}

/** For when the books do not add up. A call that went round its wrapper is then the cause. */
export function checkWrapperUsed(
  { findings }: Kernel,
  call: KernelCall,
  className: string,
  name: string,
): void {
  const place = call.lastCall(`${className}.do_${name}`);
  if (!place) return;
  const message = `This calls do_${name}() where it should call ${name}().`;
  findings.fail(FILE_RULES.bypassedWrapper, message, { place });
}

/** Once the last name or handle of a file may have gone. */
export function checkReleased(kernel: Kernel, call: KernelCall, inode: INode): void {
  if (inode.blocks.length === 0 || inode.handles.length > 0 || kernel.files.tree.namesOf(inode).length > 0)
    return;
  checkWrapperUsed(kernel, call, 'INode', 'releaseBlocks');
  const message = `After ${callText(call)}, ${inode.label} has no name and is not open, but it keeps ${counted(inode.blocks.length, 'block')}.`;
  if (call.name === 'FileSys.delete') kernel.findings.fail(FILE_RULES.deleteLeak, message);
  kernel.findings.warn(FILE_RULES.leak, message);
}
