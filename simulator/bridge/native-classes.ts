// Turns the API table into native classes for the interpreter.
import type { NativeClass, NativeField, NativeFunction, Runtime } from '../../interpreter/execution/native';
import type { Routine } from '../../interpreter/execution/signals';
import type { JavaObject, Value } from '../../interpreter/execution/values';
import { KernelObject, type KernelValue } from '../kernel/core/kernel-object';
import type { PackageName } from '../packages';
import {
  isInJar,
  nameOf,
  type ApiClass,
  type ApiMember,
  type Jars,
  type KernelFunction,
} from './api-declaration';
import { API } from './api-table';
import { bridgeOf } from './environment';
import { isInternalMember } from './internal-members';

/** What a caution says, until the build knows whose file the use is in. */
export interface Hidden {
  readonly name: string;
  readonly jars: Jars;
}

const NULLABLE = '@Nullable ';

/** With a caution on whatever the jar of one of the student's packages hides. */
export function nativeClassesFor(packages: readonly PackageName[]): NativeClass[] {
  return API.flatMap((api) =>
    declarationsOf(api).map(({ packageName, header, members }): NativeClass => {
      const cautions: Record<string, string> = {};
      const caution = (key: string, hidden: Hidden): void => {
        if (packages.some((name) => !isInJar(hidden.jars, name))) cautions[key] = JSON.stringify(hidden);
      };
      caution(header, { name: api.name, jars: api.jars });
      const bound = members.map((member) => {
        const signature = member.signature.replaceAll(NULLABLE, '');
        caution(signature, { name: displayName(api, member), jars: member.jars });
        return [signature, bind(api, member)] as const;
      });
      const { contents } = api;
      return {
        packageName,
        header,
        members: Object.fromEntries(bound),
        cautions,
        contents,
        lacks: isInternalMember,
      };
    }),
  );
}

interface Declaration {
  readonly packageName: string;
  readonly header: string;
  readonly members: readonly ApiMember[];
}

/** A class that a student can write is two: its `Ifl` superclass, and a stand-in for theirs. */
function declarationsOf(api: ApiClass): Declaration[] {
  const { name, packageName, student } = api;
  const members = api.recordKind ? [...api.members, TO_STRING] : api.members;
  const heritage = api.heritage ? ` ${api.heritage}` : '';
  if (!student)
    return [
      {
        packageName,
        header: `public ${api.isInterface ? 'interface' : 'class'} ${name}${heritage}`,
        members,
      },
    ];
  return [
    { packageName: 'osp.IFLModules', header: `public class Ifl${name}${heritage}`, members },
    {
      packageName,
      header: `public class ${name} extends Ifl${name}`,
      members: plainConstructors(api, student.constructorJars),
    },
  ];
}

const TO_STRING: ApiMember = {
  signature: 'String toString()',
  jars: 'all',
  doc: 'The form that the log uses.',
  binding: { kind: 'native', implementation: (runtime, self) => runtime.string(String(self.state)) },
};

/** The stand-in's constructor does no more than its superclass's, unless the table has one of its own for it. */
function plainConstructors(api: ApiClass, jars: Jars): ApiMember[] {
  return api.members.flatMap((member) => {
    if (member.binding.kind !== 'constructor') return [];
    const binding = { ...member.binding, create: member.binding.createWhole ?? member.binding.create };
    return [{ ...member, signature: member.signature.replace(/\bIfl/g, ''), jars, binding }];
  });
}

function displayName(api: ApiClass, { signature, binding }: ApiMember): string {
  if (binding.kind === 'constructor') return `The constructor of ${api.name}`;
  return `${api.name}.${nameOf(signature)}${signature.includes('(') ? '()' : ''}`;
}

function bind(api: ApiClass, { signature, binding }: ApiMember): NativeFunction | NativeField | 'abstract' {
  switch (binding.kind) {
    case 'constant':
      return { constant: binding.value };
    case 'native':
      return binding.implementation;
    case 'field': {
      const read = converting(signature, binding.read);
      const write = binding.write && converting(signature, binding.write);
      const set = (runtime: Runtime, self: JavaObject, value: Value): void => {
        runtime.willChange();
        write?.(runtime, self, [value]);
      };
      // A field's accessors never pause, so what comes back is a value.
      return { get: (runtime, self) => read(runtime, self, []) as Value, ...(write && { set }) };
    }
    case 'constructor': {
      const create = converting(signature, binding.create, (record, self) => {
        if (!(record instanceof KernelObject) || !self) return undefined;
        self.state = record;
        record.peer = self;
        return undefined;
      });
      return (runtime, self, ...parameters: Value[]) => {
        runtime.willChange();
        return create(runtime, self, parameters);
      };
    }
    case 'method': {
      const name = `${api.name}.${nameOf(signature)}`;
      const run = converting(signature, binding.run);
      const peek = binding.peek && converting(signature, binding.peek);
      if (binding.peek === binding.run)
        return (runtime, self, ...parameters: Value[]) => run(runtime, self, parameters);
      return (runtime, self, ...parameters: Value[]) => {
        if (peek && runtime.isLooking) return peek(runtime, self, parameters);
        runtime.willChange();
        bridgeOf(runtime).noteCall(name);
        return run(runtime, self, parameters);
      };
    }
  }
}

type Converted = (
  runtime: Runtime,
  self: JavaObject | null,
  parameters: Value[],
) => Value | undefined | Routine<Value | undefined>;
type Adopt = (result: KernelValue, self: JavaObject | null) => undefined;

/** Wraps a function on the kernel's values as one on Java's. A constructor passes `adopt`, to take the result. */
function converting(signature: string, run: KernelFunction, adopt?: Adopt): Converted {
  // A project uses a tenth of the API, so a signature is read only at its first call.
  let shape: Shape | undefined;
  return (runtime, self, parameters) => {
    const { hasReceiver, returnType, declared } = (shape ??= shapeOf(signature));
    const bridge = bridgeOf(runtime);
    const values: KernelValue[] = hasReceiver && !adopt ? [self?.state as KernelObject] : [];
    for (let index = 0; index < parameters.length; index++) {
      if (parameters[index] === null && declared[index]?.startsWith(NULLABLE) === false) {
        const message = `${nameOf(signature)}() was given null for "${nameOf(declared[index])}"`;
        throw runtime.exception('java.lang.NullPointerException', message);
      }
      values.push(bridge.peers.toKernel(parameters[index]));
    }
    const finish = (result: KernelValue | void): Value | undefined => {
      if (adopt) return adopt(result ?? undefined, self);
      if (returnType === 'void') return undefined;
      return returnType === 'long' ? BigInt(Number(result)) : bridge.peers.toJava(result ?? null);
    };
    const outcome = run(bridge.kernel, ...(values as never[]));
    if (isRoutine(outcome)) return bridge.awaitKernel(outcome, finish);
    return bridge.kernel.findings.haveNews
      ? bridge.awaitKernel(undefined, () => finish(outcome))
      : finish(outcome);
  };
}

interface Shape {
  readonly hasReceiver: boolean;
  readonly returnType: string | undefined;
  readonly declared: readonly string[];
}

function shapeOf(signature: string): Shape {
  return {
    hasReceiver: !/\bstatic\b/.test(signature),
    returnType: /(\w+) \w+(\(|$)/.exec(signature)?.[1],
    declared: /\((.*)\)/.exec(signature)?.[1].split(', ') ?? [],
  };
}

function isRoutine(outcome: ReturnType<KernelFunction>): outcome is Routine<KernelValue | void> {
  return typeof outcome === 'object' && outcome !== null && 'next' in outcome;
}
