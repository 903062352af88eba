// Which names a statement is about, and which it declares.
import { type Declarations, definitionIn, kindDeclaredBy, kindOfValuesOf, type Statement } from '../../index/index.ts';
import { formOf, isNamedInstance, type NameKind, SLOTS, Sym, W } from '../../km/index.ts';

/** Its frame, the class of its prototype, the Lisp name that it defines, or the tag that it gives a comment. */
export function subjectsOf(statement: Statement): Sym[] {
  const { frame, prototype, defines } = statement;
  return [frame, prototype, defines, namedByForm(statement)].filter((name) => name !== undefined);
}

/** The name in `(*Fido == (a Dog))`, or the tag in `(comment [Why] …)`. */
function namedByForm({ kind, body }: Statement): Sym | undefined {
  const form = kind === 'form' ? formOf(body) : undefined;
  const name = form?.word === '==' ? form.operands[0] : form?.word === 'comment' ? form.tag : undefined;
  return name instanceof Sym ? name : undefined;
}

/** A link down the taxonomy, as in `(Vehicle has (subclasses (Car)))`, declares only its values. */
export function declaresItsSubject(statement: Statement): boolean {
  const { kind, slot, defines, prototype, verb, body } = statement;
  if (defines) return definitionIn(body)?.kind !== 'assign';
  if (prototype || verb?.effect === 'removes' || SLOTS.descending.has(slot) || slot === W.subslots) return false;
  return namedByForm(statement) !== undefined || (kind === 'fact' && kindDeclaredBy(slot) !== undefined);
}

export function declaresItsValues({ kind, slot }: Statement): boolean {
  return kind === 'fact' && kindOfValuesOf(slot) !== undefined && slot !== W.superslots;
}

/** Undefined if the declarations do not tell. */
export function kindOfName(name: Sym, declared: Declarations): NameKind | undefined {
  if (declared.isSlot(name)) return 'slot';
  if (declared.isClass(name)) return 'class';
  return declared.instances.has(name) || isNamedInstance(name) || name.isAnonymous ? 'instance' : undefined;
}
