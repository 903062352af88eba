import { classify } from '../../reason/classify/classification.ts';
import { type DefinitionFacet, listDefinition, unlistDefinition } from '../../reason/classify/definitions.ts';
import { annotateRules } from '../../reason/frames/annotate.ts';
import { assertFillers, type Combination, noteWritten, runAssertions } from '../../reason/frames/assertion.ts';
import { allInstances } from '../../reason/frames/classes.ts';
import { putValues, removeValue, unlinkInverses } from '../../reason/frames/facts.ts';
import { eraseFrame } from '../../reason/frames/lifecycle.ts';
import { noteFacts } from '../../reason/frames/written-facts.ts';
import { REQUIRED, restated } from '../../reason/reasoner.ts';
import { KmError } from '../../syntax/problem.ts';
import type { Sym, Term } from '../../syntax/term.ts';
import { type Filler, readFillers, valuesFor } from '../../terms/descriptions.ts';
import { plain } from '../../terms/notes.ts';
import { isFrame, TRUE } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { NONE } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { type Action, type Handler, on } from '../handler.ts';
import type { Machine } from '../machine.ts';
import { settlePrototype } from './instance-forms.ts';

/** The action of a form that says something about one frame, and answers with it. */
function about(assert: (km: Machine, frame: Sym, fillers: readonly Filler[]) => void): Action {
  return (km, parts) => {
    const frame = km.single(parts[0], REQUIRED);
    if (!isFrame(frame)) throw new KmError('wrong-type', `${show(frame)} is not a frame, and cannot have slots.`);
    assert(km, frame, readFillers(parts.slice(1)));
    return [frame];
  };
}

function slotsOf(fillers: readonly Filler[]): Sym[] {
  return fillers.map(({ slot }) => slot);
}

function facts(combination: Combination): Action {
  return about((km, frame, fillers) => {
    noteFacts(km, frame, fillers, combination === 'replace' ? 'replace' : 'add');
    assertFillers(km, frame, fillers, 'own', combination);
    if (km.openFiles.length > 0 || km.inPrototypeMode) noteWritten(km, frame, fillers);
    if (combination === 'unify') runAssertions(km, frame, fillers);
    km.marks.clearFrame(frame);
    classify(km, frame, combination === 'replace' ? undefined : slotsOf(fillers));
    if (combination !== 'replace') settlePrototype(km);
  });
}

function reopenInstances(km: Machine, className: Sym): void {
  if (!km.marks.mayHaveAny && !km.store.mayHaveStrayClasses) return;
  for (const instance of allInstances(km, className)) km.marks.clearFrame(instance);
}

function rules(combination: Combination): Action {
  return about((km, className, fillers) => {
    assertFillers(km, className, annotateRules(km, 'every', className, fillers), 'member', combination);
    const { classesWithAssertions } = km.state;
    if (slotsOf(fillers).includes(W.assertions) && !classesWithAssertions.includes(className)) {
      km.store.set('classesWithAssertions', [className, ...classesWithAssertions]);
    }
    reopenInstances(km, className);
  });
}

/** The classes that a definition narrows down. Only one that removes the old definition may have none. */
function parentsIn(frame: Term, fillers: readonly Filler[], replaces: boolean): Sym[] {
  const parents = valuesFor(fillers, W.instanceOf).map(plain);
  if (parents.every(isFrame) && (parents.length > 0 || (replaces && fillers.length === 0))) return parents;
  throw new KmError('malformed', `The definition of ${show(frame)} must name the classes that it narrows down.`, {
    fix: 'Start it with (instance-of (Class)).',
  });
}

function dropDefinition(km: Machine, frame: Sym, facet: DefinitionFacet): void {
  unlistDefinition(km, frame, facet);
  for (const layer of [W.Global, ...(km.store.peek(frame)?.layers?.keys() ?? NONE)]) {
    for (const { slot, values } of km.store.fillers(frame, layer, facet)) {
      if (facet === 'ownDefinition') unlinkInverses(km, frame, slot, values, layer);
      putValues(km, frame, slot, NONE, layer, 'one-way', facet);
    }
  }
}

function classDefinition({ replaces }: { replaces: boolean }): Action {
  return about((km, className, fillers) => {
    const parents = parentsIn(className, fillers, replaces);
    if (replaces) dropDefinition(km, className, 'memberDefinition');
    if (parents.length === 0) return;
    assertFillers(km, className, annotateRules(km, 'definition', className, fillers), 'memberDefinition');
    listDefinition(km, className, parents, 'memberDefinition');
    reopenInstances(km, className);
  });
}

function instanceDefinition({ replaces }: { replaces: boolean }): Action {
  return about((km, frame, written) => {
    const parents = parentsIn(frame, written, replaces);
    if (replaces) dropDefinition(km, frame, 'ownDefinition');
    if (parents.length === 0) return;
    const fillers = written.map(({ slot, values }) => ({ slot, values: values.map(plain) }));
    noteFacts(km, frame, written, 'add');
    assertFillers(km, frame, fillers, 'ownDefinition');
    listDefinition(km, frame, parents, 'ownDefinition');
    km.marks.clearFrame(frame);
    classify(km, frame, slotsOf(fillers));
  });
}

const retraction = about((km, frame, fillers) => {
  noteFacts(km, frame, fillers, 'retract');
  for (const { slot, values } of fillers) for (const value of values) removeValue(km, frame, slot, value);
  km.marks.clearFrame(frame);
});

export const assertionForms: Handler[] = [
  on('_ has _', facts('unify')),
  on('_ also-has _', facts('append')),
  on('_ now-has _', facts('replace')),
  on('also-hasnt', retraction),
  on('_ has-definition _', instanceDefinition({ replaces: false })),
  on('_ now-has-definition _', instanceDefinition({ replaces: true })),
  on('every _ has _', rules('unify')),
  on('every _ also-has _', rules('append')),
  on('every _ now-has _', rules('replace')),
  on('every _ has-definition _', classDefinition({ replaces: false })),
  on('every _ now-has-definition _', classDefinition({ replaces: true })),
  on('delete', (km, [frames], demand) => {
    for (const frame of km.evaluate(frames, restated(demand))) eraseFrame(km, frame);
    return TRUE;
  }),
];
