import { expect, test } from 'vitest';
import { placeOf, remarkOf } from '../../course-jar/blame';
import { lineOf, taskSource } from '../cli/osp2';

const SOURCES = [
  { path: 'lab/TaskCB.java', text: taskSource(), encoding: 'UTF-8', packageName: 'osp.Tasks', copyPath: '' },
] as const;
const WRAPPER = '\tat osp.IFLModules.x.y(IflTaskCB.java:1)';

test.each([
  [['Oops', WRAPPER, '\tat app//osp.Tasks.TaskCB$1.lambda$walk$0(TaskCB.java:9)'], 'walk', 9],
  [
    [
      'Outer',
      '\tat osp.Tasks.TaskCB.a(TaskCB.java:5)',
      'Caused by: Inner',
      '\tat osp.Tasks.TaskCB.b(TaskCB.java:7)',
    ],
    'b',
    7,
  ],
  [['Bad result of do_addPort(Port(1))', WRAPPER], 'do_addPort', lineOf('do_addPort')],
  [['Bad result of TaskCB.removeFile()', WRAPPER], 'do_removeFile', lineOf('do_removeFile')],
  [
    ['Oops', '\tat osp.IFLModules.IflTaskCB.addThread(IflTaskCB.java:1)'],
    'do_addThread',
    lineOf('do_addThread'),
  ],
  [['A killed task is not tidy', WRAPPER], 'do_kill', lineOf('do_kill')],
  [['Nothing was created', WRAPPER], 'do_create', lineOf('do_create')],
])('%j is put on %s', (lines, method, line) => {
  expect(placeOf(remarkOf(lines), SOURCES)).toEqual({ file: 'lab/TaskCB.java', line, method });
});

test.each([
  [['Bad result of ThreadCB.do_kill()', WRAPPER]],
  [['A killed thread is not tidy', '\tat osp.IFLModules.x.y(IflThreadCB.java:1)']],
  [['Oops', '\tat osp.other.TaskCB.a(TaskCB.java:5)']],
])("%j is not the student's", (lines) => expect(placeOf(remarkOf(lines), SOURCES)).toEqual({}));
