// For tests that need some Java to run in the kernel, and do not mind where.
import { edited, readSources } from './check-java';

export const TASKS = readSources('examples/tasks');

/** The Tasks example, with the code on a line of its own in `do_create`, where `task` is the new task. */
export const inCreate = (code) =>
  edited(TASKS, [['task.setPriority(1);', `task.setPriority(1);\n${code}\n`]]);
