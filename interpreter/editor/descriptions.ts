// What a name stands for, as a hover or a completion shows it.
import type { Span } from '../source';
import type { Referent } from '../types/compilation';
import {
  formatClassDeclaration,
  formatFieldDeclaration,
  formatMethodDeclaration,
  formatType,
  methodName,
} from '../types/format';
import type { ClassSymbol } from '../types/model';
import { Cursor, type EditedProject, type Position } from './analysis';

export type Description = Referent & {
  /** A constructor has its class's. */
  readonly name: string;
  /** The class that declares a field or a method. */
  readonly owner?: ClassSymbol;
  /** The declaration in Java, with the receiver's type arguments filled in. */
  readonly signature: string;
};

export function describe(referent: Referent): Description {
  const { name } = referent.symbol;
  switch (referent.kind) {
    case 'local':
      return { ...referent, name, signature: `${formatType(referent.symbol.type)} ${name}` };
    case 'class':
      return { ...referent, name, signature: formatClassDeclaration(referent.symbol) };
    case 'field': {
      const { symbol, receiver } = referent;
      return { ...referent, name, owner: symbol.owner, signature: formatFieldDeclaration(symbol, receiver) };
    }
    case 'method': {
      const { symbol, receiver } = referent;
      return {
        ...referent,
        name: methodName(symbol),
        owner: symbol.owner,
        signature: formatMethodDeclaration(symbol, receiver),
      };
    }
  }
}

/** The name under a position. `span` is where that name is written. */
export function describeAt(
  project: EditedProject,
  position: Position,
): (Description & { readonly span: Span }) | undefined {
  const cursor = new Cursor(project, position);
  let found: (Description & { span: Span }) | undefined;
  cursor.observe({
    resolved(scope, { start, end }, referent) {
      const description =
        start <= cursor.offset && cursor.offset <= end && cursor.isInFileOf(scope) && describe(referent);
      // The calls that the compiler adds are resolved at places where other names are written.
      const written = cursor.text.slice(start, end);
      if (description && [description.name, 'super', 'this'].includes(written))
        found = { ...description, span: scope.span({ start, end }) };
    },
  });
  return found;
}
