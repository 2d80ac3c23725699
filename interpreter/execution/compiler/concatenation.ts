// Compiles `+` on strings.
import { meteredText } from '../../library/text/primitive-text';
import type { Type } from '../../types/model';
import { Label, type Operand } from '../bytecode';
import type { JavaString, Primitive } from '../values';
import type { Assembler } from './assembler';
import { emitCall } from './calls';
import { compileExpression, type ExpressionOf } from './expressions';

function needsToString(type: Type): boolean {
  if (type.kind === 'class') return type.symbol.binaryName !== 'java.lang.String';
  return type.kind !== 'primitive' && type.kind !== 'null';
}

function callToString(assembler: Assembler, object: Operand, line: number): Operand {
  const [slot, end] = [assembler.temporary(), new Label()];
  const value = assembler.readTemporary(slot);
  assembler.store(slot, object);
  assembler.jumpWhen(true, (frame) => frame.slots[slot] === null, end);
  const { method } = assembler.linker.tableNamed('java.lang.Object.toString');
  assembler.store(
    slot,
    emitCall(assembler, { method, isVirtual: true, receiver: value, parameters: [], line }),
  );
  assembler.place(end);
  return value;
}

function textOfPart(type: Type, read: Operand): Operand<string> {
  if (type.kind === 'primitive')
    return (frame) => meteredText(frame.machine, read(frame) as Primitive, type.name);
  return (frame) => (read(frame) as JavaString | null)?.state ?? 'null';
}

export function compileConcatenation(
  assembler: Assembler,
  { parts, line }: ExpressionOf<'concatenate'>,
): Operand {
  const fragments = parts.map((part) =>
    assembler.aside(() => {
      const value = compileExpression(assembler, part);
      return needsToString(part.type) ? callToString(assembler, value, line) : value;
    }),
  );
  const texts = assembler.inOrder(fragments).map((read, index) => textOfPart(parts[index].type, read));
  return (frame) => {
    let text = '';
    for (const read of texts) text += read(frame);
    return frame.machine.joinedString(text);
  };
}
