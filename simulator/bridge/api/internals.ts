import type { ApiClass } from '../api-declaration';

/** Templates import these two packages whole, so each needs a class, though a student has no use for any. */
export const INTERNALS_API: readonly ApiClass[] = [
  {
    name: 'EventDriver',
    packageName: 'osp.EventEngine',
    jars: 'Threads Memory Devices FileSys Ports',
    doc: "The course jar's event engine. It offers you nothing.",
    members: [],
  },
  {
    name: 'OSP',
    packageName: 'osp',
    jars: 'all',
    doc: "The course jar's main class. It offers you nothing.",
    members: [],
  },
];
