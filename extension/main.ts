// The extension's entry: it makes the few shared parts, and registers each feature with those that it needs.
import type * as vscode from 'vscode';
import { registerCompare } from './comparing/compare-command';
import { CourseEngine } from './course-jar/course-engine';
import { openConsoleOnOutput } from './debugging/console-on-output';
import { reportCrashes } from './debugging/crashes';
import { EventBreakpoints } from './debugging/event-breakpoints';
import { registerInlineValues } from './debugging/inline-values';
import { registerKernelEventsView } from './debugging/kernel-events-view';
import { registerLaunching } from './debugging/launch';
import { OutdatedSessions } from './debugging/outdated-sessions';
import { followSessionFindings } from './debugging/session-findings';
import { registerTravelCommands } from './debugging/travel-commands';
import { registerWrittenFiles } from './debugging/written-files';
import { registerJavaHelp } from './editor/java-help';
import { registerLenses } from './editor/lenses';
import { registerLiveDiagnostics } from './editor/live-diagnostics';
import { registerParameterHelp } from './editor/parameter-help';
import { registerFindingActions } from './findings/finding-actions';
import { Problems } from './findings/problems';
import { registerRulePages } from './findings/rule-pages';
import { registerStatusItem } from './findings/status-item';
import { registerPanel } from './panel/panel';
import { followWorkspace } from './projects/follow-workspace';
import { Projects } from './projects/projects';
import { registerStartingPoints } from './projects/starting-points';
import { registerCheck } from './testing/check-command';
import { TestExplorer } from './testing/test-explorer';
import { JobWorker } from './worker/job-worker';

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  // This worker takes the quick jobs. Each run gets a worker of its own.
  const worker = new JobWorker();
  const projects = new Projects(worker);
  const breakpoints = new EventBreakpoints(projects);
  const problems = new Problems(projects);
  const outdatedSessions = new OutdatedSessions(projects);
  const courseEngine = new CourseEngine(projects, problems);
  const tests = new TestExplorer(projects, problems, courseEngine);

  context.subscriptions.push(
    worker,
    projects,
    problems,
    followWorkspace(projects),
    courseEngine,
    tests,
    registerCheck(projects, tests),
    registerStartingPoints(context.extensionPath),
    registerCompare(projects, problems),

    registerLaunching(projects),
    registerKernelEventsView(projects, breakpoints, context.workspaceState),
    registerTravelCommands(),
    registerInlineValues(worker),
    registerWrittenFiles(),
    openConsoleOnOutput(),
    reportCrashes(),
    outdatedSessions,
    followSessionFindings(problems, outdatedSessions),
    registerPanel(context.extensionUri),

    registerStatusItem(projects, problems),
    registerRulePages(),
    registerFindingActions(problems),
    registerLiveDiagnostics(worker, projects, problems),
    registerJavaHelp(worker),
    registerLenses(worker, breakpoints),
    registerParameterHelp(),
  );
  await projects.refresh();
}
