// Runs a short-lived JDK tool, with no shell.
import { execFile } from 'node:child_process';

interface ToolResult {
  readonly hasSucceeded: boolean;
  /** Both streams, or why the tool could not run. */
  readonly output: string;
}

/** We read what the tools print, so it must be English and UTF-8 on every machine. */
export const PLAIN_OUTPUT = [
  '-Duser.language=en',
  '-Duser.country=US',
  ...['file', 'stdout', 'stderr', 'sun.stdout', 'sun.stderr'].map((stream) => `-D${stream}.encoding=UTF-8`),
];

const TIME_LIMIT_MILLISECONDS = 120_000;
const MAX_OUTPUT_BYTES = 64 * 1024 * 1024;

/** Rejects only on abort, and then not before the tool has gone, so that its folder can be removed. */
export async function runTool(
  tool: string,
  words: readonly string[],
  { folder, signal }: { readonly folder?: string; readonly signal?: AbortSignal },
): Promise<ToolResult> {
  signal?.throwIfAborted();
  const result = await new Promise<ToolResult>((resolve) => {
    const limits = {
      timeout: TIME_LIMIT_MILLISECONDS,
      maxBuffer: MAX_OUTPUT_BYTES,
      killSignal: 'SIGKILL',
    } as const;
    const stop = (): boolean => child.kill('SIGKILL');
    const child = execFile(
      tool,
      words,
      { ...limits, cwd: folder, windowsHide: true },
      (error, stdout, stderr) => {
        signal?.removeEventListener('abort', stop);
        resolve({ hasSucceeded: error === null, output: stdout + stderr || (error?.message ?? '') });
      },
    );
    signal?.addEventListener('abort', stop);
  });
  signal?.throwIfAborted();
  return result;
}
