// The checks of the frame table and the page tables: that they are made whole, and agree with each other.
import { counted } from '../../formats/figures';
import type { Kernel } from '../kernel';
import type { Frame } from './frame';
import { Page, type PageTable } from './page';
import { MEMORY_RULES } from './rules';

export function checkFrameEntry({ findings, memory, parameters }: Kernel, index: number, frame: Frame): void {
  const size = parameters.FramesOfPhysicalMemory;
  const fail = (why: string): never =>
    findings.fail(
      MEMORY_RULES.frameTable,
      `This puts ${frame.label} at place ${index} of the frame table, ${why}.`,
    );
  if (index < 0 || index >= size) fail(`whose places are 0 to ${size - 1}`);
  if (frame.id !== index) fail(`which is for Frame ${index}`);
  const present = memory.frames.at(index);
  if (present && present !== frame && (present.page || !present.isAvailable))
    fail('in the place of one that is in use');
}

export function checkFrameTable({ findings, memory, parameters, scheduler }: Kernel): void {
  const size = parameters.FramesOfPhysicalMemory;
  const gaps = Array.from({ length: size }, (_, id) => id).filter((id) => !memory.frames[id]);
  if (gaps.length === 0) return;
  findings.fail(
    MEMORY_RULES.frameTable,
    `init() returns with ${gaps.length} of the ${size} places in the frame table still null. The first is place ${gaps[0]}.`,
    { place: scheduler.running.lastAside },
  );
}

/** Checks the student's array, and makes the kernel's list of pages the same as it. */
export function adoptPages({ findings, memory }: Kernel, table: PageTable): void {
  const entries = table.readArray?.();
  const fail = (fault: string): never =>
    findings.fail(MEMORY_RULES.pageTable, `In the page table of ${table.task.label}, ${fault}.`, {
      place: table.madeAt,
    });
  if (!entries) return fail('the array pages is null');
  if (entries.length !== memory.pageCount) {
    fail(`the array pages has ${counted(entries.length, 'place')}. Expected ${memory.pageCount}`);
  }
  entries.forEach((page, index) => {
    if (!(page instanceof Page)) return fail(`pages[${index}] is null`);
    if (page.table !== table) fail(`pages[${index}] was made for another table`);
    if (page.id !== index) fail(`pages[${index}] has the page number ${page.id}`);
    table.pages[index] = page;
  });
}

/** A frame that is locked or reserved may be in the middle of an eviction. */
export function checkMappings(kernel: Kernel): void {
  for (const frame of kernel.memory.frames) {
    const { resident } = frame;
    if (resident && frame.isAvailable && !(resident.isValid && frame.page === resident))
      checkVacated(kernel, frame);
  }
}

/** For a frame that no longer counts as the home of the page that was in it. */
export function checkVacated({ findings }: Kernel, frame: Frame): void {
  const { resident, page, label } = frame;
  if (!resident?.isLive) return;
  const fault = resident.isValid
    ? `is still valid, but its ${label} ${page ? `has gone to ${page.label}` : 'is marked as empty'}`
    : `has been made invalid, but still has ${label} as its frame`;
  findings.fail(MEMORY_RULES.mapping, `${resident.label} ${fault}.`, { place: frame.relinkedAt });
}
