export { checkForm } from './check-form.ts';
export type { KbContext } from './site.ts';
export { slotPropertyProblem } from './slot-properties.ts';
