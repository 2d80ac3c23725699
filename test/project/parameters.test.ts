import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode } from '../../simulator/project/decode';
import { headerOf } from '../../simulator/project/java-header';
import { PARAMETERS, STOCK_PARAMETERS } from '../../simulator/workload/parameter-catalogue';
import { readParameters } from '../../simulator/workload/read-parameters';

test('an empty file, and one that spells out the stock values, give the stock values', () => {
  const spelt = PARAMETERS.map(({ section, key, stock }) => `[${section}]\n${key} ${stock}`).join('\n');
  for (const text of ['', spelt])
    expect(readParameters(text)).toMatchObject({ parameters: STOCK_PARAMETERS, problems: [] });
});

test.each([
  'MaxTasks 9',
  '  maxtasks\t\t9  ',
  'MAXTASKS=9',
  'MaxTasks : +09',
  'MaxTasks\u00a09',
  'MaxTasks 9# most',
  'MaxTasks 9 // most',
  '# MaxTasks 3\r; MaxTasks 4\r\n[ Ports ] # wrong section\nMaxTasks 9\nMaxTasks 9',
])('%j sets MaxTasks and nothing else', (text) => {
  expect(readParameters(text)).toMatchObject({
    parameters: { ...STOCK_PARAMETERS, MaxTasks: 9 },
    problems: [],
  });
});

test('percentages are weights, and a group that is never drawn from may be empty', () => {
  const text =
    'MemoryEventPercentage 250\nResourceEventPercentage 0\nResourceAcquirePercentage 0\nResourceReleasePercentage 0';
  expect(readParameters(text).problems).toEqual([]);
});

test('an unknown key warns, and suggests the nearest', () => {
  expect(readParameters('MaxTasks 9\n  SimulationLenght 5\nColour 3').problems).toMatchObject([
    { severity: 'warning', line: 2, column: 3, endColumn: 19, suggestion: 'SimulationLength' },
    { severity: 'warning', line: 3, suggestion: undefined },
  ]);
});

test('of two values the later is used, with a warning', () => {
  expect(readParameters('MaxTasks 9\nmaxtasks 7')).toMatchObject({
    parameters: { MaxTasks: 7 },
    problems: [{ rule: 'parameter-repeated', line: 2 }],
  });
});

test.each([
  ['MaxTasks', /has no value/],
  ['MaxTasks 0', /from 1 to 1000, but is 0/],
  ['MaxTasks six', /whole number/],
  ['MaxTasks 6 7', /whole number/],
  ['SimulationLength 250,000', /plain digits/],
  ['SimulationLength 250.000', /plain digits/],
  ['SimulationLength 99999999999999999999', /to 100000000,/],
  ['MemoryReadPercentage -1', /from 0/],
  ['DeadlockMethod 2', /0 or 1/],
  ['NumberOfDevices 1', /from 2 to 5/],
  ['PageAddressBits 1', /Disk 2 .* not one block fits/],
  ['Disk1NumberOfPlatters 64\nDisk1TracksPerPlatter 10000', /limit is 1000000/],
  ['MemoryReadPercentage 0\nMemoryWritePercentage 0', /are all 0/],
  ['import java.util.*;\nclass Other {}', /not a parameter file/],
])('%j is refused on its line', (text, message) => {
  expect(readParameters(`# heading\n${text}`).problems).toMatchObject([
    { severity: 'error', line: 2, message: expect.stringMatching(message) },
  ]);
});

test('any text ends in usable values, and in problems that lie within it', () => {
  const key = fc.constantFrom(
    ...PARAMETERS.map((parameter) => parameter.key),
    '__proto__',
    'constructor',
    '[',
    '=',
  );
  const value = fc.oneof(
    fc.integer({ min: -2, max: 20 }),
    fc.double(),
    fc.bigInt(),
    fc.string({ unit: 'binary' }),
  );
  const line = fc
    .tuple(key, fc.constantFrom(' ', '\t', '=', '', '#', '\r'), value)
    .map((parts) => parts.join(''));
  const written = fc.array(line, { size: 'medium' }).map((lines) => lines.join('\n'));
  const noise = fc.uint8Array({ size: 'large' }).map((bytes) => decode(bytes).text);

  fc.assert(
    fc.property(fc.oneof(written, noise), (text) => {
      const { parameters, problems } = readParameters(text);
      const lines = text.split(/\r\n?|\n/);
      const outOfRange = PARAMETERS.filter(
        ({ key, range }) => range && !(parameters[key] >= range.minimum && parameters[key] <= range.maximum),
      );
      const misplaced = problems.filter(
        ({ line, column, endColumn }) =>
          column < 1 || endColumn < column || endColumn > lines[line - 1].length + 1,
      );
      expect([...outOfRange, ...misplaced]).toEqual([]);
      expect(headerOf(text).packageLine).toBeLessThanOrEqual(lines.length);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
