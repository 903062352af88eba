// There is one package for names, KM's. Code that needs a second one fails.
import { KmError } from '../../syntax/problem.ts';
import { NIL, type Sym, sym } from '../../syntax/term.ts';
import { isUserPackage } from '../../syntax/token.ts';
import { asText } from '../arguments.ts';
import { LispError } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { ANY, type Builtin, type Table, takes } from '../operator.ts';
import { T, type Value } from '../values.ts';

const BUILT_IN_PACKAGE = /^(KEYWORD|CL|COMMON-LISP|SB-.*)$/;
/** What comes with SBCL, and the module of Allegro's that has `split-re`. */
const MODULE = /^(SB-.*|ASDF|UIOP|REGEXP2)$/i;

/** What the program has made is kept in variables, so that it is rolled back and its reads are tracked. */
function marker(kind: 'package' | 'module', name: string): Sym {
  return sym(`the ${kind} ${name}`);
}

function has(kind: 'package' | 'module', name: string, { globals }: Interpreter): boolean {
  return globals.find(marker(kind, name)) !== undefined;
}

function maker(kind: 'package' | 'module'): Builtin {
  return takes(1, ANY, ([name], { globals }) => {
    globals.set(marker(kind, asText(name)), T);
    return name;
  });
}

/** A KB that has Lisp files is taken to be for the packaged KM. */
export function nameKmPackage({ globals }: Interpreter): void {
  globals.set(marker('package', 'KM'), T);
}

/** T stands for KM's package, and its name for any other. NIL if there is none. */
function findPackage(designator: Value, lisp: Interpreter): Value {
  if (designator === T || isUserPackage(asText(designator), has('package', 'KM', lisp))) return T;
  const name = asText(designator);
  return BUILT_IN_PACKAGE.test(name) || has('package', name, lisp) ? designator : NIL;
}

export function checkKmPackage(designator: Value, lisp: Interpreter): Value {
  const found = findPackage(designator, lisp);
  if (found === T) return T;
  const fix = 'Keep the code and its names in the package of KM, which is *KM-PACKAGE*.';
  if (found === NIL) throw new LispError(`There is no package ${asText(designator)}.`, 'PACKAGE-ERROR', fix);
  const message = `The names in the package ${asText(designator)} are not KM's, and km-test has no second package.`;
  throw new KmError('unsupported', message, { fix });
}

const ignored: Builtin = takes(1, 2, () => T);

export const packageFunctions: Table<Builtin> = {
  'FIND-PACKAGE': takes(1, 1, ([name], lisp) => findPackage(name, lisp)),
  'MAKE-PACKAGE': maker('package'),
  // With all names in one package, these change nothing.
  EXPORT: ignored,
  IMPORT: ignored,
  SHADOW: ignored,
  'USE-PACKAGE': ignored,
  PROVIDE: maker('module'),
  REQUIRE: takes(1, 2, ([module], lisp) => {
    const name = asText(module);
    if (MODULE.test(name) || has('module', name, lisp)) return NIL;
    throw new KmError('needs-lisp', `REQUIRE cannot load ${name}, since the sandbox has no files.`, {
      lispName: 'REQUIRE',
      fix: `List its file under kb ahead of this one, and end that file with (provide "${name}").`,
    });
  }),
};
