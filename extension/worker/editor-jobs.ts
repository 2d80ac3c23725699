// Jobs that answer the editor while the student types.
import { loadParser } from '../../host/java-parser';
import { loadProject, type Project } from '../../host/load-project';
import type { ProjectOptions } from '../../host/read-project';
import type { Outline } from '../../interpreter/syntax/parser';
import type { ProjectInput } from './project-jobs';

export async function outline(text: string): Promise<Outline> {
  return (await loadParser()).outline({ path: '', text });
}

export async function diagnose({
  path,
  ...options
}: ProjectInput & ProjectOptions): Promise<Pick<Project, 'folder' | 'findings'>> {
  const { folder, findings } = await loadProject(path, options);
  return { folder, findings };
}
