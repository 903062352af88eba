import { closureOf, indexBy } from '../../../common/collections.ts';
import { definedBy, namesOf, type Statement, statementsOf } from '../../../index/index.ts';
import type { Source, Sym } from '../../../km/index.ts';
import type { AuditEdit } from '../../audit/index.ts';
import { placeKey } from '../operators/mutant.ts';

/** Finds the statements of a KB whose mutants show whether the specs check an edit. */
export class EditedForms {
  private readonly byForm: Map<string, Statement[]>;
  private readonly byKey: Map<string, Statement[]>;
  private readonly bySubject: Map<string, Statement[]>;
  private byName: Map<Sym, Statement[]> | undefined;
  private readonly statements: readonly Statement[];

  constructor(sources: readonly Source[]) {
    this.statements = sources.flatMap(statementsOf);
    this.byForm = indexBy(this.statements, ({ form }) => [placeKey(form.span)]);
    this.byKey = indexBy(this.statements, ({ key }) => [key]);
    this.bySubject = indexBy(this.statements, ({ slot, subject }) => (slot ? [subject] : []));
  }

  /**
   * Those of the edited form. What was removed has no mutant, so it gets what is left of its form, and what else gives its
   * frame that slot. Nor has Lisp, which gets the statements that call it.
   */
  of({ before, after }: AuditEdit): Statement[] {
    const callers = this.callersOf([before, after].flatMap((each) => (each ? definedBy(each.body) : [])));
    if (after) return [...(this.byForm.get(placeKey(after.form.span)) ?? []), ...callers].filter(isKm);
    if (before === undefined) return [];
    const siblings = statementsOf(before.range.source).filter(
      ({ form }) => form.span.offset === before.form.span.offset,
    );
    const left = siblings.flatMap(({ key }) => this.byKey.get(key) ?? []);
    return [...left, ...(this.bySubject.get(before.subject) ?? []), ...callers].filter(isKm);
  }

  /** At first hand, or through other Lisp. */
  private callersOf(names: readonly Sym[]): Statement[] {
    if (names.length === 0) return [];
    this.byName ??= indexBy(this.statements, (statement) => new Set(namesOf(statement)));
    const usersOf = (name: Sym): Statement[] => this.byName?.get(name) ?? [];
    const definers = (name: Sym): Sym[] => usersOf(name).flatMap(({ defines }) => defines ?? []);
    return [...closureOf(names, definers)].flatMap(usersOf);
  }
}

function isKm({ kind, defines }: Statement): boolean {
  return kind !== 'lisp' && defines === undefined;
}
