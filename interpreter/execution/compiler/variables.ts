// Compiles reads and writes of locals, fields and `this`. Every write to something that may be older than a
// debugger's look first asks `willChange`.
import type { ClassSymbol } from '../../types/model';
import type { Expression, Variable } from '../../types/typed-tree';
import type { Operand } from '../bytecode';
import type { Closure } from '../frame';
import type { JavaObject, Reference } from '../values';
import { elementPlace } from './arrays';
import type { Assembler } from './assembler';
import { initializeAfter } from './calls';
import { compileEffect, compileExpression, compileOperands, type ExpressionOf } from './expressions';
import { nullFault } from './null-checks';

/** A variable whose object and index have been compiled. `write` gives the value that it has written. */
export interface Place {
  read(): Operand;
  write(value: Operand): Operand;
}

function localPlace({ slotOf }: Assembler, { variable }: ExpressionOf<'local'>): Place {
  const slot = slotOf.get(variable);
  if (slot !== undefined)
    return {
      read: () => (frame) => frame.slots[slot],
      write: (value) => (frame) => (frame.slots[slot] = value(frame)),
    };
  return {
    read: () => (frame) => frame.read(variable),
    // Only a debugger's expression can assign to a variable that is not its own.
    write: (value) => (frame) => {
      const written = value(frame);
      frame.write(variable, written);
      return written;
    },
  };
}

function staticPlace(assembler: Assembler, { field, line }: ExpressionOf<'field'>): Place {
  const layout = assembler.linker.layoutOf(field.owner);
  const isPlain = !field.native && field.constant === undefined;
  const index = isPlain ? layout.indexOf(field) : -1;
  return {
    read() {
      if (!isPlain) return (frame) => frame.machine.readField(null, field);
      initializeAfter(assembler, [], field.owner, line);
      return (frame) => frame.machine.stateOf(layout).statics[index];
    },
    write(operand) {
      const [value] = initializeAfter(assembler, [operand], field.owner, line);
      return (frame) => {
        const { machine } = frame;
        const written = value(frame);
        if (isPlain && !machine.isLooking) machine.stateOf(layout).statics[index] = written;
        else machine.writeField(null, field, written);
        return written;
      };
    },
  };
}

function instancePlace(
  assembler: Assembler,
  { field, target, line }: ExpressionOf<'field'>,
  object: Operand,
): Place {
  const index = field.native ? -1 : assembler.linker.layoutOf(field.owner).indexOf(field);
  const failure = (verb: string): ReturnType<typeof nullFault> =>
    nullFault(assembler, target, line, () => `${verb} field "${field.name}"`);
  return {
    read() {
      const fail = failure('read');
      return (frame) => {
        const holder = object(frame) as Reference;
        if (holder === null) throw fail(frame);
        return index < 0 ? frame.machine.readField(holder, field) : holder.fields[index];
      };
    },
    write(value) {
      const fail = failure('assign');
      return (frame) => {
        const holder = object(frame) as Reference;
        const written = value(frame);
        if (holder === null) throw fail(frame);
        if (index < 0 || frame.machine.isLooking) frame.machine.writeField(holder, field, written);
        else holder.fields[index] = written;
        return written;
      };
    },
  };
}

/** The expressions that say which variable is meant. That of a static field is evaluated here, and dropped. */
function partsOf(assembler: Assembler, variable: Variable): Expression[] {
  if (variable.kind === 'local') return [];
  if (variable.kind === 'element') return [variable.array, variable.index];
  if (!variable.field.isStatic) return [variable.target as Expression];
  if (variable.target) compileEffect(assembler, variable.target);
  return [];
}

function placeOf(assembler: Assembler, variable: Variable, parts: readonly Operand[]): Place {
  if (variable.kind === 'local') return localPlace(assembler, variable);
  if (variable.kind === 'element') return elementPlace(assembler, variable, parts[0], parts[1]);
  return variable.field.isStatic
    ? staticPlace(assembler, variable)
    : instancePlace(assembler, variable, parts[0]);
}

export function compileRead(assembler: Assembler, variable: Variable): Operand {
  return placeOf(assembler, variable, compileOperands(assembler, partsOf(assembler, variable))).read();
}

export function compileAssignment(assembler: Assembler, { target, value }: ExpressionOf<'assign'>): Operand {
  const operands = compileOperands(assembler, [...partsOf(assembler, target), value]);
  return placeOf(assembler, target, operands).write(operands[operands.length - 1]);
}

export function compileUpdate(
  assembler: Assembler,
  { target, value, yields }: ExpressionOf<'update'>,
): Operand {
  const parts = partsOf(assembler, target).map((part) => assembler.hold(compileExpression(assembler, part)));
  const place = placeOf(assembler, target, parts);
  const old = yields === 'old' ? assembler.hold(place.read()) : place.read();
  const outer = assembler.updating;
  assembler.updating = { target, previous: old };
  const written = place.write(compileExpression(assembler, value));
  assembler.updating = outer;
  if (yields === 'new') return written;
  assembler.evaluate(written);
  return old;
}

/** The classes whose outer instances lead from the current class to `of`, innermost first. */
export function pathOutTo({ origin }: Assembler, of: ClassSymbol): ClassSymbol[] {
  const path: ClassSymbol[] = [];
  let symbol: ClassSymbol | undefined = origin.method.owner;
  for (; symbol && symbol !== of; symbol = symbol.enclosingClass) path.push(symbol);
  // A debugger's frame may name a superclass of its method's owner.
  return symbol ? path : [];
}

export function compileThis(assembler: Assembler, of: ClassSymbol): Operand {
  const indexes = pathOutTo(assembler, of).map(
    (symbol) => assembler.linker.layoutOf(symbol).outerInstanceIndex,
  );
  if (indexes.length === 0) return assembler.settle((frame) => frame.receiver as JavaObject);
  return assembler.settle((frame) => {
    let object = frame.receiver as JavaObject;
    // A class made in the arguments of `super(...)` has no outer instance, but can reach that one's own.
    for (const index of indexes)
      object = (index < 0 ? (object as Closure).captured?.receiver : object.fields[index]) as JavaObject;
    return object;
  });
}
