// A definition that asks for a value which the rules never give, or for an individual that a constraint refuses.

import { counted } from '../../common/text.ts';
import {
  descriptionOf,
  infix,
  List,
  printTerm,
  type Rule,
  readForms,
  Source,
  type Sym,
  slotQuery,
  subterms,
  sym,
  type Term,
  W,
} from '../../km/index.ts';
import { searchClaim } from '../../search/claims/search-claim.ts';
import { form } from '../../search/forms.ts';
import type { CheckedKb } from './checked-kb.ts';
import { type Finding, findingOf, notesOn, problemAt } from './finding.ts';
import { Guards } from './guards/guards.ts';

const CANDIDATE = sym('*Candidate-For-Definition');

export function checkDefinition(className: Sym, kb: CheckedKb): Finding[] {
  const { types } = kb;
  const [base] = types.vocabulary.definitionBases.of(className);
  const parts = base ? types.definitionsBelow(base).filter(({ frame }) => frame === className) : [];
  const refused = parts.flatMap((part) => refusalsIn(part, kb));
  if (refused.length > 0) return refused.slice(0, 1);
  const constants = parts.filter(({ expression }) => !(expression instanceof List));
  const computed = constants.filter(
    ({ slot }) => types.isCalculated([base], slot) && types.of([base], slot).isComputed,
  );
  if (computed.length === 0) return [];
  const testOf = ({ slot, expression }: Rule, frame: Term): Term => infix(slotQuery(slot, frame), sym('='), expression);
  const opening = `the definition of ${printTerm(className)}`;
  const related = notesOn(
    computed.flatMap(({ slot }) => types.usage.rulesFor(slot).filter(({ kind }) => kind === 'every')),
  );
  const guards = new Guards(types, base);
  const decided = constants.filter((part) =>
    !computed.includes(part)
      ? types.of([base], part.slot).input?.most === 1
      : guards.ruleFor(slotQuery(part.slot, W.Self)),
  );
  if (!guards.canAllHold(decided.map((part) => ({ test: testOf(part, W.Self), holds: true })))) {
    const message = `Nothing can meet ${opening}: the rules never give all that it asks for.`;
    return [
      findingOf(
        problemAt('unmeetable-definition', computed[0].span, { message, fix: 'Mend it, or the rules.', related }),
      ),
    ];
  }
  // As a claim that nothing meets it, of which a counterexample is an instance.
  const tests = constants.map(({ slot, expression }) => infix(slotQuery(slot, CANDIDATE), sym('includes'), expression));
  const [holds, ...assume] = readForms(
    new Source('', [form('not', tests[0]), ...tests.slice(1)].map((each) => printTerm(each)).join('\n')),
    () => {},
  );
  kb.workspace.reset();
  const claim = { forAll: new Map([[CANDIDATE, base]]), assume, holds, after: [] };
  const { counterexample, cutShort, stray, tally } = searchClaim(kb.workspace.engine, claim, {
    budget: () => kb.budget,
  });
  if (counterexample || cutShort || stray || tally.isPartial) return [];
  const message = `None of ${counted(tally.valid, 'valid case')} met ${opening}.`;
  const fix = 'Mend it, or the rules. If some case does meet it, allow this finding.';
  return [
    findingOf(problemAt('unmeetable-definition', computed[0].span, { severity: 'warning', message, fix, related })),
  ];
}

/** For `(a Person with (age (16)))`, where every Person is older. */
function refusalsIn({ frame, expression, span }: Rule, { workspace, budget, types }: CheckedKb): Finding[] {
  return subterms([expression]).flatMap((term) => {
    const { word, className, fillers = [] } = descriptionOf(term) ?? {};
    const stated = word === 'a' && className ? fillers.filter(({ slot }) => types.of([className], slot).input) : [];
    return stated.flatMap(({ slot }) => {
      const script = [slotQuery(slot, term)];
      const { error } = workspace.run(script, { budget });
      if (error?.code !== 'constraint' || !className) return [];
      const message = `Nothing can meet the definition of ${printTerm(frame)}. ${error.message}`;
      const related = notesOn(types.limitingRules([className], slot));
      return findingOf(
        problemAt('unmeetable-definition', span, {
          message,
          fix: 'Mend the value, or the constraint.',
          related,
          script,
        }),
      );
    });
  });
}
