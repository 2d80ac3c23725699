// Every JDK class that we provide. docs/java.md lists them, and a test keeps that list true.
import type { NativeClass } from '../execution/native';
import { constantClasses } from './collections/constants';
import { immutableClasses } from './collections/immutable';
import { collectionInterfaces } from './collections/interfaces';
import { iteratorClasses } from './collections/iterators';
import { skeletonClasses } from './collections/skeletons';
import { wrapperClasses } from './collections/wrappers';
import { file } from './io/file';
import { outputStreamClasses } from './io/output-streams';
import { printStreamClass } from './io/print-stream';
import { printWriter } from './io/print-writer';
import { writerClasses } from './io/writers';
import { boxClasses } from './lang/boxes';
import { characterClass } from './lang/character';
import { classClass } from './lang/class';
import { exceptionClasses } from './lang/exceptions';
import { integerBoxClasses } from './lang/integer-boxes';
import { langInterfaces } from './lang/interfaces';
import { mathClasses } from './lang/math';
import { enumClass, objectClass, recordClass } from './lang/object';
import { stringClass } from './lang/string';
import { builderClasses } from './lang/string-builder';
import { systemClass } from './lang/system';
import { threadClass } from './lang/thread';
import { stackTraceElementClass, throwableClass } from './lang/throwable';
import { abstractListClasses } from './lists/abstract-list';
import { arrayListClasses } from './lists/array-list';
import { fixedList } from './lists/fixed-lists';
import { linkedList } from './lists/linked-list';
import { sequentialList } from './lists/sequential-list';
import { vectorClasses } from './lists/vector';
import { concurrentHashMapClasses } from './maps/concurrent-hash-map';
import { entryClasses } from './maps/entries';
import { enumKeyedClasses } from './maps/enum-keyed';
import { hashClasses } from './maps/hash-maps';
import { hashtableClasses } from './maps/hashtable';
import { mapInterfaces } from './maps/map-interfaces';
import { setFromMap } from './maps/set-from-map';
import { treeClasses } from './maps/tree-maps';
import { arrayDeque } from './queues/array-deque';
import { concurrentQueueClasses } from './queues/concurrent-queues';
import { priorityQueueClasses } from './queues/priority-queues';
import { collectorTypes } from './stream/collector';
import { collectors } from './stream/collectors';
import { summaryClasses } from './stream/statistics';
import { streamClasses } from './stream/streams';
import { abstractMethods, concurrentClass, ioClass } from './support/declare';
import { numberFormatClasses } from './text/decimal-format';
import { formatExceptionClasses } from './text/format-specifiers';
import { localeClass } from './text/locale';
import { regexClasses } from './text/regex';
import { roundingMode } from './text/rounding-mode';
import { arrays } from './util/arrays';
import { atomicClasses } from './util/atomics';
import { bitSet } from './util/bit-set';
import { collections } from './util/collections';
import { comparator } from './util/comparator';
import { date } from './util/date';
import { functionalInterfaces } from './util/functions';
import { objects } from './util/objects';
import { optionalClasses } from './util/optionals';
import { randomClasses } from './util/random';
import { stringJoiner } from './util/string-joiner';
import { stringTokenizer } from './util/string-tokenizer';

// Reflection is left out on purpose, so that the checker names it as our limit.
const LANGUAGE = [objectClass, enumClass, recordClass, classClass, langInterfaces, systemClass, threadClass];
const VALUES = [stringClass, builderClasses, characterClass, boxClasses, integerBoxClasses, mathClasses];
const EXCEPTIONS = [throwableClass, stackTraceElementClass, exceptionClasses, formatExceptionClasses];
const COLLECTIONS = [
  collectionInterfaces,
  iteratorClasses,
  skeletonClasses,
  wrapperClasses,
  immutableClasses,
  constantClasses,
];
const LISTS = [abstractListClasses, arrayListClasses, vectorClasses, sequentialList, linkedList, fixedList];
const MAPS = [
  mapInterfaces,
  entryClasses,
  hashClasses,
  hashtableClasses,
  concurrentHashMapClasses,
  treeClasses,
  enumKeyedClasses,
  setFromMap,
];
const QUEUES = [arrayDeque, priorityQueueClasses, concurrentQueueClasses];
const STREAMS = [
  functionalInterfaces,
  concurrentClass('public interface Callable<V>', () => abstractMethods(['V call() throws Exception'])),
  optionalClasses,
  streamClasses,
  collectorTypes,
  collectors,
  summaryClasses,
];
const ALGORITHMS = [arrays, collections, comparator, objects];
const UTILITIES = [
  atomicClasses,
  bitSet,
  date,
  numberFormatClasses,
  randomClasses,
  stringJoiner,
  stringTokenizer,
  localeClass,
  regexClasses,
  roundingMode,
];
const OUTPUT = [
  ioClass('public interface Serializable'),
  file,
  outputStreamClasses,
  printStreamClass,
  writerClasses,
  printWriter,
];

export const javaLibrary: NativeClass[] = [
  LANGUAGE,
  VALUES,
  EXCEPTIONS,
  COLLECTIONS,
  LISTS,
  MAPS,
  QUEUES,
  STREAMS,
  ALGORITHMS,
  UTILITIES,
  OUTPUT,
].flat(2);
