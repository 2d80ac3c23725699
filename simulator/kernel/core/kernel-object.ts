export type ObjectKind =
  | 'Task'
  | 'Thread'
  | 'PageTable'
  | 'Page'
  | 'Frame'
  | 'Device'
  | 'IORB'
  | 'INode'
  | 'DirectoryEntry'
  | 'OpenFile'
  | 'Port'
  | 'Message'
  | 'Resource'
  | 'RRB'
  | 'Event'
  | 'SystemEvent'
  | 'Handler';

/** What crosses a wrapper, as an argument or a result. */
export type KernelValue =
  number | boolean | string | null | undefined | KernelObject | readonly KernelValue[];

/** A record that the kernel keeps, and that Java can hold. */
export abstract class KernelObject {
  abstract readonly kind: ObjectKind;
  /** The Java object that stands for this record. Only the bridge looks inside. */
  peer: unknown = undefined;
  /** What Java has assigned to the class's inherited field of its own type: `pages` or `iorbQueue`. */
  javaField: unknown = undefined;

  constructor(readonly id: number) {}

  /** Names the object in a finding or the panel. Unique in a run, and the same in every replay. */
  get label(): string {
    return `${this.kind} ${this.id}`;
  }

  /** The task that the log files this object under. */
  get taskId(): number | undefined {
    return undefined;
  }

  /** As the course jar prints it. */
  abstract toString(): string;

  /** The object as the kernel sees it, for the debugger. */
  abstract properties(): Record<string, KernelValue>;
}
