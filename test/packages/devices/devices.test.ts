import { expect, test } from 'vitest';
import { DEVICE_RULES } from '../../../simulator/kernel/devices/rules';
import { DEVICE_SCENARIOS } from '../../../simulator/kernel/devices/scenarios';
import { edited, readSources, runJava } from '../check-java';
import { error, testPackage, warning } from '../package-suite';

const EXAMPLE = readSources('examples/devices');
const DISTANCE = 'Math.abs(iorb.getCylinder() - ((Disk) this).getHeadPosition())';
const LOCK = 'if (iorb.getPage().lock(iorb) != SUCCESS) return FAILURE;';
const START_OR_QUEUE = 'if (isBusy()) queue.append(iorb);';
const FINISH = 'finished.release();\n        markFrame(finished);\n        finished.notifyThreads();';

const styles = {
  example: EXAMPLE,
  'shortest seek first, which may starve': edited(EXAMPLE, [
    ['PATIENCE = 8', 'PATIENCE = Integer.MAX_VALUE'],
  ]),
  'first come, first served': edited(EXAMPLE, [[DISTANCE, '0']]),
  'C-SCAN': edited(EXAMPLE, [
    [
      DISTANCE,
      'Math.floorMod(iorb.getCylinder() - ((Disk) this).getHeadPosition(), ((Disk) this).getTracksPerPlatter())',
    ],
  ]),
  "the book's order, which counts a dead thread's request": edited(EXAMPLE, [
    [LOCK, 'iorb.getPage().lock(iorb);'],
    [START_OR_QUEUE, `if (iorb.getThread().getStatus() == ThreadKill) return FAILURE; ${START_OR_QUEUE}`],
  ]),
  'restarts the disk before it sees to the finished request': edited(EXAMPLE, [
    [FINISH, ''],
    ['ThreadCB.dispatch();', `${FINISH} ThreadCB.dispatch();`],
  ]),
  'a queue class of its own': edited(EXAMPLE, [
    [
      'iorbQueue = queue;',
      `iorbQueue = new GenericQueueInterface() {
      public int length() { return queue.length(); }
      public boolean isEmpty() { return queue.isEmpty(); }
      public boolean contains(Object iorb) { return queue.contains(iorb); } };`,
    ],
  ]),
};

const faults = [
  error('device-queue', 'leaves iorbQueue null', 'Device', '}', [['iorbQueue = queue;', '']]),
  error('device-queue', 'does not take the request out', 'do_dequeueIORB', 'return nearest', [
    ['if (nearest != null) queue.remove(nearest);', ''],
  ]),
  error('device-queue', 'cancels for every thread', 'do_cancelPendingIO', '}', [
    ['if (iorb.getThread() != thread) continue;', ''],
  ]),
  error('device-page-lock', 'does not lock', 'do_enqueueIORB', 'return SUCCESS', [[LOCK, '']]),
  error('device-page-lock', 'does not unlock', 'do_handleInterrupt', '}', [['getPage().unlock();', '']]),
  error('device-page-lock', 'unlocks when it dequeues', 'do_dequeueIORB', 'unlock()', [
    ['return nearest;', 'if (nearest != null) nearest.getPage().unlock();\nreturn nearest;'],
  ]),
  error('device-page-lock', 'cancels without undoing', 'do_cancelPendingIO', '}', [['iorb.release();', '']]),
  error('device-iorb-count', 'does not count', 'do_enqueueIORB', 'return SUCCESS', [
    ['iorb.getOpenFile().incrementIORBCount();', ''],
  ]),
  error('device-iorb-count', 'does not count down', 'do_handleInterrupt', '}', [
    ['file.decrementIORBCount();', ''],
  ]),
  error('device-cylinder', 'forgets the platters', 'do_enqueueIORB', 'setCylinder', [
    [' * disk.getPlatters()', ''],
  ]),
  error('device-enqueue-result', 'fails when it has to queue', 'do_enqueueIORB', 'return FAILURE; //', [
    [START_OR_QUEUE, 'if (isBusy()) return FAILURE; //'],
  ]),
  error('device-start', 'starts a busy disk', 'do_enqueueIORB', 'startIO', [['if (isBusy())', 'if (false)']]),
  error('device-start', "starts a dead thread's request", 'do_enqueueIORB', 'startIO', [
    [LOCK, 'iorb.getPage().lock(iorb);'],
  ]),
  error('device-idle', 'never starts', 'do_enqueueIORB', 'return SUCCESS', [['if (isBusy())', 'if (true)']]),
  error('device-idle', 'stays busy', 'do_handleInterrupt', '}', [['device.setBusy(false);', '']]),
  error('device-idle', 'drops the next request', 'do_handleInterrupt', 'dequeueIORB', [
    ['if (next != null) device.startIO(next);', ''],
  ]),
  error('device-dequeue', 'overlooks the first', 'do_dequeueIORB', 'return nearest', [
    ['int index = 0;', 'int index = 1;'],
  ]),
  error('device-deferred-close', 'never closes', 'do_handleInterrupt', '}', [['file.close();', ';']]),
  error('device-deferred-close', 'closes unasked', 'do_handleInterrupt', 'file.close()', [
    ['file.closePending && ', ''],
  ]),
  error('device-frame-bits', 'dirties on a write, not on a read', 'do_handleInterrupt', '}', [
    ['== FileRead', '== FileWrite'],
  ]),
  error('device-frame-bits', 'leaves a swapped-out frame dirty', 'do_handleInterrupt', '}', [
    ['frame.setDirty(false);', ''],
  ]),
  warning(
    'device-lost-changes',
    "cleans after a dead thread's file I/O",
    'do_handleInterrupt',
    'setDirty(false)',
    [['== SwapDeviceID', '== SwapDeviceID || iorb.getThread().getStatus() == ThreadKill']],
  ),
  error('device-notify', 'does not notify', 'do_handleInterrupt', '}', [['finished.notifyThreads();', '']]),
  warning('device-no-dispatch', 'asks for no dispatch', 'do_handleInterrupt', '}', [
    ['ThreadCB.dispatch();', ''],
  ]),
];

testPackage({ rules: DEVICE_RULES, scenarios: DEVICE_SCENARIOS, styles, faults });

test.each([1, 2, 3])(
  'shortest seek first sweeps less than first come, first served, with seed %i',
  (seed) => {
    const swept = (style) => runJava(styles[style], { seed }).statistics.cylindersPerRequest;
    expect(swept('example')).toBeLessThan(swept('first come, first served'));
  },
);
