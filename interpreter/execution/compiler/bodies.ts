// Compiles whole bodies: methods, lambdas and the debugger's expressions.
import type { ClassSymbol, MethodSymbol } from '../../types/model';
import type { Body, CheckedExpression } from '../../types/typed-tree';
import { Opcode, type Code, type CodeOrigin } from '../bytecode';
import { Callee } from '../dispatch';
import type { Linker } from '../linker';
import type { JavaFrame } from '../machine-contract';
import { isLocalClass } from '../type-names';
import { Assembler } from './assembler';
import { compileStatement } from './statements';

export function compileBody(
  linker: Linker,
  origin: CodeOrigin,
  currentClass: ClassSymbol | undefined,
  body: Body,
): Code {
  const assembler = new Assembler(linker, origin, currentClass);
  for (const parameter of body.parameters) assembler.declare(parameter);
  for (const statement of body.statements) compileStatement(assembler, statement);
  const { span } = body;
  if (span) assembler.step({ ...span, line: span.endLine, column: span.endColumn - 1 });
  assembler.emit(Opcode.Return, {});
  return assembler.finish();
}

export function compileMethod(linker: Linker, method: MethodSymbol): Code {
  const { owner, body } = method;
  if (!body) throw new Error(`${owner.binaryName}.${method.name} has no implementation.`);
  const span = method.span ?? owner.span;
  const kind = isLocalClass(owner) ? 'local' : 'method';
  return compileBody(
    linker,
    { kind, method, file: span?.file ?? '', firstLine: span?.line ?? 0, isHidden: false },
    owner,
    body,
  );
}

export function compileEvaluation(
  linker: Linker,
  { expression }: CheckedExpression,
  frame: JavaFrame | undefined,
): Callee {
  const method = frame?.method ?? linker.tableNamed('java.lang.Object.toString').method;
  const origin: CodeOrigin = {
    kind: 'evaluation',
    method,
    file: frame?.file ?? '',
    firstLine: frame?.line ?? 0,
    isHidden: true,
  };
  const isVoid = expression.type.kind === 'void';
  const statement = isVoid
    ? ({ kind: 'expression', expression } as const)
    : ({ kind: 'return', value: expression } as const);
  const body = { parameters: [], statements: [statement] };
  return new Callee(method.owner, { compile: () => compileBody(linker, origin, undefined, body) });
}
