// What each package's view shows.
import type { Cell, Table } from './table';

export interface Fact extends Cell {
  readonly name: string;
}

export interface TaskDetails {
  readonly id: number;
  readonly status: string;
  readonly isDead: boolean;
  readonly facts: readonly Fact[];
  /** Threads, ports and open files. */
  readonly tables: readonly Table[];
}

export interface TasksView {
  readonly tasks: readonly TaskDetails[];
}

/** A stretch of time for which one thread had the CPU. */
export interface CpuSlice {
  readonly threadId: number;
  readonly taskId: number;
  readonly from: number;
  readonly to: number;
  readonly position: number;
}

export interface ThreadsView {
  readonly facts: readonly Fact[];
  readonly ready: Table;
  readonly waiting: Table;
  /** The latest ones, oldest first. */
  readonly slices: readonly CpuSlice[];
}

export interface FrameDetails {
  readonly id: number;
  readonly page?: { readonly id: number; readonly taskId: number };
  readonly lockCount: number;
  readonly isDirty: boolean;
  readonly isReferenced: boolean;
  readonly reservedBy?: number;
}

export interface MemoryView {
  readonly facts: readonly Fact[];
  readonly frames: readonly FrameDetails[];
  readonly pageTables: readonly { readonly taskId: number; readonly table: Table }[];
}

export interface HeadMove {
  readonly time: number;
  readonly cylinder: number;
  readonly position: number;
}

export interface DiskDetails {
  readonly title: string;
  readonly facts: readonly Fact[];
  /** The latest ones, oldest first. */
  readonly moves: readonly HeadMove[];
  readonly waitingCylinders: readonly number[];
  readonly queue: Table;
}

export interface DevicesView {
  readonly disks: readonly DiskDetails[];
}

export interface DirectoryNode {
  readonly path: string;
  readonly name: string;
  readonly detail: string;
  /** Absent for a file. */
  readonly children?: readonly DirectoryNode[];
}

export interface FileSysView {
  readonly facts: readonly Fact[];
  readonly tree: readonly DirectoryNode[];
  readonly inodes: Table;
}

export interface PortDetails {
  readonly label: string;
  readonly taskId: number;
  readonly capacity: number;
  /** Oldest first. */
  readonly messages: readonly { readonly label: string; readonly length: number }[];
  /** In words, and empty if nobody waits. */
  readonly waiters: string;
}

export interface PortsView {
  readonly ports: readonly PortDetails[];
}

/** One thread's row in each matrix, by resource. */
export interface Claimant {
  readonly threadId: number;
  readonly allocated: readonly number[];
  readonly maximum: readonly number[];
  readonly requested: readonly number[];
  readonly isDeadlocked: boolean;
}

export interface WaitEdge {
  readonly waiterId: number;
  readonly holderId: number;
  readonly resourceId: number;
}

export interface ResourcesView {
  readonly facts: readonly Fact[];
  readonly resources: readonly { readonly id: number; readonly total: number; readonly available: number }[];
  readonly claimants: readonly Claimant[];
  readonly waits: readonly WaitEdge[];
}

export interface PackageViews {
  readonly Tasks: TasksView;
  readonly Threads: ThreadsView;
  readonly Memory: MemoryView;
  readonly Devices: DevicesView;
  readonly FileSys: FileSysView;
  readonly Ports: PortsView;
  readonly Resources: ResourcesView;
}
