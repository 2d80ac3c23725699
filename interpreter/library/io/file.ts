// java.io.File, over the files that this run has written. The host's files are out of reach, and there are no
// directories: every path can be written to.
import type { Runtime } from '../../execution/native';
import type { JavaObject, JavaString, Reference } from '../../execution/values';
import { compareStrings, stringHash } from '../lang/value-semantics';
import { ioClass, synonyms } from '../support/declare';
import { nonNull } from '../support/failures';

type JavaFile = JavaObject<{ readonly path: string }>;

/** Of a File or a String. */
function pathOf(runtime: Runtime, named: Reference): string {
  const { state } = nonNull(runtime, named) as JavaFile | JavaString;
  return typeof state === 'string' ? state.replace(/\/+/g, '/').replace(/(?<=.)\/$/, '') : state.path;
}

function parentOf({ state: { path } }: JavaFile): string | undefined {
  const end = path.lastIndexOf('/');
  return end < 0 || path === '/' ? undefined : path.slice(0, Math.max(end, 1));
}

/** Returns whether the file is new. */
function createFile(runtime: Runtime, path: string, keepsContents: boolean): boolean {
  const { files } = runtime.environment;
  const isNew = !files.has(path);
  runtime.willChange();
  if (isNew) runtime.reserve(path.length, files.size + 1);
  if (isNew || !keepsContents) files.set(path, '');
  return isNew;
}

/** Returns a function that adds text to the file, unless that has been deleted. */
export function openFile(runtime: Runtime, named: Reference, appends: boolean): (text: string) => void {
  const path = pathOf(runtime, named);
  if (path === '') throw runtime.exception('java.io.FileNotFoundException', ' (No such file or directory)');
  createFile(runtime, path, appends);
  const { files } = runtime.environment;
  return (text) => {
    runtime.willChange();
    const contents = files.get(path);
    if (contents === undefined) return;
    runtime.reserve(text.length, contents.length + text.length);
    files.set(path, contents + text);
  };
}

export const file = ioClass<JavaFile['state']>(
  'public class File implements Serializable, Comparable<File>',
  () => ({
    'static final String separator': { get: (runtime) => runtime.intern('/') },
    'static final char separatorChar': { get: () => '/'.charCodeAt(0) },
    'File(String path)': (runtime, self, path: Reference) =>
      void (self.state = { path: pathOf(runtime, path) }),
    ...synonyms<JavaFile['state']>(
      ['File(String parent, String child)', 'File(File parent, String child)'],
      (runtime, self, parent: Reference, child: Reference) => {
        const path = parent ? `${pathOf(runtime, parent)}/${pathOf(runtime, child)}` : pathOf(runtime, child);
        self.state = { path: pathOf(runtime, runtime.string(path)) };
      },
    ),
    ...synonyms<JavaFile['state']>(
      ['String getPath()', 'String toString()', 'String getAbsolutePath()'],
      (runtime, self) => runtime.string(self.state.path),
    ),
    'File getAbsoluteFile()': (_runtime, self) => self,
    'String getParent()': (runtime, self) => {
      const path = parentOf(self);
      return path ? runtime.string(path) : null;
    },
    'File getParentFile()': (runtime, self) => {
      const path = parentOf(self);
      return path ? runtime.allocate('java.io.File', { path }) : null;
    },
    'boolean isDirectory()': () => false,
    'String getName()': (runtime, self) => runtime.string(self.state.path.replace(/.*\//, '')),
    ...synonyms<JavaFile['state']>(
      ['boolean exists()', 'boolean isFile()', 'boolean canRead()', 'boolean canWrite()'],
      (runtime, self) => runtime.environment.files.has(self.state.path),
    ),
    'long length()': (runtime, self) =>
      BigInt(new TextEncoder().encode(runtime.environment.files.get(self.state.path) ?? '').length),
    'boolean createNewFile() throws IOException': (runtime, self) =>
      createFile(runtime, self.state.path, true),
    ...synonyms(['boolean mkdir()', 'boolean mkdirs()'], () => true),
    'boolean delete()': (runtime, self) => {
      runtime.willChange();
      return runtime.environment.files.delete(self.state.path);
    },
    'boolean equals(Object other)': (runtime, self, other: JavaFile) =>
      runtime.isInstance(other, 'java.io.File') && other.state.path === self.state.path,
    'int compareTo(File other)': (runtime, self, other: Reference) =>
      compareStrings(self.state.path, pathOf(runtime, other)),
    'int hashCode()': (_runtime, self) => stringHash(self.state.path) ^ 1234321,
  }),
  (self) => ({ kind: 'text', text: self.state.path }),
);
