// Seeded programs that print random expressions over all the primitive types. Variables keep the compiler from
// folding most of them, literals make it fold some, and calls and assignments make the order of evaluation matter.
const VALUES = {
  byte: ['(byte) 0', '(byte) -128', '(byte) 127', '(byte) -3'],
  short: ['(short) -32768', '(short) 32767', '(short) 300', '(short) -1'],
  char: ["'a'", "'\\uffff'", "'\\0'", "'7'"],
  int: ['0', '1', '-1', '7', '33', '65537', '-2147483648', '2147483647', '123456789'],
  long: [
    '0L',
    '-1L',
    '63L',
    '4294967296L',
    '9007199254740993L',
    '-9223372036854775808L',
    '9223372036854775807L',
  ],
  float: ['0.1f', '-0.0f', '2.5f', '16777217f', '3.4e38f', '1e-44f', '-7.75f'],
  double: ['0.1', '-0.0', '-2.5', '1e19', '4.9e-324', '1.7e308', '3e9', '(0.0 / 0)'],
};

type Numeric = keyof typeof VALUES;

const NUMERIC = Object.keys(VALUES) as Numeric[];
const INTEGRAL = NUMERIC.slice(0, 5);
const METHODS = 10;
const EXPRESSIONS_PER_METHOD = 25;

class ExpressionWriter {
  constructor(private state: number) {}

  pick<Choice>(choices: readonly Choice[]): Choice {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return choices[Math.floor((this.state / 2 ** 32) * choices.length)];
  }

  /** A local, a field or an element. */
  variable(types: Numeric[]): string {
    const type = this.pick(types);
    return this.pick([`${type}Local`, `${type}Field`, `${type}Array[0]`]);
  }

  number(types: Numeric[], depth: number): string {
    if (depth === 0) return this.pick([this.variable(types), `(${this.pick(VALUES[this.pick(types)])})`]);
    const same = () => this.number(types, depth - 1);
    const integral = () => this.number(INTEGRAL, depth - 1);
    const form = this.pick([
      () => `${same()} ${this.pick(['+', '-', '*'])} ${same()}`,
      () => `${same()} ${this.pick(['+', '-', '*', '/', '%'])} ${same()}`,
      () => `${integral()} ${this.pick(['<<', '>>', '>>>', '&', '|', '^'])} ${integral()}`,
      () => this.pick([`-${same()}`, `~${integral()}`]),
      () => `(${this.pick(types)}) ${this.number(NUMERIC, depth - 1)}`,
      () => `${this.condition(depth - 1)} ? ${same()} : ${same()}`,
      () =>
        `${this.variable(types)} ${this.pick(['+', '-', '*', '/', '%'])}= ${this.number(NUMERIC, depth - 1)}`,
      () => `${this.variable(INTEGRAL)} ${this.pick(['<<', '>>', '>>>', '&', '|', '^'])}= ${integral()}`,
      () => this.pick([`${this.variable(types)}++`, `--${this.variable(types)}`]),
      () => `touch(${same()})`,
    ]);
    return `(${form()})`;
  }

  condition(depth: number): string {
    const comparison = this.pick(['<', '<=', '>', '>=', '==', '!=']);
    if (depth === 0 || this.pick([true, false]))
      return `(${this.number(NUMERIC, depth)} ${comparison} ${this.number(NUMERIC, depth)})`;
    return `(${this.condition(depth - 1)} ${this.pick(['&&', '||', '&', '|', '^', '=='])} !${this.condition(depth - 1)})`;
  }

  method(index: number): string {
    const setUp = NUMERIC.map((type) => {
      const value = () => this.pick(VALUES[type]);
      return `${type} ${type}Local = ${value()}; ${type}Field = ${value()}; ${type}[] ${type}Array = {${value()}};`;
    });
    const trials = Array.from({ length: EXPRESSIONS_PER_METHOD }, () => {
      const expression = this.number(this.pick([NUMERIC, INTEGRAL]), this.pick([1, 2, 3]));
      return `try { show(${expression}); } catch (ArithmeticException exception) { System.out.println("/0"); }`;
    });
    return `static void trial${index}() {\n${[...setUp, ...trials].join('\n')}\n}`;
  }
}

export function generatedExpressions(seed: number) {
  const writer = new ExpressionWriter(Math.imul(seed, 0x9e3779b9));
  const name = `Expressions${seed}`;
  const indexes = Array.from({ length: METHODS }, (_, index) => index);
  const members = NUMERIC.map(
    (type) => `static ${type} ${type}Field;
      static ${type} touch(${type} value) { intField += 3; return value; }
      static void show(${type} value) { System.out.println("${type} " + ${type === 'char' ? '(int) ' : ''}value); }`,
  );
  const source = `public class ${name} {
    ${[...members, ...indexes.map((index) => writer.method(index))].join('\n')}
    public static void main(String[] args) { ${indexes.map((index) => `trial${index}();`).join(' ')} }
  }`;
  return { name, source };
}
