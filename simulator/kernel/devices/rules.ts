// The duties of `Device` and `DiskInterruptHandler`. Any order of service is allowed.
import type { Rule } from '../../report/finding';

export const DEVICE_RULES = {
  queue: {
    id: 'device-queue',
    severity: 'error',
    duty: 'The inherited field iorbQueue holds exactly the requests that wait for the device.',
    hint: 'The kernel reads iorbQueue, and no field of your own, even one of that name. The request in service does not belong in it.',
  },
  lock: {
    id: 'device-page-lock',
    severity: 'error',
    duty: 'A request locks its page once when it is enqueued, and unlocks it once when it is served or cancelled.',
    hint: 'The frame has to stay put for as long as the disk may touch it, and no longer. Dequeuing is not the end of that.',
  },
  count: {
    id: 'device-iorb-count',
    severity: 'error',
    duty: "A request raises its file's IORB count by one when it is enqueued, and lowers it when it is served or cancelled.",
    hint: 'The count is how close() knows that it has to wait.',
  },
  cylinder: {
    id: 'device-cylinder',
    severity: 'error',
    duty: 'do_enqueueIORB sets the cylinder that the block lies on.',
    hint: 'A block is as large as a page. How many fit on a track, and how many tracks lie under the heads at once?',
  },
  enqueueResult: {
    id: 'device-enqueue-result',
    severity: 'error',
    duty: 'do_enqueueIORB returns SUCCESS, or FAILURE if the page could not be locked or the thread has died.',
    hint: 'Locking can take a page fault, and a thread can be killed while it waits for one.',
  },
  start: {
    id: 'device-start',
    severity: 'error',
    duty: 'startIO is given a waiting request of a live thread for this device, and only while the device is idle.',
    hint: 'A disk does one thing at a time. Is this request one that was served or cancelled before?',
  },
  idle: {
    id: 'device-idle',
    severity: 'error',
    duty: 'A device is marked busy exactly while it serves a request, and does not idle while one waits.',
    hint: 'Nothing starts a disk but your code: when a request finds it idle, and when it has finished one.',
  },
  dequeue: {
    id: 'device-dequeue',
    severity: 'error',
    duty: 'do_dequeueIORB returns one of the waiting requests, or null if there is none.',
    hint: 'Whatever your policy prefers, it has to come up with something as long as anything waits.',
  },
  deferredClose: {
    id: 'device-deferred-close',
    severity: 'error',
    duty: 'When the last request of a file whose close is pending ends, the file is closed. No other file is.',
    hint: 'A request can end in two ways: served or cancelled. Both conditions have to hold, and the count has to be lowered first.',
  },
  frameBits: {
    id: 'device-frame-bits',
    severity: 'error',
    duty: "After a live thread's file I/O the frame is referenced, and after a read it is dirty. After swap I/O it is clean.",
    hint: 'Dirty means different from the copy in the swap file. Which kinds of I/O make it so, and which make it the same again?',
  },
  lostChanges: {
    id: 'device-lost-changes',
    severity: 'warning',
    duty: 'Only I/O on the swap device makes a frame clean.',
    hint: 'Look at which cases reach this line. A thread may be dead while its task, and so the page, lives on.',
  },
  notify: {
    id: 'device-notify',
    severity: 'error',
    duty: 'The interrupt handler notifies the finished request, even if its thread is dead.',
    hint: 'The call that made the request is blocked on it, and has its own tidying to do.',
  },
  noDispatch: {
    id: 'device-no-dispatch',
    severity: 'warning',
    duty: 'The interrupt handler asks for a dispatch.',
    hint: 'Every interrupt is a chance to schedule.',
  },
} as const satisfies Record<string, Rule>;
