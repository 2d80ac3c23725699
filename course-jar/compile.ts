// Compiles the workspace with the real javac, and puts its errors on the student's lines.
import { BUILD_RULES } from '../simulator/report/build-rules';
import { COURSE_RULES } from '../simulator/report/course-rules';
import { findingOf, type Finding } from '../simulator/report/finding';
import type { Jdk } from './find-jdk';
import { Refusal } from './refusal';
import { PLAIN_OUTPUT, runTool } from './run-tool';
import { LAYOUT, type CopiedSource, type Workspace } from './workspace';

const ERROR_HEADING = /^s(\d+)[\\/].*?\.java:(\d+): error: (.*)/;

export async function compile(
  jdk: Jdk,
  workspace: Workspace,
  signal: AbortSignal | undefined,
): Promise<void> {
  const words = [
    ...[...PLAIN_OUTPUT, '-XX:TieredStopAtLevel=1'].map((option) => `-J${option}`),
    ...['-g', '-nowarn', '-proc:none', '-encoding', 'UTF-8', '-cp', LAYOUT.jar, '-d', LAYOUT.classes],
    ...workspace.sources.map((source) => source.copyPath),
    LAYOUT.launcher,
  ];
  const { hasSucceeded, output } = await runTool(jdk.javac, words, { folder: workspace.folder, signal });
  if (hasSucceeded) return;
  const errors = output
    .split(/\r?\n(?=\S+[\\/].*\.java:\d+: )/)
    .flatMap((block) => errorIn(block, workspace.sources));
  throw errors.length > 0
    ? new Refusal(errors)
    : Refusal.of(COURSE_RULES.failed, `javac failed: ${output.trim().slice(0, 2000)}`);
}

/** A block is a heading, the source line, a caret under it, and indented details. */
function errorIn(block: string, sources: readonly CopiedSource[]): Finding[] {
  const [heading, ...rest] = block.split(/\r?\n/);
  const [, index, line, summary] = ERROR_HEADING.exec(heading) ?? [];
  const source = sources.find(({ copyPath }) => copyPath.startsWith(`s${index}/`));
  if (!source) return [];
  const caret = rest.findIndex((text) => /^\s*\^$/.test(text));
  const details = rest.slice(caret + 1).filter((text) => text.startsWith(' '));
  const message = [summary, ...details.map((text) => text.trim().replace(/\s+/g, ' '))].join('\n');
  const column = caret < 0 ? undefined : rest[caret].length;
  return [findingOf(BUILD_RULES.compileError, message, { file: source.path, line: Number(line), column })];
}
