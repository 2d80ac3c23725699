// What a name means, what may follow, and which call is being typed, with the API table's words for osp.*.
import { resolve } from 'node:path';
import { loadParser } from '../../host/java-parser';
import { readProject } from '../../host/read-project';
import {
  completionsAt,
  describeAt,
  signaturesAt,
  type Description,
  type EditedProject,
  type Position,
} from '../../interpreter/editor';
import { nameOf } from '../../simulator/bridge/api-declaration';
import { API } from '../../simulator/bridge/api-table';
import { nativeClassesFor } from '../../simulator/bridge/native-classes';
import type { ProjectInput } from './project-jobs';

/** A place in the source file at `path`. Lines and columns start at 1. */
export interface CursorInput extends ProjectInput {
  readonly line: number;
  readonly column: number;
}

export interface NameHelp extends Pick<Description, 'kind' | 'name' | 'signature'> {
  readonly doc?: string;
  /** The course's jar for this package hides it. */
  readonly isHidden: boolean;
  /** The library's `Object` declares it, so it is seldom what the student is after. */
  readonly isUniversal: boolean;
  /** Of a method. */
  readonly parameterCount?: number;
}

interface CallHelp {
  readonly signatures: readonly (NameHelp & { readonly parameters: readonly string[] })[];
  readonly activeSignature: number;
  readonly activeParameter: number;
}

export async function hover(input: CursorInput): Promise<NameHelp | undefined> {
  const description = await askAt(input, describeAt);
  return description && helpFor(description);
}

export async function completions(input: CursorInput): Promise<NameHelp[]> {
  return (await askAt(input, completionsAt))?.map(helpFor) ?? [];
}

export async function signatures(input: CursorInput): Promise<CallHelp | undefined> {
  const call = await askAt(input, signaturesAt);
  return (
    call && {
      ...call,
      signatures: call.signatures.map((each) => ({ ...helpFor(each), parameters: each.parameters })),
    }
  );
}

async function askAt<Answer>(
  { path, unsaved, line, column }: CursorInput,
  question: (project: EditedProject, position: Position) => Answer,
): Promise<Answer | undefined> {
  const { folder, sources, packages } = readProject(path, { unsaved });
  const file = sources.find((source) => resolve(folder, source.path) === path)?.path;
  if (file === undefined) return undefined;
  return question(
    { parser: await loadParser(), sources, natives: nativeClassesFor(packages) },
    { file, line, column },
  );
}

function helpFor(description: Description): NameHelp {
  const { kind, name, signature, symbol, owner } = description;
  const parameterCount = 'parameters' in symbol ? symbol.parameters.length : undefined;
  return {
    kind,
    name,
    signature,
    parameterCount,
    doc: docOf(description, parameterCount),
    isHidden: 'caution' in symbol && symbol.caution !== undefined,
    isUniversal: owner?.binaryName === 'java.lang.Object',
  };
}

function docOf(description: Description, parameterCount: number | undefined): string | undefined {
  const type = description.kind === 'class' ? description.symbol : description.owner;
  if (!type?.packageName.startsWith('osp.')) return undefined;
  const withoutIfl = (name: string): string => name.replace(/^Ifl/, '');
  const api = API.find(({ name }) => name === withoutIfl(type.name));
  // What a student adds to a class is theirs, even under a name that the API uses.
  const declared = type.native ? api?.members : api?.student?.duties;
  if (description.kind === 'class') return api?.doc;
  return declared?.find(
    ({ signature }) =>
      withoutIfl(nameOf(signature)) === withoutIfl(description.name) &&
      parameterCountOf(signature) === parameterCount,
  )?.doc;
}

function parameterCountOf(signature: string): number | undefined {
  return /\((.*)\)/.exec(signature)?.[1].split(',').filter(Boolean).length;
}
