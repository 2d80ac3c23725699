// Jobs that answer the editor while the student types.
import { loadParser } from '../../host/java-parser';
import { loadProject } from '../../host/load-project';
import type { Outline } from '../../interpreter/syntax/parser';
import type { Finding } from '../../simulator/report/finding';
import type { ProjectInput } from './project-jobs';

export async function outline(text: string): Promise<Outline> {
  return (await loadParser()).outline({ path: '', text });
}

export async function diagnose({
  path,
  unsaved,
}: ProjectInput): Promise<{ folder: string; findings: readonly Finding[] }> {
  const params = path.endsWith('.java') ? undefined : path;
  const { folder, findings } = await loadProject(path, { unsaved, params });
  return { folder, findings };
}
