import type { Resource, Rrb } from '../../kernel/resources/resource';
import type { Thread } from '../../kernel/threads/thread';
import {
  action,
  creator,
  duty,
  HOOKS,
  needlessConstructor,
  query,
  setter,
  type ApiClass,
} from '../api-declaration';

export const RESOURCES_API: readonly ApiClass[] = [
  {
    name: 'ResourceCB',
    packageName: 'osp.Resources',
    jars: 'Threads Resources',
    heritage: 'extends GlobalVariables',
    recordKind: 'Resource',
    doc: 'A type of resource, with a fixed number of interchangeable instances.',
    student: {
      packageName: 'Resources',
      constructorJars: 'Threads',
      duties: [
        duty('public ResourceCB(int qty)', 'newResource', 'Makes a resource with that many instances.'),
        ...HOOKS,
        duty(
          'public RRB do_acquire(int quantity)',
          'acquire',
          "Grants the running thread's request, now or after a wait, and returns it. Returns null if it could never be granted.",
        ),
        duty(
          'public void do_release(int quantity)',
          'release',
          'Takes instances back from the running thread, and grants what has become possible.',
        ),
        duty(
          'public static void do_giveupResources(ThreadCB thread)',
          'giveUp',
          'Takes everything back from a killed thread, and grants what has become possible.',
        ),
        duty(
          'public static Vector do_deadlockDetection()',
          'detectDeadlock',
          'Finds the deadlocked threads, kills no more of them than it must, and returns them all, or null.',
        ),
      ],
    },
    members: [
      creator(
        'IflResourceCB(int qty)',
        'all',
        'Makes a resource with that many instances.',
        ({ resources }, total: number) => resources.newResourceRecord(total),
      ),
      query(
        'static final int getDeadlockMethod()',
        'Devices FileSys Resources',
        'Avoidance or Detection, as params.osp says.',
        ({ parameters }) => parameters.DeadlockMethod,
      ),
      query(
        'final int getID()',
        'Devices FileSys Resources',
        'Its place in the resource table.',
        (_, resource: Resource) => resource.id,
      ),
      query(
        'final int getTotal()',
        'Devices FileSys Resources',
        'Its instances, free and allocated together.',
        (_, resource: Resource) => resource.total,
      ),
      query(
        'final int getAvailable()',
        'Devices FileSys Resources',
        'Its free instances.',
        (_, resource: Resource) => resource.available,
      ),
      setter(
        'final void setAvailable(int value)',
        'Devices FileSys Resources',
        'Records how many instances are free.',
        (resource: Resource, value: number) => (resource.available = value),
      ),
      query(
        'final int getAllocated(ThreadCB thread)',
        'Devices FileSys Resources',
        'The instances that the thread holds.',
        (_, resource: Resource, thread: Thread) => resource.heldBy(thread),
      ),
      setter(
        'final void setAllocated(ThreadCB thread, int value)',
        'Devices FileSys Resources',
        'Records how many instances the thread holds.',
        (resource: Resource, thread: Thread, value: number) => resource.setHeldBy(thread, value),
      ),
      query(
        'final int getMaxClaim(ThreadCB thread)',
        'Devices FileSys Resources',
        'The most instances that the thread will ever hold.',
        ({ resources }, resource: Resource, thread: Thread) => resources.maxClaim(thread, resource),
      ),
      action(
        'final void acquire(int quantity)',
        'Devices FileSys',
        'Asks for instances for the running thread, through do_acquire.',
        ({ resources }, resource: Resource, quantity: number) => resources.acquire(resource, quantity),
      ),
      action(
        'final void release(int quantity)',
        'Devices FileSys',
        "Gives back instances of the running thread's, through do_release.",
        ({ resources }, resource: Resource, quantity: number) => resources.release(resource, quantity),
      ),
      action(
        'static final void giveupResources(ThreadCB thread)',
        'Threads Devices FileSys',
        'Takes everything back from a killed thread.',
        ({ resources }, thread: Thread) => resources.giveUp(thread),
      ),
      action(
        'static void deadlockDetection()',
        'Devices FileSys',
        'Finds and breaks deadlocks, through do_deadlockDetection.',
        ({ resources }) => resources.detectDeadlock(),
      ),
    ],
  },
  {
    name: 'ResourceTable',
    packageName: 'osp.Resources',
    jars: 'Threads Resources',
    heritage: 'extends GlobalVariables',
    doc: 'All the types of resource. They are made at the start, and never change.',
    student: { packageName: 'Resources', constructorJars: 'Threads', duties: [] },
    members: [
      needlessConstructor('IflResourceTable()', 'all'),
      query(
        'static final int getSize()',
        'Devices FileSys Resources',
        'How many types there are.',
        ({ parameters }) => parameters.ResourceTableSize,
      ),
      query(
        'static final void setSize(int size)',
        'Devices FileSys',
        'Does nothing: params.osp fixes the size.',
        () => undefined,
      ),
      query(
        'static final ResourceCB getResourceCB(int resourceID)',
        'Devices FileSys Resources',
        'The type with that number.',
        ({ resources }, id: number) => resources.table[id],
      ),
    ],
  },
  {
    name: 'RRB',
    packageName: 'osp.Resources',
    jars: 'Threads Resources',
    heritage: 'extends Event',
    recordKind: 'RRB',
    doc: 'A request for instances of one resource. It is also the event that its thread waits for.',
    student: {
      packageName: 'Resources',
      constructorJars: 'Threads',
      duties: [
        duty('public RRB(ThreadCB thread, ResourceCB resource, int quantity)', 'newRrb', 'Makes a request.'),
        duty(
          'public void do_grant()',
          'grant',
          'Books the instances to the thread, marks the request Granted, and wakes the thread.',
        ),
      ],
    },
    members: [
      creator(
        'IflRRB(@Nullable ThreadCB thread, @Nullable ResourceCB resource, int quantity)',
        'all',
        'Makes a request.',
        ({ resources }, thread: Thread, resource: Resource, quantity: number) =>
          resources.newRrbRecord(thread, resource, quantity),
      ),
      query(
        'final int getID()',
        'Devices FileSys Resources',
        "The request's number.",
        (_, rrb: Rrb) => rrb.id,
      ),
      query(
        'final ThreadCB getThread()',
        'Devices FileSys Resources',
        'The thread that asks.',
        (_, rrb: Rrb) => rrb.thread,
      ),
      query(
        'final ResourceCB getResource()',
        'Devices FileSys Resources',
        'What it asks for.',
        (_, rrb: Rrb) => rrb.resource,
      ),
      query(
        'final int getQuantity()',
        'Devices FileSys Resources',
        'How many instances it asks for.',
        (_, rrb: Rrb) => rrb.quantity,
      ),
      query(
        'final int getStatus()',
        'Devices FileSys Resources',
        'Granted, Suspended or Denied.',
        (_, rrb: Rrb) => rrb.status,
      ),
      setter(
        'final void setStatus(int status)',
        'Devices FileSys Resources',
        'Sets the status.',
        (rrb: Rrb, status: number) => (rrb.status = status),
      ),
      action(
        'final void grant()',
        'Devices FileSys Resources',
        'Grants it, through do_grant.',
        ({ resources }, rrb: Rrb) => resources.grant(rrb),
      ),
    ],
  },
];
