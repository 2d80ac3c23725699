// What is asked of every package: correct styles are clean, each fault is found on its line, and every rule can fire.
import { describe, expect, test } from 'vitest';
import { checkJava, edited, lineOf, runJava } from './check-java';
import { PARAMETER_SETS } from './parameter-sets';

/** A fault is a few edits of a style, with the first finding that it must give and a piece of that finding's line. */
const fault =
  (severity) =>
  (rule, name, method, line, edits, style = undefined, parameters = {}) => ({
    severity,
    rule,
    name,
    method,
    line,
    edits,
    style,
    parameters,
  });
export const [error, warning, note] = ['error', 'warning', 'note'].map(fault);

/** `styles` maps names to correct sources. The one named `example` is what faults edit unless they name another. */
export function testPackage({ rules, scenarios, styles, faults }) {
  describe.each(Object.keys(styles))('%s', (style) => {
    test.each(Object.entries(PARAMETER_SETS))('is clean with %s', (_, parameters) => {
      expect(
        checkJava(styles[style], { parameters }).findings.filter(({ rule }) => rule !== 'run-stalled'),
      ).toEqual([]);
    });
  });

  describe('planted faults', () => {
    test.each(faults)(
      '$rule: $name',
      ({ style = 'example', edits, rule, severity, method, line, parameters }) => {
        const sources = edited(styles[style], edits);
        const [first] = checkJava(sources, { seeds: 0, parameters }).findings;
        expect(first).toMatchObject({ rule, severity, method });
        expect(lineOf(sources, first)).toContain(line);
      },
    );

    test('cover every rule', () => {
      const triggered = faults.map(({ rule }) => rule);
      expect(Object.values(rules).filter(({ id }) => !triggered.includes(id))).toEqual([]);
    });
  });

  test.each(scenarios)('scenario $name plays to its end', ({ name }) => {
    const log = runJava(styles.example, { scenario: name }).log.map(({ text }) => text);
    expect(log).toContain('TaskCB.create()');
    expect(log.filter((text) => text.includes('ends early'))).toEqual([]);
  });
}
