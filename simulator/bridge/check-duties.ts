// javac cannot know which methods the kernel will call, so a misspelt one compiles. This finds it.
import type { ClassSymbol, Program } from '../../interpreter/types/model';
import { PACKAGE_CLASSES, type PackageName } from '../packages';
import { BUILD_RULES } from '../report/build-rules';
import { findingOf, type Finding } from '../report/finding';
import { nameOf, type ApiClass, type Duty } from './api-declaration';
import { API } from './api-table';
import { candidatesFor, findDuty, linkedForm, studentClass } from './duties';

export function checkDuties(program: Program, packageName: PackageName): Finding[] {
  const classes = API.filter((api) => api.student?.packageName === packageName);
  const anchor = program.sourceClasses.find((type) => type.packageName === `osp.${packageName}`);
  return classes.flatMap((api) => {
    const type = studentClass(program, api);
    if (!type) return [missingClass(api, anchor)];
    if (!extendsBase(type)) {
      return [findingOf(BUILD_RULES.missingClass, `${api.name} must extend Ifl${api.name}.`, placeOf(type))];
    }
    const required = api.student?.duties.filter((duty) => duty.moduleMethod) ?? [];
    return required.filter((duty) => !findDuty(type, duty)).map((duty) => missingMethod(type, duty));
  });
}

function extendsBase(type: ClassSymbol): boolean {
  let base = type.superclass?.symbol;
  while (base && !base.native) base = base.superclass?.symbol;
  return base?.name === `Ifl${type.name}`;
}

function missingClass({ name, student }: ApiClass, anchor: ClassSymbol | undefined): Finding {
  const isMain = student && PACKAGE_CLASSES[student.packageName][0] === name;
  // The timer's handler only asks for a dispatch, and variants of a scheduler are often kept without it.
  const decides =
    name !== 'TimerInterruptHandler' && student?.duties.some((duty) => duty.signature.includes(' do_'));
  return isMain || decides
    ? findingOf(BUILD_RULES.missingClass, `The package has no class ${name}.`, placeOf(anchor))
    : findingOf(
        BUILD_RULES.builtInClass,
        `The package has no class ${name}, so the built-in one is used.`,
        placeOf(anchor),
      );
}

function missingMethod(type: ClassSymbol, duty: Duty): Finding {
  const name = nameOf(duty.signature);
  const loosely = (text: string): string => text.toLowerCase().replaceAll('_', '');
  const near =
    candidatesFor(type, duty)[0] ?? type.methods.find((method) => loosely(method.name) === loosely(name));
  const message = near
    ? `The kernel calls "${duty.signature}", but this is "${linkedForm(near)}".`
    : `${type.name} has no "${duty.signature}", which the kernel calls.`;
  return findingOf(BUILD_RULES.missingMethod, message, {
    ...placeOf(near?.span ? near : type),
    method: name,
  });
}

function placeOf(declaration: Pick<ClassSymbol, 'span'> | undefined): Partial<Finding> {
  const span = declaration?.span;
  return span ? { file: span.file, line: span.line, column: span.column } : {};
}
