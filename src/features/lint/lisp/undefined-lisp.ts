import type { KbIndex } from '../../../index/index.ts';
import { Item, isLispVariable, type Problem, type ReadForm, type Sym, sym } from '../../../km/index.ts';
import { AnswerLog } from '../answer-log.ts';
import { KbLisp, type LispText, lispTextOf } from './needed-files.ts';
import { isBuiltIn, type Need, type Program, sourceOf } from './program.ts';

interface Surroundings extends LispText {
  readonly readNearby: () => readonly ReadForm[];
}

/** Follows a KB's Lisp, and does so again only after an edit that bears on it. */
export class UndefinedLisp {
  private readonly log = new AnswerLog<Surroundings, 'lisp', readonly Problem[]>();
  private readonly code = this.log.question(({ code }) => code);
  private readonly lispForms = this.log.question(({ lispForms }) => lispForms);
  private readonly operatorsAmong = this.log.question((kb, names: ReadonlySet<Sym>) => kb.operatorsAmong(names));
  private readonly readNearby = this.log.question((kb) => kb.readNearby());

  /**
   * A warning for each Lisp function that the rules can reach and that nothing defines, and for each such variable that a
   * file nearby defines. `readNearby` is called only if the KB may lack something, or did at the last call.
   */
  problems(kb: KbIndex, readNearby: () => readonly ReadForm[]): readonly Problem[] {
    const find = (): Problem[] =>
      undefinedIn(
        { code: this.code(), lispForms: this.lispForms(), operatorsAmong: this.operatorsAmong },
        this.readNearby,
      );
    return this.log.resultsIn({ ...lispTextOf(kb), readNearby }, ['lisp'], find)[0];
  }
}

function undefinedIn(text: LispText, readNearby: () => readonly ReadForm[]): Problem[] {
  const alone = new KbLisp(text);
  if (!alone.unmet().some(({ reference }) => reference?.kind === 'call' || isLispVariable(reference?.name))) return [];
  const nearby = readNearby();
  const lisp = nearby.length > 0 ? new KbLisp(text, nearby) : alone;
  const mayBeMade = namesMadeByRunning(lisp.loaded);
  const all = lisp.neededFiles();
  return lisp.unmet().flatMap(({ need, unit, reference }) => {
    if (unit === undefined || reference === undefined || mayBeMade.has(need.name.name)) return [];
    const files = lisp.offered.definersOf(need).map(sourceOf);
    const file = (files.find((each) => all.includes(each)) ?? files.at(0))?.file;
    if (reference.kind !== 'call' && (file === undefined || need.space !== 'variable')) return [];
    const at = Item.of(reference.at.source ? { term: reference.at } : unit.form);
    const message = `The Lisp ${need.space} ${need.name.name} is not defined.`;
    return { ...at.problem('warning', 'needs-lisp', message, ...fixFor(need, at, file)), lispName: need.name.name };
  });
}

function fixFor(need: Need, at: Item, file: string | undefined): [fix: string, replacement?: string] {
  if (file) return [`${file} defines it. List that file under kb, or let km-test init find all that the rules need.`];
  const [{ name }, upper] = [need.name, need.name.name.toUpperCase()];
  if (!isBuiltIn({ ...need, name: sym(upper) })) return ['Define it in a .lisp file, and list that file under kb.'];
  return [`Write ${upper}: Lisp's names are in upper case.`, at.written.replace(name, upper)];
}

/** Lisp is not run, so a name is left alone if code assigns it, asks whether it is defined, or may define it. */
function namesMadeByRunning(program: Program): Set<string> {
  const names = program.units.flatMap(({ references }) => {
    const mayDefine = references.some(({ kind, name, isDeferred }) => {
      if (kind !== 'call' || isDeferred) return false;
      const isDefiner = name.name.startsWith('DEF') && program.providersOf({ space: 'function', name }).length > 0;
      return isDefiner || name === sym('SYMBOL-FUNCTION') || name === sym('FDEFINITION');
    });
    const asksFirst = references.some(({ name }) => name.name === 'FBOUNDP');
    return references.filter(
      ({ kind }) =>
        kind === 'assign' || (mayDefine && kind !== 'call' && kind !== 'special') || (asksFirst && kind === 'mention'),
    );
  });
  return new Set(names.map(({ name }) => name.name));
}
