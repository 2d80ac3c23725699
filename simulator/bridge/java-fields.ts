// The two inherited fields that hold a Java object of the student's making: `pages` and `iorbQueue`.
import type { NativeField, Runtime } from '../../interpreter/execution/native';
import type { JavaArray, JavaObject, Reference } from '../../interpreter/execution/values';
import type { Device } from '../kernel/devices/device';
import type { KernelObject } from '../kernel/core/kernel-object';
import type { PageTable } from '../kernel/memory/page';
import { newGenericList } from './api/generic-list';
import { bridgeOf } from './environment';

/** Behind a built-in module nobody assigns the field, and reading it gives a copy of the kernel's books. */
function javaField<Record extends KernelObject>(
  packageName: 'Memory' | 'Devices',
  copy: (runtime: Runtime, record: Record) => Reference,
): NativeField<Record> {
  return {
    get: (runtime, { state: record }) =>
      bridgeOf(runtime).kernel.studentPackages.includes(packageName)
        ? ((record.javaField as Reference | undefined) ?? null)
        : copy(runtime, record),
    set: (runtime, { state: record }, value: JavaObject | null) => {
      runtime.willChange();
      record.javaField = value;
    },
  };
}

const PLAIN_PAGES_FIELD = javaField<PageTable>('Memory', (runtime, table) => {
  const symbol = runtime.program.findClass('osp.Memory.PageTableEntry');
  const pages = table.pages.map((page) => bridgeOf(runtime).peers.peerOf(page));
  return symbol ? runtime.array({ kind: 'class', symbol, typeArguments: [] }, pages) : null;
});

/** The kernel checks the array later, when the constructor has filled it. */
export const PAGES_FIELD: NativeField<PageTable> = {
  get: PLAIN_PAGES_FIELD.get,
  set: (runtime, self, array: JavaArray | null) => {
    PLAIN_PAGES_FIELD.set?.(runtime, self, array);
    const { kernel, peers } = bridgeOf(runtime);
    self.state.madeAt &&= kernel.host.here();
    self.state.readArray = array ? () => array.state.map((page) => peers.toKernel(page)) : undefined;
  },
};

export const IORB_QUEUE_FIELD = javaField<Device>('Devices', (runtime, device) =>
  newGenericList(runtime, device.queue),
);
