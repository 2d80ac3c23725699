// Reads a method's typed tree for the fields that it mentions, to tell which methods share a table.
import type { FieldSymbol, MethodSymbol } from '../../interpreter/types/model';

/** Properties of the typed tree that lead to declarations, and so out of the method. */
const NOT_CHILDREN = new Set([
  'type',
  'field',
  'method',
  'constructorMethod',
  'variable',
  'binding',
  'of',
  'tested',
  'caught',
  'arrayType',
  'functionalInterface',
  'implemented',
  'parameters',
  'span',
]);

interface Mention {
  readonly field?: FieldSymbol;
  readonly method?: MethodSymbol;
}

/** The names of its own class's fields that a method mentions, itself or through the source methods that it calls. */
export function fieldsUsedBy(start: MethodSymbol): Set<string> {
  const names = new Set<string>();
  const methods = new Set([start]);
  const visit = (node: unknown): void => {
    if (typeof node !== 'object' || node === null) return;
    const { field, method } = node as Mention;
    if (field?.owner === start.owner && field.constant === undefined) names.add(field.name);
    if (method?.body) methods.add(method);
    for (const [key, child] of Object.entries(node)) if (!NOT_CHILDREN.has(key)) visit(child);
  };
  for (const method of methods) visit(method.body);
  return names;
}
