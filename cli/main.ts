// The entry of `osp2`, and of its worker threads. A command's code is loaded only when it is the one asked for.
import { isMainThread } from 'node:worker_threads';
import { version } from '../package.json';
import { OutputError } from '../host/output-files';
import { printable } from '../simulator/formats/printable';
import { EXIT_CODES } from '../simulator/report/report';
import { UsageError } from './arguments';
import { COMMAND_HELP, GENERAL_HELP, type CommandName } from './help';

/** Takes the words after its name, and gives the exit code. */
type Command = (words: string[]) => Promise<number> | number;

const COMMANDS: Record<CommandName, () => Promise<Command>> = {
  run: async () => (await import('./commands/run')).runCommand,
  check: async () => (await import('./commands/check')).checkCommand,
  compare: async () => (await import('./commands/compare')).compareCommand,
  new: async () => (await import('./commands/new')).newCommand,
};

function isCommandName(word: string | undefined): word is CommandName {
  return word !== undefined && Object.hasOwn(COMMANDS, word);
}

async function dispatch([first, ...rest]: string[]): Promise<number> {
  if (first === '--version' || first === '-v') return show(`${version}\n`);
  if (['--help', '-h', 'help'].includes(first))
    return show(isCommandName(rest[0]) ? COMMAND_HELP[rest[0]] : GENERAL_HELP);
  if (first === undefined) throw new UsageError(`Name a command.\n\n${GENERAL_HELP}`);
  if (!isCommandName(first)) {
    throw new UsageError(
      `"${first}" is not a command. The commands are ${Object.keys(COMMANDS).join(', ')}.`,
    );
  }
  if (rest.includes('--help') || rest.includes('-h')) return show(COMMAND_HELP[first]);
  return (await COMMANDS[first]())(rest);
}

function show(text: string): number {
  process.stdout.write(text);
  return EXIT_CODES.clean;
}

function explain(error: unknown, command: string | undefined): string {
  if (error instanceof OutputError) return error.message;
  if (error instanceof UsageError) {
    return isCommandName(command) ? `${error.message}\nSee "osp2 ${command} --help".` : error.message;
  }
  return `This is a fault in osp2, and not in your code.\n${error instanceof Error ? error.stack : error}`;
}

async function main(words: string[]): Promise<void> {
  // A reader such as `head` may leave early. The exit code should still be the verdict.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    process.stderr.write(`osp2: Cannot write the output: ${error.message}\n`);
    process.exit(EXIT_CODES.invalid);
  });
  try {
    process.exitCode = await dispatch(words);
  } catch (error) {
    process.stderr.write(`osp2: ${printable(explain(error, words[0])).trimEnd()}\n`);
    process.exitCode = EXIT_CODES.invalid;
  }
}

if (isMainThread) void main(process.argv.slice(2));
else void import('./check-folder').then(({ serveChecks }) => serveChecks());
