// Asks about a new instance of a class, of which nothing is stated, or about one of the KB's own.

import { anInstance, infix, printTerm, type Sym, slotQuery, type Term, W } from '../../km/index.ts';
import { NEW_SITUATION } from '../../search/forms.ts';
import type { CheckedKb } from './checked-kb.ts';
import { FaultFinder, type Outcome } from './faults/fault-finder.ts';
import { faultFinding } from './faults/fault-finding.ts';
import type { Fault } from './faults/fault-watch.ts';
import { type Finding, findingOf, problemAt } from './finding.ts';

/** `wants` says which of its slots to ask for. */
export function checkFrame(frame: Sym, kb: CheckedKb, wants: (slot: Sym) => boolean): Finding[] {
  const { types, workspace, budget } = kb;
  const { vocabulary } = types;
  const isInstance = !workspace.view().isClass(frame);
  if (!isInstance && vocabulary.disjointParentsOf(frame)) {
    const sides = vocabulary.ownDisjointParentsOf(frame);
    return sides ? underPartition(frame, sides, kb) : [];
  }

  const finder = new FaultFinder(types);
  const run = (script: readonly Term[]): Outcome =>
    finder.outcomeOf((observers) => workspace.run(script, { budget, observers }));
  const findingsFor = (query: Term, slot: Sym | undefined): Finding[] => {
    const inSituation = [NEW_SITUATION, query];
    const first = run(kb.usesSituations ? inSituation : [query]);
    if (first.fault === undefined || (first.hasReadEmptySlot && !isOfExcess(first.fault))) return [];
    const plain = kb.usesSituations ? run([query]) : first;
    const [{ fault = first.fault, hasReadInput }, script] =
      plain.fault?.key === first.fault.key ? [plain, [query]] : [first, inSituation];
    const isAlways = !isInstance && !hasReadInput;
    return [faultFinding(fault, { subject: frame, slot, isInstance, isAlways, script }, kb)];
  };

  const subject = isInstance ? frame : anInstance(frame);
  const ofMaking = isInstance ? [] : findingsFor(subject, undefined);
  if (ofMaking.length > 0) return ofMaking;
  const view = workspace.view();
  const classes = isInstance ? view.classesOf(frame) : [frame];
  const slots = new Set(classes.flatMap((name) => view.memberSlots(name)));
  return [...slots].filter(wants).flatMap((slot) => findingsFor(slotQuery(slot, subject), slot));
}

/** It comes of too many values, and so not of one that the instance has yet to be given. */
function isOfExcess({ kind, error }: Fault): boolean {
  return kind === 'clash' || kind === 'breach' || error?.code === 'unification' || error?.code === 'wrong-count';
}

/** At the last statement that links it to one of them. */
function underPartition(className: Sym, sides: readonly [Sym, Sym], kb: CheckedKb): Finding[] {
  const query = infix(anInstance(sides[0]), W.unify, anInstance(sides[1]));
  const { error } = kb.workspace.run([query], { budget: kb.budget });
  const isAmong = (name: Term | undefined): boolean => sides.some((side) => side === name && side !== className);
  const links = kb.index.statementsWith(className).filter(({ frame, slot, values }) => {
    const isUp = frame === className && (slot === W.superclasses || slot === W.instanceOf);
    return isUp ? values.some(({ term }) => isAmong(term)) : slot === W.subclasses && isAmong(frame);
  });
  const link = links.at(-1);
  const isDefined = link?.kind === 'definition';
  const [name, one, other] = [className, ...sides].map((each) => printTerm(each));
  const opening = isDefined ? `Nothing can meet the definition of ${name}` : `${name} can have no instance`;
  const problem = problemAt(isDefined ? 'unmeetable-definition' : 'no-instance', link?.range, {
    message: `${opening}: it falls under both ${one} and ${other}, which a partition keeps apart.`,
    fix: 'Take it out from under one of them, or mend the partition.',
    related: error?.related,
    script: error && [query],
  });
  return [findingOf(problem)];
}
