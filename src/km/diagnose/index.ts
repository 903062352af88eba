export { type CheckOptions, checkForm } from './check-form.ts';
export type { KbContext } from './site.ts';
export { slotPropertyProblem } from './slot-properties.ts';
export { type WrittenSlot, walkForm } from './walk-form.ts';
