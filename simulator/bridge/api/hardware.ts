// osp.Hardware, and the interrupt vector.
import type { InterruptVector } from '../../hardware/cpu';
import { BYTES_PER_SECTOR } from '../../hardware/disk';
import type { Device } from '../../kernel/devices/device';
import { action, needlessConstructor, query, type ApiClass, type ApiMember } from '../api-declaration';

function setVector<Key extends keyof InterruptVector>(
  signature: string,
  jars: string,
  doc: string,
  key: Key,
): ApiMember {
  return action(
    signature,
    jars,
    doc,
    ({ cpu }, value: InterruptVector[Key]) => void (cpu.vector[key] = value),
  );
}

export const HARDWARE_API: readonly ApiClass[] = [
  {
    name: 'HClock',
    packageName: 'osp.Hardware',
    jars: 'Tasks Threads Memory Devices FileSys',
    doc: 'The simulated clock.',
    members: [
      needlessConstructor('HClock()', 'Tasks Threads Memory Devices FileSys'),
      query(
        'static final long get()',
        'Tasks Threads Memory Devices FileSys',
        'The present tick. It does not move while your code runs.',
        ({ clock }) => clock.now,
      ),
    ],
  },
  {
    name: 'HTimer',
    packageName: 'osp.Hardware',
    jars: 'Tasks Threads Memory Devices FileSys',
    doc: 'The timer, which interrupts once each time that it is set.',
    members: [
      needlessConstructor('HTimer()', 'Tasks Threads Memory Devices FileSys'),
      query(
        'static final long get()',
        'Threads Devices FileSys',
        'The ticks until it interrupts, or a negative number while it is off.',
        ({ timer }) => timer.ticksLeft,
      ),
      action(
        'static final void set(int ticks)',
        'Threads Devices FileSys',
        'Sets it to interrupt after that many ticks. Zero or less turns it off.',
        ({ timer }, ticks: number) => timer.set(ticks),
      ),
    ],
  },
  {
    name: 'CPU',
    packageName: 'osp.Hardware',
    jars: 'Tasks Threads Memory Devices FileSys',
    heritage: 'extends GlobalVariables',
    doc: 'The processor.',
    members: [
      needlessConstructor('CPU()', 'Tasks Threads Memory Devices FileSys'),
      action(
        'static void interrupt(int interruptType)',
        'Threads Memory Devices FileSys',
        'Runs the handler of an interrupt, which reads its details from InterruptVector.',
        ({ cpu }, type: number) => cpu.interrupt(type),
      ),
    ],
  },
  {
    name: 'Disk',
    packageName: 'osp.Hardware',
    jars: 'Tasks Threads Memory Devices FileSys',
    heritage: 'extends Device',
    recordKind: 'Device',
    doc: "A device's geometry and speed.",
    members: [
      query(
        'final int getPlatters()',
        'Threads Devices FileSys',
        'Its platters, and so the tracks in a cylinder.',
        (_, { disk }: Device) => disk.geometry.platters,
      ),
      query(
        'final int getTracksPerPlatter()',
        'Threads Devices FileSys',
        'The tracks on a platter, and so its cylinders.',
        (_, { disk }: Device) => disk.geometry.tracksPerPlatter,
      ),
      query(
        'final int getSectorsPerTrack()',
        'Threads Devices FileSys',
        'The sectors in a track.',
        (_, { disk }: Device) => disk.geometry.sectorsPerTrack,
      ),
      query(
        'final int getBytesPerSector()',
        'Threads Devices FileSys',
        'The bytes in a sector.',
        () => BYTES_PER_SECTOR,
      ),
      query(
        'final int getRevsPerTick()',
        'Threads Devices FileSys',
        'How fast it turns.',
        (_, { disk }: Device) => disk.geometry.revolutionsPerTick,
      ),
      query(
        'final int getSeekTimePerCylinder()',
        'Threads Devices FileSys',
        'The ticks that the head needs to cross one cylinder.',
        (_, { disk }: Device) => disk.geometry.seekTicksPerCylinder,
      ),
      query(
        'final int getHeadPosition()',
        'Threads Devices FileSys',
        'The cylinder that the head is at, from 0.',
        (_, { disk }: Device) => disk.headCylinder,
      ),
    ],
  },
  {
    name: 'InterruptVector',
    packageName: 'osp.Interrupts',
    jars: 'Threads Memory Devices FileSys',
    doc: 'The details of the latest interrupt. Read them before anything blocks, as the next one overwrites them.',
    members: [
      needlessConstructor('InterruptVector()', 'Threads Memory Devices FileSys'),
      query(
        'static final int getInterruptType()',
        'Threads Memory Devices FileSys',
        'PageFault, DiskInterrupt or TimerInterrupt.',
        ({ cpu }) => cpu.vector.type,
      ),
      setVector(
        'static final void setInterruptType(int type)',
        'Threads Memory Devices FileSys',
        'Sets the kind of interrupt.',
        'type',
      ),
      query(
        'static final int getReferenceType()',
        'Threads Memory Devices FileSys',
        'For a page fault: MemoryRead, MemoryWrite or MemoryLock.',
        ({ cpu }) => cpu.vector.referenceType,
      ),
      setVector(
        'static final void setReferenceType(int type)',
        'Threads Memory Devices FileSys',
        'Sets the kind of reference that faults.',
        'referenceType',
      ),
      query(
        'static final ThreadCB getThread()',
        'Threads Memory Devices FileSys',
        'The thread behind the interrupt.',
        ({ cpu }) => cpu.vector.thread,
      ),
      setVector(
        'static final void setThread(@Nullable ThreadCB thread)',
        'Threads Memory Devices FileSys',
        'Sets the thread behind the interrupt.',
        'thread',
      ),
      query(
        'static final PageTableEntry getPage()',
        'Threads Memory Devices FileSys',
        'The page behind the interrupt.',
        ({ cpu }) => cpu.vector.page,
      ),
      setVector(
        'static final void setPage(@Nullable PageTableEntry page)',
        'Threads Memory Devices FileSys',
        'Sets the page behind the interrupt.',
        'page',
      ),
      query(
        'static final Event getEvent()',
        'Threads Devices FileSys',
        'For a disk interrupt: the IORB that has finished.',
        ({ cpu }) => cpu.vector.event,
      ),
      setVector(
        'static final void setEvent(@Nullable Event event)',
        'Threads Devices FileSys',
        'Sets the event behind the interrupt.',
        'event',
      ),
    ],
  },
];
