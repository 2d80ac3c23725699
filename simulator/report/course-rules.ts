// What the course-jar engine can report, beside compile errors and uncaught exceptions.
import type { Rule } from './finding';

export const COURSE_RULES = {
  error: {
    id: 'course-jar-error',
    severity: 'error',
    duty: "The course jar's own checks must pass.",
    hint: 'The jar often notices a fault some time after its cause. "osp2 check" may name the line that began it.',
  },
  warning: {
    id: 'course-jar-warning',
    severity: 'warning',
    duty: 'The course jar must give no warning.',
    hint: "The log's entries just before the warning show what led to it.",
  },
  hang: {
    id: 'course-jar-hang',
    severity: 'error',
    duty: 'A run on the course jar must reach its end.',
    hint: 'Look for a loop that never ends, or a thread that is never resumed. If the run is only long, raise the time limit.',
  },
  falseAlarm: {
    id: 'course-jar-false-alarm',
    severity: 'note',
    duty: 'The course jar now and then fails correct code, in a few known ways.',
    hint: 'More runs give a better tally. If your grader meets the same, ask for a second run.',
  },
  altered: {
    id: 'course-input-altered',
    severity: 'note',
    duty: 'The course engine says where it gave javac or the jar something other than your files as they are.',
    hint: 'A grader who runs plain javac and java on your folder may get another result.',
  },
  jarMissing: {
    id: 'course-jar-missing',
    severity: 'error',
    invalidates: true,
    duty: "The course engine needs your course's OSP.jar for the package that you wrote.",
    hint: 'Put the OSP.jar of this assignment beside your sources, or name it with --jar or the jar setting.',
  },
  jdkMissing: {
    id: 'jdk-missing',
    severity: 'error',
    invalidates: true,
    duty: 'The course engine needs a JDK, of version 25 or earlier.',
    hint: 'Install JDK 17 or 21. Then set JAVA_HOME, or name its folder with --jdk or the JDK setting.',
  },
  failed: {
    id: 'course-engine-failed',
    severity: 'error',
    invalidates: true,
    duty: 'javac and the course jar must be able to start. This says nothing about your code.',
    hint: 'Try the same jar and JDK by hand, as your course describes.',
  },
} as const satisfies Record<string, Rule>;
