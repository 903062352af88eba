import { Frame } from '../../store/frame.ts';
import { KmError } from '../../syntax/problem.ts';
import { type Sym, sym, type Term } from '../../syntax/term.ts';
import {
  classDescription,
  type Filler,
  fillersWithSelf,
  readFillers,
  valuesFor,
  withFiller,
} from '../../terms/descriptions.ts';
import { isFrame } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { distinctLast } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { classify } from '../classify/classification.ts';
import { unlistDefinition } from '../classify/definitions.ts';
import type { Reasoner, Target } from '../reasoner.ts';
import { localLayersOf } from '../situations/situation-links.ts';
import { inheritedRules } from '../slots/rule-sets.ts';
import { assertFillers, noteWritten, runAssertions } from './assertion.ts';
import { leaveContext } from './context.ts';
import { addValue, stripNotes, unlinkInverses } from './facts.ts';

/** The name of a new anonymous (Skolem) instance, such as `_Car7`. */
export function newName(km: Reasoner, className: Sym, isInPrototype = km.inPrototypeMode): Sym {
  if (km.state.checksKb && !km.store.isKnown(className)) km.warn(`the class ${className.name} is not declared`);
  const stem = (isInPrototype ? '_Proto' : '_') + className.name;
  let counter = km.state.nameCounter + 1;
  let name = sym(stem + counter);
  while (km.store.isKnown(name)) {
    counter++;
    name = sym(stem + counter);
  }
  km.store.set('nameCounter', counter);
  km.store.journal.set(km.store.record(name), 'isGenerated', true);
  return name;
}

interface Purpose {
  /** If the instance is made for a slot, it is classified only once it is stored there. */
  readonly target?: Target;
  /** In the root of a prototype, `Self` stays as it is. */
  readonly isPrototypeRoot?: boolean;
}

/** `(a Class with …)`. The class may be a `(the-class …)`. */
export function buildInstance(km: Reasoner, classTerm: Term, given: readonly Filler[], purpose: Purpose = {}): Sym {
  const { target, isPrototypeRoot = false } = purpose;
  const description = classDescription(classTerm);
  const className = km.store.resolve(description?.className ?? classTerm);
  if (!isFrame(className)) {
    throw new KmError('wrong-type', `Cannot make an instance of ${show(classTerm)}, which is not a class name.`, {
      fix: 'To compute the class, write (an instance of …).',
    });
  }
  const written = description ? [...readFillers(description.pairs), ...given] : given;
  const instance = newName(km, className, isPrototypeRoot || km.inPrototypeMode);
  const classes = distinctLast([className, ...valuesFor(written, W.instanceOf)]);
  const unbound = withFiller(written, W.instanceOf, classes);
  const fillers = (isPrototypeRoot ? unbound : fillersWithSelf(unbound, instance)).map(({ slot, values }) => ({
    slot,
    values: stripNotes(km, instance, slot, km.store.resolveAll(values)),
  }));
  assertFillers(km, instance, fillers, 'own', 'unify', 'leave-self');
  if (isPrototypeRoot || km.inPrototypeMode) noteWritten(km, instance, written);
  if (km.inPrototypeMode) addValue(km, instance, W.participantOf, km.state.prototype, W.Global);
  runAssertions(km, instance, fillers);
  km.marks.clearFrame(instance);
  if (target === undefined) {
    const givenSlots = fillers.map(({ slot }) => slot).filter((slot) => slot !== W.instanceOf);
    classify(km, instance, givenSlots);
  } else if (target.frame && km.state.hasDefinitions) {
    km.unclassified.push({ target, instance });
  }
  const { allSets } = inheritedRules(km, km.store.resolve(instance), km.slots.info(W.eagerSlots));
  for (const slot of distinctLast(allSets.flatMap((set) => set.items))) km.ask(instance, slot);
  return instance;
}

/** Removes all that is stored on the frame, and the inverse links to it. */
export function eraseFrame(km: Reasoner, term: Term): void {
  const { store } = km;
  const name = store.resolve(term);
  if (!isFrame(name) || !store.isKnown(name)) {
    throw new KmError('no-value', `Cannot delete ${show(name)}, which is not a frame of the KB.`);
  }
  unlistDefinition(km, name, 'ownDefinition');
  unlistDefinition(km, name, 'memberDefinition');
  for (const layer of [W.Global, ...localLayersOf(km, [name])]) {
    for (const facet of ['own', 'ownDefinition'] as const) {
      for (const { slot, values } of store.fillers(name, layer, facet)) unlinkInverses(km, name, slot, values, layer);
    }
  }
  leaveContext(km, name);
  store.replaceRecord(new Frame(name));
}
