import { KmError } from '../../syntax/problem.ts';
import type { List, Sym, Term } from '../../syntax/term.ts';
import {
  type Filler,
  fillersWithSelf,
  instanceDescription,
  readFillers,
  valuesFor,
  withFiller,
} from '../../terms/descriptions.ts';
import { isFrame } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { distinctLast, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { classify } from '../classify/classification.ts';
import { runAssertions } from '../frames/assertion.ts';
import { isa } from '../frames/classes.ts';
import { putValues, reopenSlot } from '../frames/facts.ts';
import { hasOrigin, recordOrigin, recordReason } from '../frames/reasons.ts';
import type { Reasoner, Target } from '../reasoner.ts';
import { partyOf, type Sides, type UnifyMode } from './compatibility.ts';
import { cannotUnify, checkClasses, isStoredAlready } from './unify-instances.ts';
import { unifyFillers } from './unify-slots.ts';

// Unifies an instance with `(a Class with …)` directly, so that no second instance is made.

function readUnit(unit: List, instance: Term): { classes: Values; fillers: readonly Filler[] } {
  const description = instanceDescription(unit);
  if (description === undefined) {
    throw new KmError('malformed', `${show(unit)} is not of the form (a Class with (slot (values))…).`, {
      span: unit.span,
    });
  }
  const fillers = fillersWithSelf(readFillers(description.pairs), instance);
  const className = description.className === W.Self ? instance : description.className;
  return { classes: [className, ...valuesFor(fillers, W.instanceOf)], fillers };
}

function sidesFor(instance: Term, classes: Values): Sides {
  return { left: instance, right: undefined, describedClasses: classes.filter(isFrame) };
}

function unifyHere(km: Reasoner, sides: Sides, fillers: readonly Filler[], mode: UnifyMode): Filler[] | undefined {
  return unifyFillers(km, sides, km.store.fillers(sides.left, km.state.situation), fillers, mode);
}

function isFluent(km: Reasoner, { slot }: Filler): boolean {
  return km.slots.info(slot).isFluent;
}

export function canUnifyWithUnit(km: Reasoner, instance: Term, unit: List, mode: UnifyMode): boolean {
  if (hasOrigin(km, instance, unit)) return true;
  const written = readUnit(unit, instance);
  const classes = distinctLast(written.classes);
  const fillers = withFiller(written.fillers, W.instanceOf, classes);
  const sides = sidesFor(instance, classes);
  if (!checkClasses(km, instance, unit, partyOf(km, instance), { classes: sides.describedClasses }, mode)) return false;
  if (unifyHere(km, sides, fillers, mode) === undefined) return false;
  if (km.state.situation === W.Global) return true;
  const timeless = fillers.filter((filler) => !isFluent(km, filler));
  return km.visit(W.Global, () => unifyHere(km, sides, timeless, mode) !== undefined);
}

/** Gives the instance, or undefined if it cannot be what the unit describes. */
export function unifyWithUnit(
  km: Reasoner,
  instance: Term,
  unit: List,
  mode: UnifyMode,
  target: Target | undefined,
): Term | undefined {
  if (!hasOrigin(km, instance, unit)) {
    const { classes, fillers } = readUnit(unit, instance);
    const isSoAlready =
      fillers.length === 0 && isa(km, instance, classes[0]) && km.slots.info(W.instanceOf).keepsMostSpecific;
    if (!isSoAlready) {
      // KM quirk: only the class after `a` is held against partitions here.
      const described = { classes: classes.slice(0, 1).filter(isFrame) };
      if (!checkClasses(km, instance, unit, partyOf(km, instance), described, mode)) return undefined;
      if (isFrame(instance) && !takeOn(km, instance, classes, fillers, mode)) {
        return mode.required ? cannotUnify(km, instance, unit) : undefined;
      }
    }
    recordReason(km, target, [instance], unit);
    recordOrigin(km, instance, unit, classes);
  }
  km.observeRule(unit, [instance]);
  return instance;
}

function takeOn(km: Reasoner, instance: Sym, classes: Values, written: readonly Filler[], mode: UnifyMode): boolean {
  const sides = sidesFor(instance, classes);
  const fillers = withFiller(written, W.instanceOf, classes);
  const here = km.state.situation;
  const parts =
    here === W.Global
      ? [{ situation: here, fillers }]
      : [
          { situation: here, fillers: fillers.filter((filler) => isFluent(km, filler)) },
          { situation: W.Global, fillers: fillers.filter((filler) => !isFluent(km, filler)) },
        ];
  const unified: typeof parts = [];
  for (const { situation, fillers: part } of parts) {
    const result = km.visit(situation, () => unifyHere(km, sides, part, mode));
    if (result === undefined) return false;
    unified.unshift({ situation, fillers: result });
  }
  const changed: typeof parts = [];
  for (const part of unified) {
    km.visit(part.situation, () => {
      if (isStoredAlready(km, instance, part.fillers)) return;
      for (const { slot, values } of part.fillers) putValues(km, instance, slot, values);
      if (classes.some((name) => km.taxonomy.isSubclass(name, W.Situation))) runAssertions(km, instance, part.fillers);
      changed.push(part);
    });
  }
  for (const { situation, fillers: result } of changed) {
    for (const { slot } of result) reopenSlot(km, instance, slot, situation);
  }
  if (changed.length > 0) classify(km, instance);
  return true;
}
