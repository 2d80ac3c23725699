import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMMAND_HELP } from '../../cli/help';
import { generatedPages } from '../../scripts/docs/pages';
import { RULE_GROUPS } from '../../simulator/report/rule-catalogue';

const read = (path: string) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

test('the generated pages are current: if not, run `npm run docs`', async () => {
  const stale = [...(await generatedPages())].filter(([path, text]) => read(path) !== text);
  expect(stale.map(([path]) => path)).toEqual([]);
});

test('each rule id is an anchor of its own', () => {
  const anchors = RULE_GROUPS.flatMap(({ title, rules }) => [
    title.toLowerCase(),
    ...rules.map(({ id }) => id),
  ]);
  expect(anchors.filter((anchor, index) => anchors.indexOf(anchor) !== index)).toEqual([]);
});

test('the manual names every option that --help does', () => {
  const manual = read('docs/cli.md') + read('docs/course-jar.md');
  const options = Object.values(COMMAND_HELP).flatMap((help) => help.match(/--[a-z-]+/g) ?? []);
  expect(options.filter((option) => !manual.includes(`\`${option}`))).toEqual([]);
});
