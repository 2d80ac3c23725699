// The other end of the protocol: how it counts lines, and what it is told.
import { realpathSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { CustomEvents } from '../custom-messages';
import type { SourcePlace } from '../run/call-stack';

interface ClientPlace {
  readonly source: DebugProtocol.Source;
  readonly line: number;
  readonly column: number;
}

interface Events extends CustomEvents {
  initialized: undefined;
  stopped: DebugProtocol.StoppedEvent['body'];
  continued: DebugProtocol.ContinuedEvent['body'];
  breakpoint: DebugProtocol.BreakpointEvent['body'];
  output: DebugProtocol.OutputEvent['body'];
  exited: DebugProtocol.ExitedEvent['body'];
  terminated: undefined;
}

type Category = 'stdout' | 'stderr' | 'console';

export class Client {
  firstLine = 1;
  firstColumn = 1;
  /** The student's output is gathered, as a message for each `print` would swamp the editor. */
  private unsent: { category: Category; output: string } | undefined;

  constructor(private readonly sendEvent: (name: string, body: unknown) => void) {}

  send<Name extends keyof Events>(name: Name, body: Events[Name]): void {
    this.flush();
    this.sendEvent(name, body);
  }

  print(category: Category, output: string): void {
    if (this.unsent?.category === category) {
      this.unsent.output += output;
      return;
    }
    this.flush();
    this.unsent = { category, output };
    setImmediate(() => this.flush());
  }

  /** A line of the adapter's own, linked to a place if there is one. */
  say(text: string, place?: ClientPlace, category: Category = 'console'): void {
    this.send('output', { category, output: `${text}\n`, ...place });
  }

  placeOf(folder: string, { file, line, column = 1 }: SourcePlace): ClientPlace {
    const path = resolve(folder, file);
    return {
      source: { name: basename(path), path },
      line: line - 1 + this.firstLine,
      column: column - 1 + this.firstColumn,
    };
  }

  lineFrom(clientLine: number): number {
    return clientLine + 1 - this.firstLine;
  }

  private flush(): void {
    const { unsent } = this;
    this.unsent = undefined;
    if (unsent) this.sendEvent('output', unsent);
  }
}

/** Equal for two spellings of one file: through a link, or with a Windows drive letter in either case. */
export function canonicalPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}
