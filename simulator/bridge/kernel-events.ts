// The names that an event breakpoint can have: each do_ method, and each happening.
import { HAPPENINGS } from '../kernel/core/happenings';
import type { PackageName } from '../packages';
import { nameOf } from './api-declaration';
import { API } from './api-table';

export interface KernelEventName {
  /** `TaskCB.do_kill`, or a happening such as `pageFault`. */
  readonly name: string;
  /** The name of the `KernelCall`: `TaskCB.kill`. */
  readonly wrapper?: string;
  readonly packageName?: PackageName;
  readonly doc: string;
}

export const KERNEL_EVENTS: readonly KernelEventName[] = [
  ...API.flatMap(({ name: className, student }) =>
    (student?.duties ?? [])
      .map(({ signature, doc }) => ({ method: nameOf(signature), doc }))
      .filter(({ method }) => method.startsWith('do_'))
      .map(({ method, doc }) => ({
        name: `${className}.${method}`,
        wrapper: `${className}.${method.slice('do_'.length)}`,
        packageName: student?.packageName,
        doc,
      })),
  ),
  ...Object.entries(HAPPENINGS).map(([name, doc]) => ({ name, doc })),
];
