export { hasOwnMeaning, isReservedWord, parseForm, type Role } from '../forms/grammar.ts';
export { BUILT_IN_CLASSES, BUILT_IN_SLOTS } from '../store/built-ins.ts';
export type { KbContext, WrittenSlot } from './findings.ts';
export { brief, Item } from './item.ts';
export { slotPropertyProblem } from './slot-properties.ts';
export { walkForm } from './walk-form.ts';
