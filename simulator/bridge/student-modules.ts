// Puts the student's methods in the place of the built-in modules'.
import type { Value } from '../../interpreter/execution/values';
import type { MethodSymbol } from '../../interpreter/types/model';
import type { Routine } from '../kernel/core/activity';
import { KernelObject, type KernelValue } from '../kernel/core/kernel-object';
import type { Kernel } from '../kernel/kernel';
import type { PackageName } from '../packages';
import { API } from './api-table';
import type { Bridge } from './bridge';
import { findDuty, studentClass } from './duties';

type ModuleMethod = (...values: KernelValue[]) => Routine<KernelValue>;

const WRAPPERS_OF_PACKAGE = {
  Tasks: 'tasks',
  Threads: 'threads',
  Memory: 'memory',
  Devices: 'devices',
  FileSys: 'files',
  Ports: 'ports',
  Resources: 'resources',
} as const satisfies Record<PackageName, keyof Kernel>;

export function installStudentModules(bridge: Bridge): void {
  for (const api of API) {
    const type = api.student && studentClass(bridge.machine.program, api);
    if (!api.student || !type) continue;
    const { module } = bridge.kernel[WRAPPERS_OF_PACKAGE[api.student.packageName]];
    for (const duty of api.student.duties) {
      const method = duty.moduleMethod && findDuty(type, duty);
      if (duty.moduleMethod && method)
        Object.assign(module, { [duty.moduleMethod]: moduleMethodFor(bridge, method) });
    }
  }
}

function moduleMethodFor(bridge: Bridge, method: MethodSymbol): ModuleMethod {
  const { peers } = bridge;
  const toJava = (values: KernelValue[]): Value[] => values.map((value) => peers.toJava(value));

  if (!method.name.startsWith('do_')) {
    return function* (...values) {
      return peers.toKernel(yield* bridge.callAside(method, null, toJava(values), values));
    };
  }
  return function* (...values) {
    const first = method.isStatic ? undefined : values.shift();
    const receiver = first instanceof KernelObject ? peers.peerOf(first) : null;
    return peers.toKernel(yield* bridge.callJava(method, receiver, toJava(values)));
  };
}
