import { KmError, placeAt } from '../syntax/problem.ts';
import type { Span } from '../syntax/source.ts';
import { itemsOf, List, list, nameOf, type Sym, sym, type Term } from '../syntax/term.ts';
import type { Interpreter } from './interpreter.ts';
import { isOriginalFunction } from './original-functions.ts';
import { isProperty, type Reference, referencesIn } from './references.ts';

const WRITES = new Set<Reference['kind']>(['assign', 'alter', 'variable']);

const DEFINER =
  /^(DEF(UN|MACRO|VAR|PARAMETER|CONSTANT|STRUCT|CLASS|GENERIC|METHOD|TYPE|SETF|PACKAGE)|DEFINE-(CONDITION|(MODIFY|COMPILER|SYMBOL)-MACRO|SETF-EXPANDER))$/;
/** By operator, how many arguments stand ahead of the forms that it groups. */
const GROUPING = new Map(Object.entries({ PROGN: 0, 'EVAL-WHEN': 1, LET: 1, 'LET*': 1, FLET: 1, LABELS: 1 }));
/** These may run any code. */
const RUNS_CODE = /^(LOAD|EVAL|REQUIRE|SET)$/;

function isDefinition(form: Term): boolean {
  const [head, ...rest] = itemsOf(form);
  const count = GROUPING.get(nameOf(head));
  if (count === undefined) return DEFINER.test(nameOf(head));
  return rest.length > count && rest.slice(count).every(isDefinition);
}

/** True if all that the form could have changed is what `poisonDependents` poisons, so that no answer can miss it. */
export function onlyDefines(form: Term, lisp: Interpreter): boolean {
  const reachesKm = ({ kind, name }: Reference): boolean => {
    if (WRITES.has(kind)) return lisp.host.isKmVariable(name) || isProperty(name);
    return (kind === 'call' || kind === 'mention') && (isOriginalFunction(name.name) || RUNS_CODE.test(name.name));
  };
  return isDefinition(form) && !reachedFrom(form, lisp).some(reachesKm);
}

/**
 * Poisons all that a failed top-level form was to define or change: any later use is an error that names the form. If
 * `(fill-table)` fails halfway, reading `*table*` then fails too, where it would otherwise give wrong answers.
 */
export function poisonDependents(form: Term, span: Span, error: KmError, lisp: Interpreter): void {
  const { globals } = lisp;
  const place = placeAt(span);
  const failure = (name: Sym): KmError =>
    new KmError(
      'needs-lisp',
      `${name.name} depends on the Lisp form at ${place.file}:${place.line}, which failed. ${error.message}`,
      { span, lispName: name.name, fix: 'Mend that form, or replace it.', ...error.details },
    );
  const references = reachedFrom(form, lisp);
  const variables = references.filter(({ kind }) => WRITES.has(kind)).map(({ name }) => name);
  for (const name of new Set(variables)) globals.poisonVariable(name, failure(name));
  for (const { kind, name } of references) {
    if ((kind === 'function' || kind === 'macro') && !isDefinedIn(form, name, lisp)) {
      globals.poisonFunction(name, failure(name));
    }
  }
}

/** What evaluating the form may run, through the functions that it calls. */
function reachedFrom(form: Term, { globals }: Interpreter): Reference[] {
  const isMacro = (name: Sym): boolean => globals.functionNamed(name)?.isMacro ?? false;
  const inCode = (code: Term): Reference[] => referencesIn(code, isMacro).filter(({ isDeferred }) => !isDeferred);
  const references = inCode(form);
  const seen = new Set<Sym>();
  for (const { kind, name } of references) {
    if (kind !== 'call' || seen.has(name)) continue;
    seen.add(name);
    const code = globals.functionNamed(name)?.origin?.code ?? [];
    for (const reference of inCode(list([sym('LAMBDA'), ...code]))) references.push(reference);
  }
  return references;
}

/** True if the form got as far as defining the function. */
function isDefinedIn(form: Term, name: Sym, { globals }: Interpreter): boolean {
  const body = globals.functionNamed(name)?.origin?.code.at(-1);
  const holds = (code: Term): boolean => code === body || itemsOf(code).some(holds);
  return body instanceof List && holds(form);
}
