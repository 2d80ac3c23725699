// `npm run docs`: writes the pages that are made from the catalogues of rules, API and parameters.
import { writeFileSync } from 'node:fs';
import { generatedPages } from './docs/pages';

void generatedPages().then((pages) => {
  for (const [path, text] of pages) writeFileSync(path, text);
});
