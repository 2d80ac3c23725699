// The Test Explorer's tree: under each project its scenarios, its seeds, and the course's jar.
import { isDeepStrictEqual } from 'node:util';
import * as vscode from 'vscode';
import { DEFAULT_SEED, type PlannedRun } from '../../simulator/check';
import { scenariosFor } from '../../simulator/kernel/scenario-catalogue';
import { nameOf } from '../projects/projects';
import { setting } from '../settings';
import type { ProjectSummary } from '../worker/project-jobs';

export const BUILT_IN = new vscode.TestTag('built-in');
export const COURSE_JAR = new vscode.TestTag('course-jar');

export interface Case {
  readonly item: vscode.TestItem;
  readonly run: PlannedRun;
}

/** What a request asks of one project. */
export interface Selection {
  readonly folder: string;
  readonly item: vscode.TestItem;
  readonly cases: readonly Case[];
  /** No scenario or seed is left out. */
  readonly isWhole: boolean;
  readonly courseItem?: vscode.TestItem;
}

export class TestTree {
  private summaries: readonly ProjectSummary[] = [];
  private projects: Selection[] = [];

  constructor(private readonly controller: vscode.TestController) {}

  show(summaries: readonly ProjectSummary[]): void {
    if (isDeepStrictEqual(summaries, this.summaries)) return;
    this.summaries = summaries;
    this.rebuild();
  }

  rebuild(): void {
    this.projects = this.summaries.map((project) => this.describe(project));
    this.controller.items.replace(this.projects.map(({ item }) => item));
  }

  itemOf(folder: string): vscode.TestItem | undefined {
    return this.controller.items.get(folder);
  }

  select({ include, exclude = [] }: vscode.TestRunRequest): Selection[] {
    const isAmong = (item: vscode.TestItem | undefined, items: readonly vscode.TestItem[]): boolean =>
      item !== undefined && (items.some(({ id }) => id === item.id) || isAmong(item.parent, items));
    const isAsked = (item: vscode.TestItem | undefined): boolean =>
      (!include || isAmong(item, include)) && !isAmong(item, exclude);
    return this.projects.map((project) => ({
      ...project,
      cases: project.cases.filter(({ item }) => isAsked(item)),
      isWhole: project.cases.every(({ item }) => isAsked(item)),
      courseItem: isAsked(project.courseItem) ? project.courseItem : undefined,
    }));
  }

  private describe(project: ProjectSummary): Selection {
    const { folder, packages, parameters } = project;
    let order = 0;
    const create = (path: string, label: string, description?: string): vscode.TestItem =>
      Object.assign(this.controller.createTestItem(path ? `${folder}#${path}` : folder, label), {
        description,
        tags: [BUILT_IN],
        sortText: String(order++).padStart(5, '0'),
      });
    const group = (label: string, cases: readonly Case[]): vscode.TestItem => {
      const parent = create(label, label);
      parent.children.replace(cases.map(({ item }) => item));
      return parent;
    };

    const scenarios = scenariosFor(packages, parameters).map(({ name, description }) => ({
      item: create(name, name, description),
      run: { scenario: name, seed: DEFAULT_SEED },
    }));
    const seeds = Array.from({ length: setting('checkSeeds', folder) }, (_, index) => ({
      item: create(`seed ${index + 1}`, `Seed ${index + 1}`),
      run: { seed: index + 1 },
    }));
    const groups = [group('Scenarios', scenarios), group('Random workloads', seeds)];
    const courseItem = create('course jar', 'Course jar', "the grader's verdict; needs OSP.jar and a JDK");
    courseItem.tags = [COURSE_JAR];
    const item = create('', nameOf(project), packages.join(', '));
    item.sortText = undefined;
    item.tags = [BUILT_IN, COURSE_JAR];
    item.children.replace([...groups.filter(({ children }) => children.size > 0), courseItem]);
    return { folder, item, cases: [...scenarios, ...seeds], isWhole: true, courseItem };
  }
}
