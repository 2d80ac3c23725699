import { expect, test } from 'vitest';
import { FILE_RULES } from '../../../simulator/kernel/files/rules';
import { FILE_SCENARIOS } from '../../../simulator/kernel/files/scenarios';
import { edited, readSources, runJava } from '../check-java';
import { testPackage } from '../package-suite';
import { FAULTS } from './faults';
import { STYLES } from './styles';

testPackage({ rules: FILE_RULES, scenarios: FILE_SCENARIOS, styles: STYLES, faults: FAULTS });

/** Whether each call of one wrapper succeeded, in order, as the log has it. */
function resultsOf(scenario, wrapper) {
  const texts = runJava(STYLES.example, { scenario }).log.map(({ text }) => text);
  const results = texts.filter((text) => text.startsWith(`${wrapper} returns`));
  return results.map((text) => (text.endsWith('SUCCESS') ? '+' : '-')).join('');
}

test.each([
  ['grow-on-full-device', 'OpenFile.write', '+-+-+'],
  // The swap file and the filler come first, and a directory's create ends before that of its file.
  ['create-on-full-device', 'FileSys.create', '++-+----+++-+'],
  ['close-deleted-during-io', 'OpenFile.close', '+-+'],
  ['kill-during-read', 'OpenFile.read', '+---'],
  ['non-empty-directory', 'FileSys.delete', '+-+-++-'],
  ['hard-links', 'FileSys.link', '+--------'],
])('%s takes %s through %s', (scenario, wrapper, expected) => {
  expect(resultsOf(scenario, wrapper)).toBe(expected);
});

test("the disk that the scenarios add suits a student's Devices package", () => {
  const sources = { ...STYLES.example, ...readSources('examples/devices') };
  const parameters = { NumberOfDevices: 2, PageAddressBits: 4, Disk1SectorsPerTrack: 16 };
  expect(runJava(sources, { scenario: 'hard-links', parameters }).findings).toEqual([]);
});

test.each(['create-on-full-device', 'swap-device-full'])(
  'a linear search for each free block is no endless loop in %s, however large the disks',
  (scenario) => {
    const firstFit = edited(STYLES.example, [
      ['int block = lastTaken[id];', 'int block = 0;'],
      ['while (isUsed[id][block])', 'while (!isFreeBlock(block, id))'],
    ]);
    const parameters = { MaxTasks: 40, Disk2NumberOfPlatters: 4, Disk2TracksPerPlatter: 500 };
    expect(runJava(firstFit, { scenario, parameters }).findings).toEqual([]);
  },
);
