// Each program must print here what it printed on a real JDK. `npm run record:java` makes the records.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { conformancePrograms } from './conformance-programs';
import { runJava } from './run-java';

for (const { title, source, recordPath } of conformancePrograms()) {
  test(title, async () => {
    expect(await runJava(source)).toBe(readFileSync(recordPath, 'utf8'));
  });
}
