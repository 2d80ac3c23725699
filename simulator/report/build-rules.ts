// Rules that are checked before anything runs.
import type { Rule } from './finding';

export const BUILD_RULES = {
  compileError: {
    id: 'compile-error',
    severity: 'error',
    invalidates: true,
    duty: 'The sources must compile with javac.',
    hint: 'Mend the first error first: the others may follow from it.',
  },
  missingMethod: {
    id: 'missing-method',
    severity: 'error',
    invalidates: true,
    duty: 'Each class must have the methods and the constructor that the kernel calls, exactly as the book declares them.',
    hint: 'javac does not notice, but the course jar fails when it first makes the call. Compare spelling, public, static, parameters and result.',
  },
  missingClass: {
    id: 'missing-class',
    severity: 'error',
    invalidates: true,
    duty: 'A package must have the classes that the book lists for it, each extending its Ifl class.',
    hint: 'All the files of a package belong in one folder.',
  },
  builtInClass: {
    id: 'built-in-class',
    severity: 'note',
    duty: 'Where a class that has nothing to decide is missing, a built-in one stands in.',
    hint: 'The course jar has no such stand-in, so hand in every file of the template.',
  },
  deferredTypes: {
    id: 'deferred-types',
    severity: 'note',
    duty: 'Where we cannot work out the type arguments, the code runs, and its values are checked as they are used.',
    hint: 'Compile with javac to be sure. Writing the type arguments out usually settles it.',
  },
  hiddenApi: {
    id: 'hidden-api',
    severity: 'warning',
    duty: "Use only what your package's course jar exposes.",
    hint: 'Each jar hides what its package should not need, even where the book lists it. It runs here, but look for another way to the same fact.',
  },
} as const satisfies Record<string, Rule>;
