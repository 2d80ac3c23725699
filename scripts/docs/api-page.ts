// docs/api.md: every class of osp.*, with what a student writes and what a student may call.
import {
  jarsOf,
  nameOf,
  type ApiClass,
  type ApiMember,
  type Jars,
} from '../../simulator/bridge/api-declaration';
import { API } from '../../simulator/bridge/api-table';
import { PACKAGE_NAMES } from '../../simulator/packages';
import { GENERATED_NOTICE, linkToHeading, prose, table } from './markdown';

export function apiPage(): string[] {
  const packages = [...new Set(API.map((api) => api.packageName))];
  const classesOf = (name: string): ApiClass[] => API.filter((api) => api.packageName === name);
  return [
    '# The OSP 2 API',
    GENERATED_NOTICE,
    'Each assignment has its own course jar, which hides a different part of the API. The Jars column names the ' +
      'assignments whose 2007 jar has the member. A hidden member runs here, with a [warning](rules.md#hidden-api).',
    '`@Nullable` marks a parameter that may be null. It is no part of the Java that you write.',
    table(
      ['Package', 'Classes'],
      packages.map((name) => [
        `\`${name}\``,
        classesOf(name)
          .map((api) => linkToHeading(api.name))
          .join(', '),
      ]),
    ),
    ...packages.flatMap((name) => [`## ${name}`, ...classesOf(name).flatMap(classSection)]),
  ];
}

function classSection({ name, doc, student, members }: ApiClass): string[] {
  const duties = student?.duties.map((duty) => [`\`${duty.signature}\``, prose(duty.doc)]) ?? [];
  const given = constantsFirst(members).map((member) => [
    `\`${member.signature}\``,
    prose(member.doc),
    describeJars(member.jars),
  ]);
  return [
    `### ${name}`,
    prose(doc),
    ...(student
      ? [`In the ${student.packageName} assignment you write this class, which extends \`Ifl${name}\`.`]
      : []),
    ...(duties.length > 0 ? [table(['You write', 'Duty'], duties)] : []),
    ...(given.length > 0 ? [table(['Member', 'Meaning', 'Jars'], given)] : []),
  ];
}

/** Constants go by name, as the order of a module's exports depends on what loads it. */
function constantsFirst(members: readonly ApiMember[]): ApiMember[] {
  const isConstant = (member: ApiMember): boolean => member.binding.kind === 'constant';
  const constants = members
    .filter(isConstant)
    .sort((first, second) => (nameOf(first.signature) < nameOf(second.signature) ? -1 : 1));
  return [...constants, ...members.filter((member) => !isConstant(member))];
}

function describeJars(jars: Jars): string {
  const names = jarsOf(jars);
  return names.length === PACKAGE_NAMES.length ? 'all' : names.join(', ') || 'none';
}
