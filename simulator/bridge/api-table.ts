import type { ApiClass } from './api-declaration';
import { DEVICES_API } from './api/devices';
import { EVENTS_API } from './api/events';
import { FILES_API } from './api/files';
import { GENERIC_LIST_API } from './api/generic-list';
import { HARDWARE_API } from './api/hardware';
import { INTERNALS_API } from './api/internals';
import { MEMORY_API } from './api/memory';
import { OPEN_FILES_API } from './api/open-files';
import { PORTS_API } from './api/ports';
import { RESOURCES_API } from './api/resources';
import { TASKS_API } from './api/tasks';
import { THREADS_API } from './api/threads';
import { UTILITIES_API } from './api/utilities';

/** Every class of osp.*, as Java sees it. */
export const API: readonly ApiClass[] = [
  ...TASKS_API,
  ...THREADS_API,
  ...MEMORY_API,
  ...DEVICES_API,
  ...FILES_API,
  ...OPEN_FILES_API,
  ...PORTS_API,
  ...RESOURCES_API,
  ...HARDWARE_API,
  ...EVENTS_API,
  ...UTILITIES_API,
  ...GENERIC_LIST_API,
  ...INTERNALS_API,
];
