// Everything that a worker can be asked to do. A job takes its input, a way to report progress, and a signal
// that it is being cancelled. Input, progress and result are copied between threads, so they are plain data.
import { diagnose, outline } from './editor-jobs';
import { completions, hover, signatures } from './java-help-jobs';
import { findProjects } from './project-jobs';
import { check, compare, courseJar } from './run-jobs';

export const JOBS = {
  findProjects,
  outline,
  diagnose,
  hover,
  completions,
  signatures,
  check,
  compare,
  courseJar,
};
