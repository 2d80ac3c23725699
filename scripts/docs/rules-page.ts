// docs/rules.md. A rule's id is its heading, and so its anchor.
import type { Rule } from '../../simulator/report/finding';
import { RULE_GROUPS } from '../../simulator/report/rule-catalogue';
import { GENERATED_NOTICE, linkToHeading, prose, table } from './markdown';

const SEVERITIES = [
  ['Error', 'The course jar would fail this.', '`error`'],
  ['Warning', 'It breaks the book, often on a path that the course jar leaves untried.', '`warning`'],
  ['Note', 'It is worth knowing, and is no fault.', '`clean`'],
  ['Invalid', 'The project could not be judged. In JSON the finding has the severity `error`.', '`invalid`'],
];

export function rulesPage(): string[] {
  return [
    '# Rules',
    GENERATED_NOTICE,
    'Every finding names one of these rules. Their ids are permanent.',
    table(['Kind', 'Meaning', 'Verdict'], SEVERITIES),
    RULE_GROUPS.map(({ title }) => `- ${linkToHeading(title)}`).join('\n'),
    ...RULE_GROUPS.flatMap(({ title, rules }) => [`## ${title}`, ...rules.flatMap(ruleSection)]),
  ];
}

function ruleSection({ id, severity, invalidates, duty, hint }: Rule): string[] {
  const kind = invalidates ? 'Invalid' : severity[0].toUpperCase() + severity.slice(1);
  return [`### ${id}`, `**${kind}.** ${prose(duty)}`, prose(hint)];
}
