// The sizes past which input is refused. docs/cli.md states them. The largest real source is about 30 KB.
import { findingOf, type Finding } from '../report/finding';
import type { TextFile } from './file-tree';
import { PROJECT_RULES } from './project-rules';

const KILOBYTE = 1024;

export const INPUT_LIMITS = {
  sourceBytes: 512 * KILOBYTE,
  projectCharacters: 2048 * KILOBYTE,
  projectSources: 200,
  parameterBytes: 256 * KILOBYTE,
  /** A search goes breadth first, so what lies past these two is the farthest. */
  searchedEntries: 50_000,
  searchedCharacters: 32_768 * KILOBYTE,
} as const;

/** Why a file that was read with this limit cannot be used, if it cannot. */
export function refusalOf(
  content: TextFile,
  file: string,
  maxBytes: number,
  shownAs = file,
): Finding | undefined {
  if (content.failure !== undefined) {
    return findingOf(PROJECT_RULES.unreadable, `Cannot read ${shownAs}: ${content.failure}.`, { file });
  }
  if (!content.isCut) return undefined;
  const message = `${file} passes the size limit of ${maxBytes / KILOBYTE} KB on this line.`;
  return findingOf(PROJECT_RULES.tooLarge, message, { file, line: content.text.split('\n').length });
}
