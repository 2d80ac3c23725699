// The server is slow to start, so all workbench tests share one.
import type { TestProject } from 'vitest/node';
import { startServer } from './server';

declare module 'vitest' {
  export interface ProvidedContext {
    serverUrl: string;
    serverProcessGroup: number;
    vsix: string;
  }
}

export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const server = await startServer();
  project.provide('serverUrl', server.url);
  project.provide('serverProcessGroup', server.processGroup);
  project.provide('vsix', server.vsix);
  return server.stop;
}
