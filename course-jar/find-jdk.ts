// Finds a JDK that can load the course's jar: the one that was named, or else JAVA_HOME's, or else one on the PATH.
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import { COURSE_RULES } from '../simulator/report/course-rules';
import { Refusal } from './refusal';
import { runTool } from './run-tool';

export interface Jdk {
  readonly java: string;
  readonly javac: string;
}

/** The jar's main class is an applet, and the next JDK removed them. */
const LAST_USABLE_VERSION = 25;
const SUFFIX = process.platform === 'win32' ? '.exe' : '';

export async function findJdk(javaHome: string | undefined, signal: AbortSignal | undefined): Promise<Jdk> {
  const objections: string[] = [];
  for (const folder of javaHome ? toolFoldersIn(resolve(javaHome)) : usualToolFolders()) {
    const javac = join(folder, `javac${SUFFIX}`);
    if (!existsSync(javac)) continue;
    // The java on the PATH may be another version's, so take the one beside javac.
    const java = join(dirname(realpathSync(javac)), `java${SUFFIX}`);
    const jdk = { javac, java: existsSync(java) ? java : join(folder, `java${SUFFIX}`) };
    const objection = await objectionTo(jdk, signal);
    if (objection === undefined) return jdk;
    objections.push(objection);
  }
  const absence = javaHome
    ? `${javaHome} is not a JDK: it has no bin/javac.`
    : 'No JDK was found: there is no javac under JAVA_HOME or on the PATH.';
  throw Refusal.of(COURSE_RULES.jdkMissing, [...new Set(objections)].join('\n') || absence);
}

/** People also name the bin folder itself, or on a Mac the bundle. */
function toolFoldersIn(home: string): string[] {
  return [join(home, 'bin'), join(home, 'Contents', 'Home', 'bin'), home];
}

/** A relative entry would let a submission's own files pass for the JDK. */
function usualToolFolders(): string[] {
  const { JAVA_HOME, PATH = '' } = process.env;
  return [...(JAVA_HOME ? toolFoldersIn(JAVA_HOME) : []), ...PATH.split(delimiter)].filter(isAbsolute);
}

async function objectionTo({ java }: Jdk, signal: AbortSignal | undefined): Promise<string | undefined> {
  const { output } = await runTool(java, ['-version'], { signal });
  const version = /version "(?:1\.)?(\d+)/.exec(output)?.[1];
  if (version === undefined) return `${java} does not run: ${output.trim()}`;
  if (Number(version) <= LAST_USABLE_VERSION) return undefined;
  return `${java} is JDK ${version}. The course jar needs the applet classes, which JDK ${LAST_USABLE_VERSION + 1} removed.`;
}
