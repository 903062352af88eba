// What the cases of a claim must have, from its text.

import { conjunctsOf, type Path, type RuleSummary, SlotTypes, summarize, type Vocabulary } from '../../index/index.ts';
import { descriptionOf, formOf, isNamedInstance, type ReadForm, Sym, subterms, type Term, W } from '../../km/index.ts';
import type { Goal } from '../cases/case.ts';
import { replaced } from '../forms.ts';
import { individualNamed, SUBJECT } from '../scenario.ts';
import type { Claim } from './claim.ts';
import { premisesOf } from './premises.ts';

/** For a slot that only the claim shows to be a number. */
const SOME_NUMBER = 10;

export interface ClaimGoals {
  /** The first is the claim's own. The second may take any actions to meet the assumptions. */
  readonly goals: readonly Goal[];
  /** From the names that cases have for the claim's individuals to the claim's own. */
  readonly names: ReadonlyMap<Sym, Sym>;
}

/** A slot that the KB has only for other classes, as when a step of a path is missing. A case would make up a value for it. */
export interface StrayRead {
  readonly form: ReadForm;
  readonly slot: Sym;
  readonly className: Sym;
  readonly home: Sym;
}

export function strayReadIn(claim: Claim, types: SlotTypes): StrayRead | undefined {
  const tested = subterms(formsOf(claim)).flatMap((term) =>
    formOf(term).word === 'isa' ? formOf(term).className : [],
  );
  const strayIn = (form: ReadForm): StrayRead[] =>
    summarize({ slot: W.nil, expression: form.term }).reads.flatMap(({ root, slots: [slot] }) => {
      const className = claim.forAll.get(root);
      if (!className || !slot) return [];
      const kinds = [className, ...tested.filter((each) => each instanceof Sym)];
      const classes = kinds.flatMap((kind) => [
        kind,
        ...types.vocabulary.definitionBases.of(kind),
        ...types.vocabulary.descendantsOf(kind, Infinity),
      ]);
      const homes = types.ownersOf(slot);
      return homes.length === 0 || homes.some((home) => types.mayBe(classes, home))
        ? []
        : { form, slot, className, home: homes[0] };
    });
  return [...claim.assume, claim.holds].flatMap(strayIn).at(0);
}

function formsOf({ assume, holds }: Claim): Term[] {
  return [...assume, holds].map(({ term }) => term);
}

/** The KB's types, with the constants of the claim among the values to try. */
export function typesFor(claim: Claim, vocabulary: Vocabulary): SlotTypes {
  const usesIn = (expression: Term): RuleSummary['uses'] => summarize({ slot: W.nil, expression }).uses;
  const uses = formsOf(claim).flatMap(usesIn);
  // Cases seldom have a negative input. That must not be all that makes a claim about an input's sign hold.
  const signed = usesIn(claim.holds.term).flatMap((use) =>
    use.as === 'values' && use.constant === 0 ? use.path.slots.slice(-1) : [],
  );
  const plain = new SlotTypes(vocabulary);
  const examplesOf = (slot: Sym): Term[] => {
    const own = uses.filter(({ path }) => path.slots.at(-1) === slot);
    const constants = own.flatMap((use) => (use.as === 'values' ? [use.constant] : []));
    const isNumber = own.some(({ as }) => as === 'number') && plain.evidenceOf(slot).kind === undefined;
    const examples = constants.filter((each) => !(each instanceof Sym && claim.forAll.has(each)));
    if (signed.includes(slot) && plain.usage.writersOf(slot).length === 0) examples.push(-1);
    return examples.length === 0 && isNumber ? [SOME_NUMBER] : examples;
  };
  return new SlotTypes(vocabulary, examplesOf);
}

export function goalsOf(claim: Claim, types: SlotTypes): ClaimGoals {
  const madeUp = new Map(
    [...claim.forAll.keys()].map((name, index) => [name, index === 0 ? SUBJECT : individualNamed(-index)]),
  );
  const forms = formsOf(claim).map((each) => replaced(each, madeUp));
  const assumptions = forms.slice(0, -1);
  const classes = new Map([...claim.forAll].map(([name, className]) => [madeUp.get(name) ?? name, className]));
  for (const { word, frame, className } of assumptions.flatMap(conjunctsOf).map(formOf)) {
    const known = frame instanceof Sym ? classes.get(frame) : undefined;
    if (word !== 'isa' || !(known && frame instanceof Sym && className instanceof Sym)) continue;
    if (types.vocabulary.isUnder(className, known)) classes.set(frame, className);
  }
  const parts = subterms(forms);
  const done = parts.map((part) => formOf(part).action);
  const goal: Goal = {
    className: classes.get(SUBJECT) ?? W.Thing,
    others: new Map([...classes].slice(1)),
    reads: [
      ...forms.flatMap((expression) => summarize({ slot: W.nil, expression }).reads),
      ...parts.flatMap((part) => readsThrough(part, types)),
    ],
    performs: [...new Set(done.filter(isNamedInstance))],
    premises: premisesOf(assumptions, types),
    actions: claim.after,
    weight: 1,
  };
  const fallback = { ...goal, actions: undefined, isFallback: true, weight: 4 };
  return { goals: [goal, fallback], names: new Map([...madeUp].map(([name, individual]) => [individual, name])) };
}

/** For `(a Policy with (holder (*D)))`: all that the rules of a Policy may read of `*D`. */
function readsThrough(term: Term, { vocabulary, usage }: SlotTypes): Path[] {
  const { word, className, fillers = [] } = descriptionOf(term) ?? {};
  if (word !== 'a' || className === undefined) return [];
  const rules = vocabulary.rules.filter(({ frame }) => vocabulary.isUnder(className, frame));
  const paths = rules.map((rule) => usage.summaryOf(rule)).flatMap(({ reads, writes }) => [...reads, ...writes]);
  return paths.flatMap(({ root, slots: [first, ...slots] }) => {
    const values = root === W.Self ? (fillers.find(({ slot }) => slot === first)?.values ?? []) : [];
    return values.filter(isNamedInstance).map((value) => ({ root: value, slots }));
  });
}
