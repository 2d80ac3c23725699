// What is asked of every package: correct styles are clean, each fault is found on its line, and every rule can fire.
import { describe, expect, test } from 'vitest';
import { checkJava, edited, lineOf, runJava } from './check-java';
import { PARAMETER_SETS } from './parameter-sets';

/** A fault is a few edits of a style, with the first finding that it must give and a piece of that finding's line. */
const fault =
  (severity) =>
  (rule, name, method, line, edits, { style = 'example', parameters = {} } = {}) => ({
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

/** A standstill is the workload's doing. */
export const complaints = ({ findings }) => findings.filter(({ rule }) => rule !== 'run-stalled');

export const endsEarly = ({ log }) => log.some(({ text }) => text.includes('ends early'));

/**
 * `styles` maps names to correct sources, and one is named `example`. That one is tried with every set of
 * parameters. So are the others, unless a package whose runs are slow names fewer in `styleParameterSets`.
 */
export function testPackage({ rules, scenarios, styles, faults, styleParameterSets = PARAMETER_SETS }) {
  describe.each(Object.keys(styles))('%s', (style) => {
    const sets = style === 'example' ? PARAMETER_SETS : styleParameterSets;
    test.each(Object.entries(sets))('is clean with %s', (_, parameters) => {
      expect(complaints(checkJava(styles[style], { parameters }))).toEqual([]);
    });
  });

  test.each(Object.entries(PARAMETER_SETS))(
    'the built-in module passes the scenarios with %s',
    (_, parameters) => {
      const plan = scenarios.map(({ name }) => ({ seed: 1, scenario: name }));
      expect(checkJava({}, { parameters, plan }).findings).toEqual([]);
    },
  );

  describe('planted faults', () => {
    test.each(faults)('$rule: $name', ({ style, edits, rule, severity, method, line, parameters }) => {
      const sources = edited(styles[style], edits);
      const [first] = checkJava(sources, { seeds: 0, parameters }).findings;
      expect(first).toMatchObject({ rule, severity, method });
      expect(lineOf(sources, first)).toContain(line);
    });

    test('cover every rule', () => {
      const triggered = faults.map(({ rule }) => rule);
      expect(Object.values(rules).filter(({ id }) => !triggered.includes(id))).toEqual([]);
    });
  });

  test.each(scenarios)('scenario $name plays to its end', ({ name }) => {
    const run = runJava(styles.example, { scenario: name });
    expect(run.log.map(({ text }) => text)).toContain('TaskCB.create()');
    expect(endsEarly(run)).toBe(false);
  });
}
