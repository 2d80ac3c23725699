// Compiles the making of arrays, and access to their elements.
import type { ArrayType, Type } from '../../types/model';
import type { Operand } from '../bytecode';
import { fault } from '../faults';
import type { Frame } from '../frame';
import { defaultValue } from '../layout';
import type { Runtime } from '../native';
import type { JavaThrow } from '../signals';
import { runtimeName } from '../type-names';
import { erase, isInstanceOf } from '../type-tests';
import type { JavaArray, Value } from '../values';
import type { Assembler } from './assembler';
import { compileExpression, compileOperands, type ExpressionOf } from './expressions';
import { invocationOn, nonNull, nullFault } from './null-checks';
import type { Place } from './variables';

function arrayKind(element: Type): string {
  if (element.kind !== 'primitive') return 'object';
  return element.name === 'byte' || element.name === 'boolean' ? 'byte/boolean' : element.name;
}

export function elementPlace(
  assembler: Assembler,
  element: ExpressionOf<'element'>,
  readArray: Operand,
  readIndex: Operand,
): Place {
  const { line } = element;
  function refusal(frame: Frame, array: JavaArray | null, index: number, verb: string): JavaThrow {
    if (array === null)
      return nullFault(
        assembler,
        element.array,
        line,
        () => `${verb} ${arrayKind(element.type)} array`,
      )(frame);
    const message = `Index ${index} out of bounds for length ${array.state.length}`;
    return fault(frame, line, 'ArrayIndexOutOfBoundsException', message);
  }
  return {
    read: () => (frame) => {
      const array = readArray(frame) as JavaArray | null;
      const index = readIndex(frame) as number;
      if (array === null || index < 0 || index >= array.state.length)
        throw refusal(frame, array, index, 'load from');
      return array.state[index];
    },
    write: (readValue) => (frame) => {
      const { machine } = frame;
      const array = readArray(frame) as JavaArray | null;
      const index = readIndex(frame) as number;
      const value = readValue(frame);
      if (array === null || index < 0 || index >= array.state.length)
        throw refusal(frame, array, index, 'store to');
      if (typeof value === 'object' && value !== null && !isInstanceOf(value, array.elementType))
        throw fault(frame, line, 'ArrayStoreException', runtimeName(machine.typeOf(value)));
      machine.willChange(array);
      return (array.state[index] = value);
    },
  };
}

export function compileLength(assembler: Assembler, { array, line }: ExpressionOf<'length'>): Operand {
  const read = nonNull(
    assembler,
    compileExpression(assembler, array),
    array,
    line,
    () => 'read the array length',
  );
  return (frame) => (read(frame) as JavaArray).state.length;
}

function createArray(
  runtime: Runtime,
  { element }: ArrayType,
  [length, ...inner]: readonly number[],
): JavaArray {
  const elements =
    inner.length === 0
      ? new Array<Value>(length).fill(defaultValue(element))
      : Array.from({ length }, () => createArray(runtime, element as ArrayType, inner));
  return runtime.array(element, elements);
}

export function compileNewArray(
  assembler: Assembler,
  { arrayType, dimensions, line }: ExpressionOf<'newArray'>,
): Operand {
  const operands = compileOperands(assembler, dimensions);
  const type = erase(arrayType) as ArrayType;
  return (frame) => {
    const lengths = operands.map((read) => read(frame) as number);
    const negative = lengths.find((length) => length < 0);
    if (negative !== undefined) throw fault(frame, line, 'NegativeArraySizeException', String(negative));
    frame.machine.reserveArrays(lengths);
    return createArray(frame.machine, type, lengths);
  };
}

export function compileArrayLiteral(
  assembler: Assembler,
  { arrayType, elements }: ExpressionOf<'arrayLiteral'>,
): Operand {
  const operands = compileOperands(assembler, elements);
  return (frame) => {
    const values = operands.map((read) => read(frame));
    return frame.machine.array(arrayType.element, values);
  };
}

export function compileCloneArray(
  assembler: Assembler,
  { array, line }: ExpressionOf<'cloneArray'>,
): Operand {
  const read = nonNull(assembler, compileExpression(assembler, array), array, line, () =>
    invocationOn(array, 'clone'),
  );
  return (frame) => {
    const { elementType, state } = read(frame) as JavaArray;
    return frame.machine.array(elementType, state.slice());
  };
}
