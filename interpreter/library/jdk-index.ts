// The names that the real JDK has, to tell "we lack it" from a student's typo. When in doubt the answer is yes,
// as a wrong no would blame correct code. `npm run record:java` writes jdk-names.json; each entry there is one
// string, searched only when a name has failed to resolve.
import names from './jdk-names.json';

/** By package, its public classes; a nested one is `Map.Entry`. */
const CLASSES: Readonly<Record<string, string | undefined>> = names.classes;
/**
 * By binary name: `^Supertype` for each direct supertype, `name` for a field, `name/2` or `name/2+` (varargs) for
 * a method, and `name/2/3` where three overloads, inherited ones too, have two parameters.
 */
const MEMBERS: Readonly<Record<string, string | undefined>> = names.members;

/** Packages that some JDK or other has had, and whose classes we do not list. */
const UNLISTED =
  /^(javax|javafx|sun|com\.sun|jdk|org\.w3c|org\.xml|org\.ietf|org\.omg|java\.security\.acl)\./;

function wordsOf(table: typeof CLASSES, key: string): string[] | undefined {
  return Object.hasOwn(table, key) ? table[key]!.split(' ') : undefined;
}

export function jdkHasPackage(name: string): boolean {
  return Object.hasOwn(CLASSES, name) || UNLISTED.test(`${name}.`);
}

/** A nested class may be named with `.` or with `$`. */
export function jdkHasClass(qualifiedName: string): boolean {
  const parts = qualifiedName.split(/[.$]/);
  const classStart = parts.findIndex((part) => /^[A-Z]/.test(part));
  const packageLength = classStart < 0 ? parts.length - 1 : classStart;
  const listed = wordsOf(CLASSES, parts.slice(0, packageLength).join('.'));
  return listed ? listed.includes(parts.slice(packageLength).join('.')) : UNLISTED.test(qualifiedName);
}

function isCallableWith(word: string, name: string, argumentCount: number | undefined): boolean {
  const [wordName, arity] = word.split('/');
  if (wordName !== name) return false;
  if (argumentCount === undefined) return true;
  return arity?.endsWith('+') ? argumentCount >= parseInt(arity) - 1 : argumentCount === Number(arity);
}

/** Inherited members count, and constructors are named `<init>`. Without a count, fields and classes count too. */
export function jdkHasMember(binaryName: string, memberName: string, argumentCount?: number): boolean {
  const words = wordsOf(MEMBERS, binaryName);
  if (!words) return jdkHasClass(binaryName);
  return words.some((word) =>
    word.startsWith('^')
      ? memberName !== '<init>' && jdkHasMember(word.slice(1), memberName, argumentCount)
      : isCallableWith(word, memberName, argumentCount),
  );
}

/** How many overloads have exactly this many parameters, if there are several; otherwise 0. */
export function jdkOverloadCount(binaryName: string, memberName: string, parameterCount: number): number {
  const prefix = `${memberName}/${parameterCount}/`;
  const counted = wordsOf(MEMBERS, binaryName)?.find((word) => word.startsWith(prefix));
  return Number(counted?.slice(prefix.length) ?? 0);
}
