import { PORT_RULES } from '../../../simulator/kernel/ports/rules';
import { PORT_SCENARIOS } from '../../../simulator/kernel/ports/scenarios';
import { edited, readSources } from '../check-java';
import { error, testPackage, warning } from '../package-suite';

const EXAMPLE = readSources('examples/ports');
const NO_ROOM = 'usedBytes + message.getLength() > PortBufferLength';

const styles = {
  example: EXAMPLE,
  'wakes everyone at every send': edited(EXAMPLE, [['if (wasEmpty) notifyThreads();', 'notifyThreads();']]),
  'counts first, and empties a dead port': edited(EXAMPLE, [
    [
      'PortCB port = new PortCB();',
      'if (task.getPortCount() == MaxPortsPerTask) return null; PortCB port = new PortCB();',
    ],
    ['setTask(null);', 'setTask(null); while (!isEmpty()) removeMessage();'],
  ]),
  'a dead thread leaves at once': edited(EXAMPLE, [
    [
      'int result = FAILURE;',
      'if (sender.getStatus() == ThreadKill) { removeThread(sender); return FAILURE; } int result = FAILURE;',
    ],
  ]),
};

const faults = [
  error('port-message-length', 'drops the length', 'Message', '}', [['super(length);', '']]),
  error('port-create-result', 'ignores the limit', 'do_create', 'return port', [
    ['!= SUCCESS) return null', '!= SUCCESS) {}'],
  ]),
  error('port-create-state', 'does not tell the task', 'do_create', 'return port', [
    ['task.addPort(port) != SUCCESS', 'false'],
  ]),
  error('port-create-state', 'sets no status', 'do_create', 'return port', [
    ['port.setStatus(PortLive);', ''],
  ]),
  error('port-destroy-state', 'stays with its task', 'do_destroy', '}', [
    ['getTask().removePort(this);', ''],
  ]),
  error('port-destroy-state', 'leaves its waiters', 'do_destroy', '}', [
    ['setTask(null);\n        notifyThreads();', 'setTask(null);'],
  ]),
  warning('port-missed-wake-up', 'does not wake receivers', 'do_send', 'return result', [
    ['if (wasEmpty) notifyThreads();', ''],
  ]),
  warning('port-missed-wake-up', 'does not wake senders', 'do_receive', 'return message', [
    ['notifyThreads(); //', '//'],
  ]),
  warning('port-needless-wait', 'never fills the buffer exactly', 'do_send', 'sender.suspend(this)', [
    [NO_ROOM, NO_ROOM.replace('>', '>=')],
  ]),
  warning('port-needless-wait', 'never frees bytes', 'do_receive', 'removeMessage()', [
    ['usedBytes -= message.getLength();', ''],
  ]),
  warning(
    'port-needless-wait',
    'waits with a message that can never fit',
    'do_send',
    'sender.suspend(this)',
    [[' || message.getLength() > PortBufferLength', '']],
  ),
  error('port-append', 'looks only once', 'do_send', 'appendMessage', [
    ['while (canGoOn(sender)', 'if (canGoOn(sender)'],
  ]),
  error('port-append', 'sends for a dead thread', 'do_send', 'appendMessage', [
    ['if (canGoOn(sender)) {', 'if (getStatus() == PortLive) {'],
  ]),
  error('port-remove', 'looks only once', 'do_receive', 'removeMessage', [
    ['while (canGoOn(receiver)', 'if (canGoOn(receiver)'],
  ]),
  warning('port-remove', "takes another task's mail", 'do_receive', 'removeMessage', [
    ['receiver.getTask() != getTask()', 'false'],
  ]),
  error('port-send-result', 'fails on a full buffer', 'do_send', 'return FAILURE', [
    ['message.getLength() > PortBufferLength', NO_ROOM],
  ]),
  error('port-receive-result', 'loses the message', 'do_receive', 'return null; //', [
    ['return message;', 'return null; //'],
  ]),
  error('port-no-system-event', 'stays a user thread', 'do_send', 'return result', [
    ['sender.suspend(sending);', ''],
  ]),
  error('port-left-suspended', 'does not notify', 'do_receive', 'return message', [
    ['receiving.notifyThreads();', ''],
  ]),
];

testPackage({ rules: PORT_RULES, scenarios: PORT_SCENARIOS, styles, faults });
