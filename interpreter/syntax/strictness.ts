// Refuses what the grammar tolerates but javac 17 does not: it knows newer Java, takes a stray keyword for a
// name, and lets any statement or declaration stand anywhere.
import type { ConcreteNode } from './concrete-tree';
import { readLiteral } from './literals';
import { isClassDeclaration } from './read-declarations';
import type { Range, SyntaxProblem } from './tree';

const RESERVED = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends
   false final finally float for goto if implements import instanceof int interface long native new null package
   private protected public return short static strictfp switch synchronized throw throws transient true try void
   volatile while _`.split(/\s+/),
);
const STRAY_KEYWORDS: Readonly<Record<string, string>> = {
  else: 'This else has no if. Is there a stray ; after the if, or are braces missing?',
  catch: 'This catch has no try.',
  finally: 'This finally has no try.',
  case: 'This case is not directly inside a switch.',
};
const STATEMENT_EXPRESSIONS =
  /^(assignment_expression|update_expression|method_invocation|object_creation_expression|switch_expression)$/;
const NEWER_JAVA = /^(pattern|record_pattern|guard|underscore_pattern|template_expression)$/;
const FILE_HEADERS = /^(package|import|module)_declaration$/;
const CONTROL_STATEMENTS = /^(if|while|do|for|enhanced_for|labeled)_statement$/;

type Refuse = (range: Range, message: string) => void;

export function strayKeywordMessage(word: string): string | undefined {
  return RESERVED.has(word) ? STRAY_KEYWORDS[word] : undefined;
}

export function findToleratedErrors(root: ConcreteNode): SyntaxProblem[] {
  const problems: SyntaxProblem[] = [];
  const refuse: Refuse = ({ start, end }, message) =>
    problems.push({ kind: 'error', message, range: { start, end } });
  function visit(node: ConcreteNode, parent: ConcreteNode, className: string | undefined): void {
    if (!node.isNamed || node.kind === 'ERROR') return;
    checkNode(node, parent, className, refuse);
    const inner = isClassDeclaration(node)
      ? node.field('name').text
      : node.kind === 'object_creation_expression'
        ? undefined
        : className;
    for (const child of node.children) visit(child, node, inner);
  }
  if (root.kind !== 'ERROR') {
    checkTopLevel(root, refuse);
    for (const child of root.children) visit(child, root, undefined);
  }
  return problems;
}

function checkTopLevel(root: ConcreteNode, refuse: Refuse): void {
  let hasClass = false;
  for (const [index, node] of root.children.entries()) {
    if (node.kind === 'ERROR') return;
    if (node.kind === 'package_declaration' && index > 0)
      refuse(node, 'The package must be declared first, and only once.');
    if (node.kind === 'import_declaration' && hasClass)
      refuse(node, 'Imports must come before the first class.');
    hasClass ||= isClassDeclaration(node);
    if (!node.isNamed || isClassDeclaration(node) || /^(package|import)_/.test(node.kind)) continue;
    refuse(
      node.optionalField('name') ?? firstLineOf(node),
      `This is outside every class.${hasClass ? ' Is there a } too many above?' : ''}`,
    );
    return;
  }
}

function firstLineOf(node: ConcreteNode): Range {
  return { start: node.start, end: node.start + node.text.split('\n', 1)[0].length };
}

function checkNode(
  node: ConcreteNode,
  parent: ConcreteNode,
  className: string | undefined,
  refuse: Refuse,
): void {
  const { kind } = node;
  switch (kind) {
    case 'identifier':
    case 'type_identifier': {
      const { text } = node;
      if (RESERVED.has(text) && !(text === 'this' && parent.kind === 'resource'))
        refuse(node, strayKeywordMessage(text) ?? `${text} is a keyword, and does not belong here.`);
      return;
    }
    case 'expression_statement':
      // A semicolon with no width was inserted to mend an error, which has its own message.
      if (parent.kind !== 'switch_rule' && node.child(';')?.text === ';')
        checkIsStatement(node.part(0), refuse);
      return;
    case 'for_statement':
      for (const part of [...node.fields('init'), ...node.fields('update')]) {
        if (part.kind !== 'local_variable_declaration') checkIsStatement(part, refuse);
      }
      return;
    case 'assignment_expression':
      if (/^(binary|unary|cast)_expression$/.test(parent.kind))
        refuse(node, 'Only a variable can be assigned to. To compare, write ==.');
      return;
    case 'constructor_declaration':
    case 'compact_constructor_declaration':
      if (node.field('name').text !== className)
        refuse(
          node.field('name'),
          'This method needs a return type. Only a constructor, named like its class, has none.',
        );
      return;
    case 'type_arguments':
      if (node.parts.length === 0 && parent.role !== 'type') refuse(node, '<> works only after new.');
      return;
    case 'modifiers':
      return checkModifiers(node, parent, refuse);
    case 'local_variable_declaration':
    case 'class_declaration':
      if (CONTROL_STATEMENTS.test(parent.kind) && node.role !== 'init')
        refuse(node, 'A declaration here needs braces around it.');
      return;
    default: {
      if (NEWER_JAVA.test(kind)) refuse(node, 'This needs a newer Java than 17.');
      if (FILE_HEADERS.test(kind) && parent.kind !== 'program')
        refuse(node, 'This belongs at the top of the file.');
      const isNegated = parent.kind === 'unary_expression' && parent.children[0].kind === '-';
      const problem = kind.endsWith('_literal')
        ? readLiteral(kind, node.text, isNegated)?.problem
        : undefined;
      if (problem) refuse(node, problem);
    }
  }
}

function checkIsStatement(expression: ConcreteNode, refuse: Refuse): void {
  if (
    STATEMENT_EXPRESSIONS.test(expression.kind) ||
    RESERVED.has(expression.text) ||
    expression.start === expression.end
  )
    return;
  const operator = expression.optionalField('operator');
  const advice =
    operator?.kind === '=='
      ? ' To assign, write =.'
      : expression.kind === 'field_access'
        ? ' A call needs ().'
        : '';
  refuse(
    { start: (operator ?? expression).start, end: expression.end },
    `This is not a statement: it would do nothing.${advice}`,
  );
}

function checkModifiers(modifiers: ConcreteNode, declaration: ConcreteNode, refuse: Refuse): void {
  const keywords = modifiers.children.filter(({ isNamed }) => !isNamed);
  keywords.forEach((keyword, index) => {
    if (keywords.slice(0, index).some(({ kind }) => kind === keyword.kind))
      refuse(keyword, `${keyword.kind} is written twice.`);
    else if (declaration.kind === 'local_variable_declaration' && keyword.kind !== 'final')
      refuse(keyword, `A local variable cannot be ${keyword.kind}.`);
  });
}
