// What a front end gives the course-jar engine, and what it gets back.
import type { ProjectOptions } from '../host/read-project';
import type { Finding } from '../simulator/report/finding';
import type { Report, Verdict } from '../simulator/report/report';

export interface CourseOptions extends ProjectOptions {
  /** The course's OSP.jar. By default it is looked for around the sources. */
  readonly jar?: string;
  /** A JDK's folder. By default JAVA_HOME, and then the PATH. */
  readonly javaHome?: string;
  readonly userOption?: string;
  /** No two runs of the jar are alike. The default is one, or three if that one may have failed by chance. */
  readonly runs?: number;
  /** For each run. */
  readonly timeLimitSeconds?: number;
  /** Where to keep the jar's log: that of the first of the gravest runs. */
  readonly logFile?: string;
  /** On abort the JVM is ended, and the call then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: CourseProgress) => void;
}

export interface CourseProgress {
  /** Such as "Compiling" or "Run 2 of 3". */
  readonly message: string;
  /** Of the whole work, from 0 to 1. */
  readonly fraction: number;
}

export interface CourseFinding extends Finding {
  /** Its line in the kept log, from 1. Absent if that log does not have it. */
  readonly logLine?: number;
}

export interface CourseReport extends Report {
  readonly findings: readonly CourseFinding[];
  /** The verdict of each run. Empty if none could start, in which case no log is kept. */
  readonly runs: readonly Verdict[];
}
