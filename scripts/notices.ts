// The licences of the packages that ship inside dist/, found from what the bundler really took in.
import { readdirSync, readFileSync } from 'node:fs';

/** `shippedFiles` are paths from the project's root. Those outside node_modules are our own. */
export function thirdPartyNotices(shippedFiles: readonly string[]): string {
  const folders = shippedFiles.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].sort().map(noticeOf);
  return ['This product includes the following software.', ...notices].join(`\n\n${'-'.repeat(80)}\n`);
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const licenceFile = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  const text = licenceFile ? readFileSync(`${folder}/${licenceFile}`, 'utf8').trim() : '';
  return `${name} ${version} (${license})\n\n${text}\n`;
}
