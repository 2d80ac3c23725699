// The pages that are made from the catalogues.
import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { apiPage } from './api-page';
import { parametersPage } from './parameters-page';
import { rulesPage } from './rules-page';

const BLOCKS_BY_PATH = {
  'docs/rules.md': rulesPage,
  'docs/api.md': apiPage,
  'docs/parameters.md': () => parametersPage(readFileSync('docs/parameters.md', 'utf8')),
};

/** What each should now hold, by its path from the project's root. */
export async function generatedPages(): Promise<Map<string, string>> {
  const pages = new Map<string, string>();
  for (const [path, blocksOf] of Object.entries(BLOCKS_BY_PATH)) {
    pages.set(
      path,
      await format(blocksOf().join('\n\n'), { ...(await resolveConfig(path)), filepath: path }),
    );
  }
  return pages;
}
