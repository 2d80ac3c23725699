// The debug adapter's process. It speaks DAP on its standard input and output, and ends when they close.
import { Session } from './protocol/session';

new Session().start(process.stdin, process.stdout);
