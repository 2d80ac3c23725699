// The parts of each node of the typed tree, in the order in which they run.
import type { ClassSymbol, MethodSymbol } from '../model';
import type { Expression, Statement } from '../typed-tree';

export type TreeNode = Expression | Statement;

export function childrenOf(node: TreeNode): TreeNode[] {
  return partsOf(node).filter((part) => part !== undefined);
}

/** The node and everything in it, the bodies of lambdas included. */
export function descendantsOf(node: TreeNode): TreeNode[] {
  const found = [node];
  for (const each of found) for (const child of childrenOf(each)) found.push(child);
  return found;
}

function partsOf(node: TreeNode): readonly (TreeNode | undefined)[] {
  switch (node.kind) {
    case 'constant':
    case 'local':
    case 'this':
    case 'classLiteral':
    case 'previous':
    case 'break':
    case 'continue':
    case 'initializeFields':
      return [];
    case 'field':
      return [node.target];
    case 'element':
      return [node.array, node.index];
    case 'length':
    case 'cloneArray':
      return [node.array];
    case 'assign':
    case 'update':
      return [node.target, node.value];
    case 'unary':
    case 'convert':
    case 'box':
    case 'unbox':
    case 'cast':
    case 'instanceOf':
      return [node.operand];
    case 'arithmetic':
    case 'compare':
    case 'logical':
      return [node.left, node.right];
    case 'conditional':
    case 'if':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'concatenate':
      return node.parts;
    case 'call':
      return [node.target, ...node.arguments];
    case 'new':
    case 'callConstructor':
      return [node.outerInstance, ...node.arguments];
    case 'newArray':
      return node.dimensions;
    case 'arrayLiteral':
      return node.elements;
    case 'lambda':
      return node.body.statements;
    case 'yielding':
    case 'block':
      return node.statements;
    case 'expression':
      return [node.expression];
    case 'declare':
    case 'yield':
    case 'return':
      return [node.value];
    case 'loop':
      return [node.condition, node.body, ...node.updates];
    case 'switch':
      return [node.selector, ...node.cases.flatMap(({ statements }) => statements)];
    case 'throw':
      return [node.exception];
    case 'assert':
      return [node.condition, node.detail];
    case 'try':
      return [node.body, ...node.catches.map(({ body }) => body), node.finallyBlock];
    case 'synchronized':
      return [node.monitor, node.body];
  }
}

/** A class's initialisers, constructors and methods. */
export function codeOf({
  staticInitializer,
  instanceInitializer,
  constructors,
  methods,
}: ClassSymbol): MethodSymbol[] {
  return [staticInitializer, instanceInitializer, ...constructors, ...methods].filter(
    (method) => method !== undefined,
  );
}
