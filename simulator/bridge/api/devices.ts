import { BYTES_PER_SECTOR } from '../../hardware/disk';
import { Handler } from '../../kernel/core/handler';
import type { Device } from '../../kernel/devices/device';
import type { Iorb } from '../../kernel/devices/iorb';
import type { IorbParts } from '../../kernel/devices/module';
import type { Thread } from '../../kernel/threads/thread';
import {
  action,
  constant,
  creator,
  duty,
  HOOKS,
  native,
  query,
  setter,
  type ApiClass,
} from '../api-declaration';
import { IORB_QUEUE_FIELD } from '../java-fields';

const IORB_PARAMETERS =
  'ThreadCB thread, PageTableEntry page, int blockNumber, int deviceID, int ioType, OpenFile openFile';

export const DEVICES_API: readonly ApiClass[] = [
  {
    name: 'Device',
    packageName: 'osp.Devices',
    jars: 'Threads Memory Devices FileSys',
    heritage: 'extends GlobalVariables',
    doc: 'A disk and its queue of requests. Every device is a Disk, and can be cast to one.',
    student: {
      packageName: 'Devices',
      constructorJars: 'Threads Memory FileSys',
      duties: [
        duty(
          'public Device(int id, int numberOfBlocks)',
          'newDevice',
          'Makes the device, with an empty iorbQueue.',
        ),
        ...HOOKS,
        duty(
          'public int do_enqueueIORB(IORB iorb)',
          'enqueue',
          'Locks the page, counts the request, sets its cylinder, and starts or queues it. Returns FAILURE if its thread has died.',
        ),
        duty(
          'public IORB do_dequeueIORB()',
          'dequeue',
          'Takes the request to serve next out of the queue, or returns null.',
        ),
        duty(
          'public void do_cancelPendingIO(ThreadCB thread)',
          'cancelPendingIo',
          "Drops a killed thread's queued requests, and undoes what enqueuing did for them.",
        ),
      ],
    },
    members: [
      creator(
        'IflDevice(int id, int numberOfBlocks)',
        'all',
        'Makes an idle device.',
        ({ devices }, id: number) => devices.newDeviceRecord(id),
      ),
      constant(
        'static final int bytesPerSector',
        'Devices FileSys',
        'The bytes in a sector.',
        BYTES_PER_SECTOR,
      ),
      constant(
        'static final int platters',
        'Devices FileSys',
        'Always 0. A Disk tells its own number of platters.',
        0,
      ),
      native(
        'protected GenericQueueInterface iorbQueue',
        'Devices FileSys',
        'The requests that wait. The constructor assigns it.',
        IORB_QUEUE_FIELD,
      ),
      query(
        'static final Device get(int deviceID)',
        'Threads Devices FileSys',
        'The device with that number.',
        ({ devices }, id: number) => devices.table[id],
      ),
      query(
        'static final int getTableSize()',
        'Threads Devices FileSys',
        'How many devices there are, the swap device included.',
        ({ devices }) => devices.disks.length,
      ),
      query(
        'final int getID()',
        'Threads Memory Devices FileSys',
        "The device's number. The swap device is 0.",
        (_, device: Device) => device.id,
      ),
      query(
        'final int getNumberOfBlocks()',
        'Devices FileSys',
        'Its size in blocks, each as large as a page.',
        (_, device: Device) => device.disk.blockCount,
      ),
      query(
        'final boolean isBusy()',
        'Devices FileSys',
        'Whether it is serving a request.',
        (_, device: Device) => device.isBusy,
      ),
      setter(
        'final void setBusy(boolean busy)',
        'Devices FileSys',
        'Marks it busy or idle. startIO() marks it busy by itself.',
        (device: Device, busy: boolean) => (device.isBusy = busy),
      ),
      query(
        'final String ospDeviceQueue()',
        'Devices FileSys',
        "Its queue in the kernel's view, as text.",
        (_, device: Device) => `(${device.queue.join(',')})`,
      ),
      action(
        'final void startIO(IORB iorb)',
        'Devices FileSys',
        'Starts the disk on the request. An interrupt follows when it is done.',
        ({ devices }, device: Device, iorb: Iorb) => devices.startIo(device, iorb),
      ),
      action(
        'final int enqueueIORB(IORB iorb)',
        'Devices FileSys',
        'Hands it a request, through do_enqueueIORB. Locking the page may block.',
        ({ devices }, device: Device, iorb: Iorb) => devices.enqueue(device, iorb),
      ),
      action(
        'final IORB dequeueIORB()',
        'Devices FileSys',
        'Takes the next request, through do_dequeueIORB.',
        ({ devices }, device: Device) => devices.dequeue(device),
      ),
      action(
        'final void cancelPendingIO(ThreadCB thread)',
        'Threads Devices FileSys',
        "Drops the thread's queued requests, through do_cancelPendingIO.",
        ({ devices }, device: Device, thread: Thread) => devices.cancelPendingIo(device, thread),
      ),
    ],
  },
  {
    name: 'DiskInterruptHandler',
    packageName: 'osp.Devices',
    jars: 'Threads Memory Devices FileSys',
    heritage: 'extends GlobalVariables',
    doc: 'What runs when a disk has finished a request.',
    student: {
      packageName: 'Devices',
      constructorJars: 'Threads Memory FileSys',
      duties: [
        duty('public DiskInterruptHandler()', 'newInterruptHandler', 'Runs once, at the start.'),
        duty(
          'public void do_handleInterrupt()',
          'handleInterrupt',
          "Settles the finished request's file, page and frame, wakes its thread, and starts the next.",
        ),
      ],
    },
    members: [
      creator(
        'IflDiskInterruptHandler()',
        'all',
        'Makes a handler.',
        () => new Handler('DiskInterruptHandler'),
      ),
      action(
        'void handleInterrupt()',
        'Threads Memory Devices FileSys',
        'Handles a disk interrupt, through do_handleInterrupt.',
        ({ devices }) => devices.handleInterrupt(),
      ),
    ],
  },
  {
    name: 'IORB',
    packageName: 'osp.Devices',
    jars: 'Threads Memory Devices FileSys',
    heritage: 'extends Event',
    recordKind: 'IORB',
    doc: 'A request to move one block between a page and a disk. It is also the event that its thread waits for.',
    student: {
      packageName: 'Devices',
      constructorJars: 'Memory FileSys',
      duties: [duty(`public IORB(${IORB_PARAMETERS})`, 'newIorb', 'Makes a request.')],
    },
    members: [
      creator(`IflIORB(${IORB_PARAMETERS})`, 'all', 'Makes a request.', ({ devices }, ...parts: IorbParts) =>
        devices.newIorbRecord(...parts),
      ),
      query('final int getID()', 'Devices FileSys', "The request's number.", (_, iorb: Iorb) => iorb.id),
      query(
        'final ThreadCB getThread()',
        'Threads Memory Devices FileSys',
        'The thread that asked.',
        (_, iorb: Iorb) => iorb.thread,
      ),
      query(
        'final PageTableEntry getPage()',
        'Devices FileSys',
        'The page that is read into or written from.',
        (_, iorb: Iorb) => iorb.page,
      ),
      query(
        'final OpenFile getOpenFile()',
        'Devices FileSys',
        'The handle that it was made through.',
        (_, iorb: Iorb) => iorb.file,
      ),
      query(
        'final int getDeviceID()',
        'Threads Memory Devices FileSys',
        'The device that serves it.',
        (_, iorb: Iorb) => iorb.deviceId,
      ),
      query(
        'final int getBlockNumber()',
        'Devices FileSys',
        'The block on the disk, not in the file.',
        (_, iorb: Iorb) => iorb.block,
      ),
      query(
        'final int getIOType()',
        'Threads Memory Devices FileSys',
        'FileRead or FileWrite.',
        (_, iorb: Iorb) => iorb.ioType,
      ),
      query(
        'final int getCylinder()',
        'Devices FileSys',
        'What setCylinder() was given.',
        (_, iorb: Iorb) => iorb.cylinder,
      ),
      setter(
        'final void setCylinder(int cylinder)',
        'Devices FileSys',
        'Records the cylinder that its block lies on.',
        (iorb: Iorb, cylinder: number) => (iorb.cylinder = cylinder),
      ),
    ],
  },
];
