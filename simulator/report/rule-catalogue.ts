// Every rule, in the order of docs/rules.md, which is made from this.
import { FILE_RULES } from '../kernel/files/rules';
import { MEMORY_RULES } from '../kernel/memory/rules';
import { TASK_RULES } from '../kernel/tasks/rules';
import { DEVICE_RULES } from '../kernel/devices/rules';
import { PORT_RULES } from '../kernel/ports/rules';
import { RESOURCE_RULES } from '../kernel/resources/rules';
import { THREAD_RULES } from '../kernel/threads/rules';
import { PROJECT_RULES } from '../project/project-rules';
import { BUILD_RULES } from './build-rules';
import { COURSE_RULES } from './course-rules';
import type { Rule } from './finding';
import { RUN_RULES } from './run-rules';

interface RuleGroup {
  readonly title: string;
  readonly rules: readonly Rule[];
}

export const RULE_GROUPS: readonly RuleGroup[] = [
  { title: 'Folders, files and parameters', rules: Object.values(PROJECT_RULES) },
  { title: 'Compiling', rules: Object.values(BUILD_RULES) },
  { title: 'Running', rules: Object.values(RUN_RULES) },
  { title: 'Tasks', rules: Object.values(TASK_RULES) },
  { title: 'Threads', rules: Object.values(THREAD_RULES) },
  { title: 'Memory', rules: Object.values(MEMORY_RULES) },
  { title: 'Devices', rules: Object.values(DEVICE_RULES) },
  { title: 'FileSys', rules: Object.values(FILE_RULES) },
  { title: 'Ports', rules: Object.values(PORT_RULES) },
  { title: 'Resources', rules: Object.values(RESOURCE_RULES) },
  { title: 'The course jar', rules: Object.values(COURSE_RULES) },
];

const RULES_BY_ID = new Map(RULE_GROUPS.flatMap((group) => group.rules.map((rule) => [rule.id, rule])));

export function findRule(id: string): Rule | undefined {
  return RULES_BY_ID.get(id);
}
