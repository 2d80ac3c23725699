// What a file declares at its top level, for finding a project's sources and placing code lenses.
import type { SourceFile } from '../source';
import { LineMap } from './line-map';
import type { FileNode } from './tree';

export interface Outline {
  readonly packageName: string;
  /** The packages that it imports whole. */
  readonly packageImports: readonly { readonly name: string; readonly line: number }[];
  readonly classes: readonly {
    readonly name: string;
    readonly isPublic: boolean;
    readonly line: number;
    readonly methods: readonly { readonly name: string; readonly line: number }[];
  }[];
}

export function outlineOf(tree: FileNode, source: SourceFile): Outline {
  const lines = new LineMap(source);
  return {
    packageName: tree.packageName,
    packageImports: tree.imports
      .filter(({ isOnDemand, isStatic }) => isOnDemand && !isStatic)
      .map(({ names, start }) => ({
        name: names.map(({ text }) => text).join('.'),
        line: lines.lineAt(start),
      })),
    classes: tree.classes.map(({ name, modifiers, members }) => ({
      name: name.text,
      isPublic: modifiers.keywords.has('public'),
      line: lines.lineAt(name.start),
      methods: members.flatMap((member) =>
        member.kind === 'method' && member.returnType
          ? [{ name: member.name.text, line: lines.lineAt(member.name.start) }]
          : [],
      ),
    })),
  };
}
