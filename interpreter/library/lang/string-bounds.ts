// The index checks that strings and builders share, with the JVM's messages.
import type { Runtime } from '../../execution/native';
import type { JavaArray } from '../../execution/values';
import { badStringIndex } from '../support/failures';
import { textFromCodes } from '../text/primitive-text';

export function checkRange(
  runtime: Runtime,
  start: number,
  end: number,
  length: number,
  first = 'begin',
): void {
  if (start < 0 || start > end || end > length)
    throw badStringIndex(runtime, `${first} ${start}, end ${end}, length ${length}`);
}

export function checkIndex(runtime: Runtime, index: number, length: number): void {
  if (index < 0 || index >= length) throw badStringIndex(runtime, `index ${index}, length ${length}`);
}

export function textOfPart(
  runtime: Runtime,
  { state }: JavaArray<number>,
  offset = 0,
  count = state.length,
): string {
  if (offset < 0 || count < 0 || offset + count > state.length)
    throw badStringIndex(runtime, `offset ${offset}, count ${count}, length ${state.length}`);
  return textFromCodes(state.slice(offset, offset + count));
}
