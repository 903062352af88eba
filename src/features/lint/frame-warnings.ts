// Assertions that KM accepts, but that do not say what their writer most likely meant.

import { type Declarations, subjectOf } from '../../index/declarations.ts';
import { type Problem, startsWith, sym, type WrittenSlot } from '../../km/index.ts';

type Check = (written: WrittenSlot, declared: Declarations) => Problem | undefined;

const missingEvery: Check = (written, { classes, described, instances, slots }) => {
  const frame = subjectOf(written);
  const isDescription = written.values.some(
    ({ term }) => startsWith(term, sym('a')) || startsWith(term, sym('must-be-a')),
  );
  if (frame === undefined || !isDescription) return undefined;
  const looksLikeClass = /^(?!(Self|It2?)$)[A-Z]/.test(frame) && !instances.has(frame) && !slots.has(frame);
  if (!(classes.has(frame) || described.has(frame) || looksLikeClass)) return undefined;
  const message = `This gives ${written.slot.text} to the class ${written.owner[0].text} itself, and not to its instances.`;
  return written.slot.problem(
    'warning',
    'missing-every',
    message,
    `Put this slot in (every ${written.owner[0].text} has …).`,
  );
};

const instanceOfUnderEvery: Check = ({ owner: [every, className, verb], slot, values }) => {
  if (every.name !== 'every' || verb.name !== 'has' || slot.name !== 'instance-of') return undefined;
  const names = values.filter(({ name }) => name !== '').map(({ text }) => text);
  if (names.length === 0) return undefined;
  const fix = `Write (${className.text} has (superclasses (${names.join(' ')}))).`;
  return slot.problem(
    'warning',
    'instance-of-under-every',
    'KM does not inherit instance-of, so this has no effect.',
    fix,
  );
};

const slotAsClass: Check = (written, { slots, usedSlots, instances }) => {
  const frame = subjectOf(written);
  if (frame === undefined || written.slot.name !== 'superclasses') return undefined;
  const isUnderSlot = written.values.some(({ name }) => name === 'Slot');
  const isLowerCase = /^[a-z]/.test(frame);
  const isSlot = slots.has(frame) || usedSlots.has(frame);
  if (!(isUnderSlot ? isSlot || isLowerCase : isLowerCase && slots.has(frame) && !instances.has(frame)))
    return undefined;
  const superslot = written.values.find(({ name }) => !isUnderSlot && slots.has(name));
  const classes = superslot ? 'Slot' : written.values.map(({ text }) => text).join(' ');
  const fix = `Write (instance-of (${classes}))${superslot ? ` (superslots (${superslot.text}))` : ''}.`;
  return written.slot.problem(
    'warning',
    'slot-as-class',
    `This makes ${written.owner[0].text} a class, and not a slot.`,
    fix,
  );
};

export function frameWarnings(written: WrittenSlot, declared: Declarations): Problem[] {
  return [missingEvery, instanceOfUnderEvery, slotAsClass].flatMap((check) => check(written, declared) ?? []);
}
