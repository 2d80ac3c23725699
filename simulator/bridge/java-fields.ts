// The two inherited fields that hold a Java object of the student's making: `pages` and `iorbQueue`.
import type { NativeField, Runtime } from '../../interpreter/execution/native';
import { JavaArray, type JavaObject, type Reference } from '../../interpreter/execution/values';
import { rawType } from '../../interpreter/types/algebra/basics';
import type { KernelObject } from '../kernel/core/kernel-object';
import type { Device } from '../kernel/devices/device';
import type { PageTable } from '../kernel/memory/page';
import { newGenericList } from './api/generic-list';
import { bridgeOf } from './environment';

/** Behind a built-in module nobody assigns the field, and reading it gives a copy of the kernel's books. */
function javaField<Owner extends KernelObject>(
  packageName: 'Memory' | 'Devices',
  copy: (runtime: Runtime, record: Owner) => Reference,
  assigned?: (runtime: Runtime, record: Owner, value: JavaObject | null) => void,
): NativeField<Owner> {
  return {
    get: (runtime, { state: record }) =>
      bridgeOf(runtime).kernel.studentPackages.includes(packageName)
        ? ((record.javaField as Reference | undefined) ?? null)
        : copy(runtime, record),
    set: (runtime, { state: record }, value: JavaObject | null) => {
      runtime.willChange();
      record.javaField = value;
      assigned?.(runtime, record, value);
    },
  };
}

function copyPages(runtime: Runtime, table: PageTable): Reference {
  const pages = table.pages.map((page) => bridgeOf(runtime).peers.peerOf(page));
  return runtime.array(rawType(runtime.classNamed('osp.Memory.PageTableEntry')), pages);
}

/** The kernel reads the array later, when the constructor has filled it. */
function notePages(runtime: Runtime, table: PageTable, array: JavaObject | null): void {
  const { kernel, peers } = bridgeOf(runtime);
  table.madeAt &&= kernel.host.here();
  table.readArray =
    array instanceof JavaArray ? () => array.state.map((page) => peers.toKernel(page)) : undefined;
}

export const PAGES_FIELD = javaField('Memory', copyPages, notePages);

export const IORB_QUEUE_FIELD = javaField<Device>('Devices', (runtime, device) =>
  newGenericList(runtime, device.queue),
);
