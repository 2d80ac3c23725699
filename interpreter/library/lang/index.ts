// The classes of java.lang, with those that its methods need. Reflection is left out on purpose, so that the
// checker names it as our limit.
import type { NativeClass } from '../../execution/native';
import { formatExceptionClasses } from '../text/format-specifiers';
import { localeClass } from '../text/locale';
import { patternClass, patternSyntaxExceptionClass } from '../text/regex-reading';
import { boxClasses } from './boxes';
import { characterClass } from './character';
import { classClass } from './class';
import { exceptionClasses } from './exceptions';
import { integerBoxClasses } from './integer-boxes';
import { interfaces } from './interfaces';
import { mathClasses } from './math';
import { enumClass, objectClass, recordClass } from './object';
import { printStreamClass } from './print-stream';
import { stringClass } from './string';
import { builderClasses } from './string-builder';
import { systemClass } from './system';
import { threadClass } from './thread';
import { stackTraceElementClass, throwableClass } from './throwable';

export const langClasses: NativeClass[] = [
  objectClass,
  enumClass,
  recordClass,
  classClass,
  stringClass,
  characterClass,
  systemClass,
  printStreamClass,
  throwableClass,
  stackTraceElementClass,
  threadClass,
  localeClass,
  patternClass,
  patternSyntaxExceptionClass,
  ...formatExceptionClasses,
  ...interfaces,
  ...exceptionClasses,
  ...builderClasses,
  ...boxClasses,
  ...integerBoxClasses,
  ...mathClasses,
];
