// The streams that text offers.
import type { NativeMembers } from '../../execution/native';
import { streamOf } from '../stream/pipeline';
import { codesOf } from '../text/primitive-text';
import { textOf } from './object-protocol';

export const characterStreamMembers: NativeMembers<unknown> = {
  'default IntStream chars()': function* (runtime, self) {
    const text = yield* textOf(runtime, self);
    runtime.reserve(text.length);
    return streamOf(runtime, 'IntStream', codesOf(text));
  },
  'default IntStream codePoints()': function* (runtime, self) {
    const text = yield* textOf(runtime, self);
    runtime.reserve(text.length);
    const codePoints = Array.from(text, (character) => character.codePointAt(0) as number);
    return streamOf(runtime, 'IntStream', codePoints);
  },
};
