// Each disk's queue, and where its head has been.
import { counted, formatFigure } from '../../formats/figures';
import { FileRead } from '../../kernel/core/constants';
import type { Device } from '../../kernel/devices/device';
import { Iorb } from '../../kernel/devices/iorb';
import type { Simulation } from '../../simulation-contract';
import type { DevicesView, Fact, HeadMove } from '../package-views';
import type { RunHistory } from '../run-history';
import type { Row } from '../table';
import { deviceTitle } from '../wording';
import { methodUnderWay } from '../yours/calls-in-flight';
import { collectionsOfEach } from '../yours/collections';
import { mirrorsOf, type Inventory } from '../yours/inventories';
import { queueRows } from './queue-rows';

const MOST_MOVES = 30;

const DISK_QUEUE: Inventory<Iorb> = {
  className: 'IORB',
  namePattern: /iorb/i,
  mayLinger: true,
  isItem: (record) => record instanceof Iorb,
};

export function devicesView(simulation: Simulation, history: RunHistory): DevicesView {
  const devices = simulation.kernel.devices.table;
  const method = methodUnderWay(simulation, 'Devices');
  const updatedBy = (iorb: Iorb): string | undefined =>
    iorb.phase === 'enqueuing' ? 'do_enqueueIORB' : method;
  const collections = collectionsOfEach(
    simulation,
    'Devices',
    devices,
    (record, device) => record instanceof Iorb && record.deviceId === device.id,
  );
  const books = devices.map((device, index) => ({
    inKernel: device.queue,
    collections: collections[index],
    updatedBy,
  }));
  const mirrors = mirrorsOf(DISK_QUEUE, books);
  return {
    disks: devices.map((device, index) => ({
      title: deviceTitle(device.id),
      facts: factsOf(device),
      moves: latestMoves(simulation, history, device),
      waitingCylinders: device.queue.map((iorb) => device.disk.cylinderOf(iorb.block)),
      queue: {
        title: `${deviceTitle(device.id)} queue`,
        count: device.queue.length,
        columns: ['Request', 'Operation', 'Cylinder'],
        collections: mirrors,
        rows: queueRows(DISK_QUEUE, books[index], mirrors, (iorb) => rowOf(device, iorb)),
        emptyText: 'No request is waiting.',
      },
    })),
  };
}

function factsOf({ inService, disk, totals }: Device): Fact[] {
  return [
    { name: 'In service', text: inService?.label ?? 'nothing' },
    { name: 'Cylinder', text: `${disk.headCylinder} of 0–${disk.geometry.tracksPerPlatter - 1}` },
    { name: 'Served', text: formatFigure(totals.reads + totals.writes) },
    { name: 'Swept', text: counted(disk.cylindersSwept, 'cylinder') },
  ];
}

function rowOf({ disk }: Device, { label, ioType, thread, block }: Iorb): Row {
  const operation = {
    text: ioType === FileRead ? 'read' : 'write',
    detail: `block ${block} for ${thread.label}`,
  };
  return { key: label, cells: [{ text: label }, operation, { text: String(disk.cylinderOf(block)) }] };
}

/** The request in service comes last, at the present, as the head has already moved for it. */
function latestMoves({ position, time }: Simulation, history: RunHistory, device: Device): HeadMove[] {
  const moves: HeadMove[] = device.inService ? [{ position, time, cylinder: device.disk.headCylinder }] : [];
  for (const milestone of history.milestonesBefore(position)) {
    if (milestone.kind !== 'diskAccess' || milestone.deviceId !== device.id) continue;
    moves.unshift({ position: milestone.position, time: milestone.time, cylinder: milestone.cylinder });
    if (moves.length === MOST_MOVES) break;
  }
  return moves;
}
