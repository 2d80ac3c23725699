// Each program must print here what it printed on a real JDK. `npm run record:java` makes the records.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { conformancePrograms } from './conformance-programs';
import { runJava } from './run-java';

for (const { title, source, recordPath } of conformancePrograms()) {
  test(title, async () => {
    const { stdout, diagnostics, stop } = await runJava(source);
    expect({ diagnostics, stop }).toEqual({ diagnostics: [] });
    expect(stdout).toBe(readFileSync(recordPath, 'utf8'));
  });
}
