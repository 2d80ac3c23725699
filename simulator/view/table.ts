// The panel's tables. Cells arrive worded, so that the page needs to know nothing of the kernel.

export interface Meter {
  readonly used: number;
  readonly limit: number;
}

export interface Cell {
  readonly text: string;
  /** A second, quieter phrase. */
  readonly detail?: string;
  readonly meter?: Meter;
}

/** How the student's collections differ from the kernel's books about one object. */
export interface Mismatch {
  readonly kind: 'missing' | 'stale' | 'repeated';
  /** False while an update is in flight, and where a correct solution may differ too. */
  readonly isFault: boolean;
  readonly text: string;
}

export interface Comparison {
  readonly inKernel: boolean;
  /** How often each of the table's `collections` holds the object. */
  readonly counts: readonly number[];
  readonly mismatch?: Mismatch;
}

export interface Row {
  /** The object's label, which is the same in every replay. */
  readonly key: string;
  /** The first names the row. */
  readonly cells: readonly Cell[];
  /** The position at which the object joined the table. */
  readonly addedAt?: number;
  readonly canBreakOnRemoval?: boolean;
  readonly comparison?: Comparison;
}

export interface Table {
  readonly title: string;
  /** The rows that are in the kernel's books. */
  readonly count: number;
  readonly limit?: number;
  readonly columns: readonly string[];
  /** The student's fields that hold these objects. */
  readonly collections: readonly string[];
  readonly rows: readonly Row[];
  readonly emptyText: string;
}
