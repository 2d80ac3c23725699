import { expect, test } from 'vitest';
import { RESOURCE_RULES } from '../../../simulator/kernel/resources/rules';
import { RESOURCE_SCENARIOS } from '../../../simulator/kernel/resources/scenarios';
import { edited, readSources, runJava } from '../check-java';
import { error, testPackage, warning } from '../package-suite';

const EXAMPLE = readSources('examples/resources');
const AVOIDANCE = { parameters: { DeadlockMethod: 0 } };
const RECOVER =
  'for (List<ThreadCB> left = deadlocked; !left.isEmpty(); left = deadlocked()) left.get(0).kill();';

const styles = {
  example: EXAMPLE,
  'files the request after suspending, beside a request of nulls': edited(EXAMPLE, [
    ['waiting.put(thread, request);', ''],
    ['thread.suspend(request);', 'thread.suspend(request); waiting.put(thread, request);'],
    [
      'clients = new LinkedHashSet<>();',
      'clients = new LinkedHashSet<>(); MyOut.print("", "none is " + new RRB(null, null, 0));',
    ],
    [
      'import osp.Threads.*;\n\n/** The banker',
      'import osp.Threads.*;\nimport osp.Utilities.*;\n\n/** The banker',
    ],
  ]),
  'sizes a static array before the first constructor fills it': edited(EXAMPLE, [
    [
      'public ResourceCB(int',
      'static int[] totals = new int[ResourceTable.getSize()];\npublic ResourceCB(int',
    ],
    ['super(quantity);', 'super(quantity); totals[getID()] = quantity;'],
  ]),
  'suspends every request, and then grants what it can': edited(EXAMPLE, [
    ['if (canGrant(request)) {', 'if (false) {'],
    ['thread.suspend(request);', 'thread.suspend(request); grantWaiting();'],
  ]),
  'kills the last, and grants in no order': edited(EXAMPLE, [
    ['left.get(0)', 'left.get(left.size() - 1)'],
    ['new LinkedHashMap', 'new HashMap'],
  ]),
};

const faults = [
  error('resource-books', 'forgets what the thread held', 'do_grant', 'setAllocated', [
    ['resource.getAllocated(getThread()) + ', ''],
  ]),
  error('resource-books', 'releases everything', 'do_release', 'setAllocated', [
    ['takeBack(runningThread(), quantity)', 'takeBack(runningThread(), getAllocated(runningThread()))'],
  ]),
  error('resource-books', 'keeps what a dead thread held', 'do_giveupResources', 'setAllocated', [
    ['resource.takeBack(thread, resource.getAllocated(thread))', 'resource.takeBack(thread, 0)'],
  ]),
  error('resource-acquire-result', 'lets an impossible request wait', 'do_acquire', 'return request', [
    ['getAllocated(thread) + quantity > most', 'quantity > most'],
  ]),
  error('resource-acquire-result', 'refuses the last instance', 'do_acquire', 'return null', [
    ['quantity > most', 'quantity >= most'],
  ]),
  error('resource-suspend', 'does not suspend', 'do_acquire', 'return request', [
    ['thread.suspend(request);', ''],
  ]),
  error('resource-suspend', 'sets no status', 'do_acquire', 'return request', [
    ['request.setStatus(Suspended);', ''],
  ]),
  error('resource-grant-impossible', 'keeps a granted request', 'do_release', 'request.grant()', [
    ['waiting.remove(request.getThread());', ''],
  ]),
  error('resource-grant-impossible', "keeps a dead thread's request", 'do_giveupResources', '}', [
    ['waiting.remove(thread);', ''],
  ]),
  error(
    'resource-grant-impossible',
    'ignores the claim',
    'do_acquire',
    'request.grant()',
    [['? getMaxClaim(thread)', '? getTotal()']],
    AVOIDANCE,
  ),
  error(
    'resource-grant-unsafe',
    'grants whatever fits',
    'do_acquire',
    'request.grant()',
    [['if (getDeadlockMethod() == Detection) return', 'if (true) return']],
    AVOIDANCE,
  ),
  error('resource-grant-state', 'does not notify', 'do_grant', '}', [['notifyThreads();', '']]),
  error('resource-needless-wait', 'never gives the last instance', 'do_acquire', 'suspend', [
    ['request.getQuantity() > request', 'request.getQuantity() >= request'],
  ]),
  warning('resource-overdue', 'grants only one', 'do_release', '}', [
    [
      '            request.grant();\n        }\n    }',
      '            request.grant();\n            return;\n        }\n    }',
    ],
  ]),
  error('resource-detection', 'returns an empty vector', 'do_deadlockDetection', 'new Vector()', [
    ['isEmpty()) return null', 'isEmpty()) return new Vector()'],
  ]),
  error(
    'resource-detection',
    'reports what is left after the kills',
    'do_deadlockDetection',
    'return new Vector',
    [['new Vector<>(deadlocked)', 'new Vector<>(deadlocked())']],
  ),
  error('resource-wrong-kill', 'kills a bystander', 'do_deadlockDetection', 'kill()', [
    ['stuck.removeIf', 'stuck.sort(Comparator.comparingInt(ThreadCB::getID)); if (false) stuck.removeIf'],
  ]),
  warning('resource-needless-kill', 'kills them all', 'do_deadlockDetection', 'kill()', [
    [RECOVER, 'for (ThreadCB thread : deadlocked) thread.kill();'],
  ]),
  error('resource-deadlock-left', 'kills only one', 'do_deadlockDetection', 'return new Vector', [
    [RECOVER, 'deadlocked.get(0).kill();'],
  ]),
];

testPackage({ rules: RESOURCE_RULES, scenarios: RESOURCE_SCENARIOS, styles, faults });

test.each(['deadlock-of-three', 'deadlock-with-bystander', 'two-deadlocks'])(
  '%s does deadlock',
  (scenario) => {
    expect(runJava(EXAMPLE, { scenario }).statistics.deadlocks).toBe(1);
  },
);
