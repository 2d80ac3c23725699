// The frames, and the pages that each task has in memory or on the way there.
import { formatFigure } from '../../formats/figures';
import type { Frame } from '../../kernel/memory/frame';
import type { Page, PageTable } from '../../kernel/memory/page';
import type { Simulation } from '../../simulation-contract';
import type { FrameDetails, MemoryView } from '../package-views';
import type { Row, Table } from '../table';
import { share, waitersOf } from '../wording';

export function memoryView({ kernel }: Simulation): MemoryView {
  const { totals } = kernel.memory;
  // While a student's `init` runs, the frame table can have gaps.
  const frames = kernel.memory.frames.filter(Boolean);
  const swap = kernel.devices.table.at(0)?.totals;
  return {
    facts: [
      {
        name: 'Frames in use',
        ...share(frames.filter((frame) => frame.page).length, kernel.parameters.FramesOfPhysicalMemory),
      },
      { name: 'References', text: formatFigure(totals.references) },
      { name: 'Page faults', text: formatFigure(totals.pageFaults) },
      {
        name: 'Swapped',
        text: `${formatFigure(swap?.reads ?? 0)} in, ${formatFigure(swap?.writes ?? 0)} out`,
      },
    ],
    frames: frames.map(detailsOf),
    pageTables: kernel.tasks.known.flatMap(({ id, pageTable }) => {
      const table = pageTable && tableOf(pageTable);
      return table && (!pageTable.isDeallocated || table.rows.length > 0) ? [{ taskId: id, table }] : [];
    }),
  };
}

function detailsOf({ id, page, lockCount, isDirty, isReferenced, reservedBy }: Frame): FrameDetails {
  const occupant = page ? { id: page.id, taskId: page.taskId } : undefined;
  return { id, page: occupant, lockCount, isDirty, isReferenced, reservedBy: reservedBy?.id };
}

function tableOf({ pages, isDeallocated }: PageTable): Table {
  // Freeing a task's memory need not touch its pages, so of a dead task only those that a frame holds count.
  const shown = pages.filter((page) =>
    isDeallocated ? page.frame?.page === page : page.isValid || page.frame || page.validatingThread,
  );
  return {
    title: 'Page table',
    count: shown.filter((page) => page.isValid).length,
    limit: pages.length,
    columns: ['Page', 'Status', 'Frame', 'Waiting'],
    collections: [],
    rows: shown.map(rowOf),
    emptyText: 'No page is in memory.',
  };
}

function rowOf(page: Page): Row {
  const { id, label, isValid, frame, validatingThread } = page;
  const flags = [
    frame?.isReferenced && 'referenced',
    frame?.isDirty && 'dirty',
    frame?.lockCount && 'locked',
  ];
  const cells = [
    { text: `Page ${id}` },
    {
      text: isValid ? 'valid' : 'invalid',
      detail: validatingThread ? `fault by ${validatingThread.label}` : undefined,
    },
    { text: String(frame?.id ?? 'none'), detail: flags.filter(Boolean).join(', ') },
    { text: waitersOf(page) || '–' },
  ];
  return { key: label, cells };
}
