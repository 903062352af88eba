import { type Program, sourceOf } from '../../../index/lisp/program.ts';
import type { KbText } from '../../../index/read-kb.ts';
import { type Problem, placeAt, type ReadForm, sym } from '../../../km/index.ts';
import { KbLisp } from './needed-files.ts';
import { isBuiltIn, type Use } from './reach.ts';

/**
 * A warning for each Lisp function that the rules can reach and that nothing defines, and for each such variable that a
 * file nearby defines. `readNearby` is called only if the KB may lack something.
 */
export function undefinedLisp(kb: KbText, readNearby: () => readonly ReadForm[]): Problem[] {
  const alone = new KbLisp(kb);
  if (!alone.unmet().some(({ reference }) => reference?.kind === 'call' || isGlobal(reference?.name.name))) return [];
  const lisp = new KbLisp(kb, readNearby());
  const mayBeMade = namesMadeByRunning(lisp.loaded);
  const all = lisp.neededFiles();
  return lisp.unmet().flatMap((use) => {
    const { need, unit, reference } = use;
    if (unit === undefined || reference === undefined || mayBeMade.has(need.name.name)) return [];
    const files = lisp.offered.definersOf(need).map(sourceOf);
    const file = (files.find((each) => all.includes(each)) ?? files.at(0))?.file;
    if (reference.kind !== 'call' && (file === undefined || need.space !== 'variable')) return [];
    return {
      severity: 'warning',
      code: 'needs-lisp',
      message: `The Lisp ${need.space} ${need.name.name} is not defined.`,
      ...placeAt(reference.at.span ?? unit.form.span),
      fix: fixFor(use, file),
      lispName: need.name.name,
    };
  });
}

function isGlobal(name = ''): boolean {
  return /^\*.+\*$/.test(name);
}

function fixFor({ need }: Use, file: string | undefined): string {
  if (file !== undefined)
    return `${file} defines it. List that file under kb, or let km-test init find all that the rules need.`;
  const upper = need.name.name.toUpperCase();
  if (isBuiltIn({ ...need, name: sym(upper) })) return `Write ${upper}: Lisp's names are in upper case.`;
  return 'Define it in a .lisp file, and list that file under kb.';
}

/** Lisp is not run, so a name is left alone if code assigns it, asks whether it is defined, or may define it. */
function namesMadeByRunning(program: Program): Set<string> {
  const names = program.units.flatMap(({ references }) => {
    const mayDefine = references.some(({ kind, name, isDeferred }) => {
      if (kind !== 'call' || isDeferred) return false;
      const isDefiner = name.name.startsWith('DEF') && program.providersOf({ space: 'function', name }).length > 0;
      return isDefiner || /^(SYMBOL-FUNCTION|FDEFINITION)$/.test(name.name);
    });
    const asksFirst = references.some(({ name }) => name.name === 'FBOUNDP');
    return references.filter(
      ({ kind }) => kind === 'assign' || (mayDefine && kind !== 'call') || (asksFirst && kind === 'mention'),
    );
  });
  return new Set(names.map(({ name }) => name.name));
}
