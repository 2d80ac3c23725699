// What can be wrong with a project's folder, files and parameters, before any Java is compiled.
import type { Rule } from '../report/finding';

export const PROJECT_RULES = {
  notFound: {
    id: 'project-not-found',
    severity: 'error',
    invalidates: true,
    duty: 'The folder holds the Java sources of an OSP 2 package.',
    hint: 'Name the folder that your course handed out, or start one with "osp2 new".',
  },
  ambiguous: {
    id: 'project-ambiguous',
    severity: 'error',
    invalidates: true,
    duty: 'The folder holds one project, and not several that are equally near.',
    hint: 'Name the folder of the one that you mean. To check them all, use "osp2 check FOLDER/*".',
  },
  wrongPackage: {
    id: 'source-wrong-package',
    severity: 'error',
    invalidates: true,
    duty: 'Each class of a package starts with the line that names the package.',
    hint: 'The kernel looks for your class by its full name, and letter case counts.',
  },
  skipped: {
    id: 'source-skipped',
    severity: 'note',
    duty: 'Spare copies and unrelated sources are left out of the build.',
    hint: 'Your course may compile every .java file in the folder, so move spare ones out before you hand in.',
  },
  unreadable: {
    id: 'file-unreadable',
    severity: 'error',
    invalidates: true,
    duty: 'The sources and the parameter file exist, and can be read.',
    hint: 'Check the path and its permissions.',
  },
  tooLarge: {
    id: 'input-too-large',
    severity: 'error',
    invalidates: true,
    duty: 'The sources and the parameter file are within the size limits.',
    hint: 'The limits are far above any real project, so look for a file that does not belong.',
  },
  abandoned: {
    id: 'check-abandoned',
    severity: 'error',
    invalidates: true,
    duty: 'A check of many folders gives up on one that takes too long or crashes its worker.',
    hint: 'This is no verdict on the code. Check the folder alone, or with a longer --timeout.',
  },
  invalidParameter: {
    id: 'parameter-invalid',
    severity: 'error',
    invalidates: true,
    duty: 'Every value in the parameter file is one that a simulation can run with.',
    hint: 'Correct the value, or delete the line to get the stock value.',
  },
  courseParameter: {
    id: 'parameter-refused-by-course',
    severity: 'note',
    duty: 'The parameter file is one that the course jar accepts too.',
    hint: 'It runs here, but the course jar refuses this file as it stands.',
  },
  unknownParameter: {
    id: 'parameter-unknown',
    severity: 'warning',
    duty: 'Every key in the parameter file is one that OSP 2 knows.',
    hint: 'A misspelt key leaves its parameter at the stock value.',
  },
  repeatedParameter: {
    id: 'parameter-repeated',
    severity: 'warning',
    duty: 'The parameter file gives each key one value.',
    hint: 'Delete the line that you do not want.',
  },
} as const satisfies Record<string, Rule>;
