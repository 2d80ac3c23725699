// Rules for any Java that runs, whatever its package.
import type { Rule } from './finding';

export const RUN_RULES = {
  uncaughtException: {
    id: 'uncaught-exception',
    severity: 'error',
    duty: 'No exception may escape from your method into the kernel.',
    hint: 'Look at the values on this line. Which of them is not what you took it to be, and where was it last set?',
  },
  changedWhileWalking: {
    id: 'collection-changed-while-walking',
    severity: 'error',
    duty: 'A collection must not change while an iterator or a for-each loop walks it.',
    hint: 'A call in the loop can come back into your own class, and remove from the very collection that you are walking. How could the walk be made not to mind?',
  },
  endlessLoop: {
    id: 'endless-loop',
    severity: 'error',
    duty: 'Every method must end, or suspend its thread.',
    hint: 'Nothing else runs while your method does, so it cannot wait for something by looping. What would have to change for this loop to end, and who changes it?',
  },
  endlessRecursion: {
    id: 'endless-recursion',
    severity: 'error',
    duty: 'Recursion must end.',
    hint: 'Follow the calls in the stack until one repeats. Remember that the wrapper x() calls your do_x().',
  },
  memoryLimit: {
    id: 'memory-limit',
    severity: 'error',
    duty: 'Arrays, strings and collections must stay within the stated limits.',
    hint: 'Is this size computed as you meant it, and does anything ever take elements out again?',
  },
  outputLimit: {
    id: 'output-limit',
    severity: 'error',
    duty: 'Printed output must stay within the stated limit.',
    hint: 'A print inside a loop that never ends is the usual cause.',
  },
  systemExit: {
    id: 'system-exit',
    severity: 'error',
    duty: 'A module must not end the program.',
    hint: 'A kernel reports trouble to its caller, by the result that the book gives for that case.',
  },
  ownError: {
    id: 'myout-error',
    severity: 'error',
    duty: 'MyOut.error, and MyOut.checkCondition with a false condition, end the run.',
    hint: 'This is your own check. Is it right that this case cannot happen?',
  },
  ownWarning: {
    id: 'myout-warning',
    severity: 'warning',
    duty: 'MyOut.warning counts as a warning for the grader too.',
    hint: 'This is your own check. If the case is a normal one, MyOut.print says so without a mark against you.',
  },
  stalled: {
    id: 'run-stalled',
    severity: 'note',
    duty: 'A run in which every thread has long been waiting says who waits for what.',
    hint: 'The simulated programs can do this to themselves. If it happens on most seeds, follow one of these events: who was meant to notify it?',
  },
  unsupportedJava: {
    id: 'unsupported-java',
    severity: 'error',
    invalidates: true,
    duty: 'The built-in engine runs most of Java, but not all. This is our limit, and not your mistake.',
    hint: 'The course engine runs it on a real JVM: osp2 run --engine course.',
  },
  simulatorFault: {
    id: 'simulator-fault',
    severity: 'error',
    invalidates: true,
    duty: 'The simulator itself has failed. This says nothing about your code.',
    hint: 'Please report it, with your sources and the seed or scenario. Meanwhile, try another seed or the course engine.',
  },
} as const satisfies Record<string, Rule>;
