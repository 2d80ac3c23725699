// Stops on findings and on Java exceptions.
import type { ClassSymbol } from '../../interpreter/types/model';
import { findRule } from '../../simulator/report/rule-catalogue';
import { RUN_RULES } from '../../simulator/report/run-rules';
import type { Build, Moment } from '../../simulator/simulation-contract';
import { scopeOfShown } from '../inspection/kernel-scopes';
import { Refusal } from '../refusal';
import type { Trigger } from './breakpoint';

export const EXCEPTION_FILTERS = [
  {
    filter: 'error',
    label: 'Errors',
    description: 'A broken rule that the course jar would fail.',
    default: true,
    conditionDescription: 'Rule ids, separated by commas',
  },
  {
    filter: 'warning',
    label: 'Warnings',
    description: 'A broken rule on a path where the course jar does not look.',
    default: true,
    conditionDescription: 'Rule ids, separated by commas',
  },
  {
    filter: 'uncaught',
    label: 'Uncaught Exceptions',
    description: 'An exception that nothing will catch, where it is thrown.',
    default: true,
    conditionDescription: 'Exception classes, separated by commas',
  },
  {
    filter: 'caught',
    label: 'Caught Exceptions',
    description: 'An exception that your code will catch, where it is thrown.',
    default: false,
    conditionDescription: 'Exception classes, separated by commas',
  },
] as const;

export interface ExceptionFilter {
  readonly filter: string;
  /** The rules or exception classes that it is limited to, separated by commas. */
  readonly condition?: string;
}

/** What an uncaught exception is reported as, once it has left the student's method. */
const ESCAPE_RULE_IDS: readonly string[] = [RUN_RULES.uncaughtException.id, RUN_RULES.changedWhileWalking.id];

type MomentTest = (moment: Moment) => boolean;

/** The triggers of filters that are on together, and so must not each stop for one uncaught exception. */
export class ExceptionTriggers {
  /** An uncaught exception ends a run, so a build has only one. A restart makes another build. */
  private buildWithUncaught: Build | undefined;

  triggerFor(build: Build, { filter, condition }: ExceptionFilter): Trigger {
    const matches = this.testFor(build, filter, condition?.split(/[\s,]+/).filter(Boolean) ?? []);
    return {
      kind: 'exception',
      startProbe: ({ simulation }) => {
        const occurrence = { scope: () => scopeOfShown(simulation, {}) };
        return { sees: (moment) => (matches(moment) ? occurrence : undefined) };
      },
    };
  }

  private testFor(build: Build, filter: string, names: readonly string[]): MomentTest {
    switch (filter) {
      case 'error':
      case 'warning': {
        const isChosen = ruleTest(names);
        return (moment) =>
          moment.kind === 'finding' &&
          moment.finding.severity === filter &&
          isChosen(moment.finding.rule) &&
          !(this.buildWithUncaught === build && ESCAPE_RULE_IDS.includes(moment.finding.rule));
      }
      case 'caught': {
        const isChosen = classTest(build, names);
        return (moment) => moment.kind === 'throw' && moment.caught && isChosen(moment.exception.type);
      }
      case 'uncaught': {
        const isChosen = classTest(build, names);
        return (moment) => {
          const matches = moment.kind === 'throw' && !moment.caught && isChosen(moment.exception.type);
          if (matches) this.buildWithUncaught = build;
          return matches;
        };
      }
      default: {
        const known = EXCEPTION_FILTERS.map((each) => each.filter).join(', ');
        throw new Refusal(`There is no exception filter "${filter}". The filters are ${known}.`);
      }
    }
  }
}

function ruleTest(ids: readonly string[]): (id: string) => boolean {
  const unknown = ids.find((id) => !findRule(id));
  if (unknown) throw new Refusal(`There is no rule "${unknown}".`);
  return (id) => ids.length === 0 || ids.includes(id);
}

function classTest(build: Build, names: readonly string[]): (thrown: ClassSymbol) => boolean {
  const classes = names.map((name) => exceptionClass(build, name));
  return (thrown) => classes.length === 0 || classes.some((type) => thrown.isSubclassOf(type));
}

function exceptionClass({ program }: Build, name: string): ClassSymbol {
  const type =
    program.sourceClasses.find((source) => source.name === name) ??
    ['', 'java.lang.', 'java.util.', 'java.io.']
      .map((prefix) => program.findClass(prefix + name))
      .find(Boolean);
  if (!type) throw new Refusal(`There is no exception class "${name}".`);
  return type;
}
