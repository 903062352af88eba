/** What `(frame VERB (slot (values)) …)` does to each slot. */
export interface Verb {
  readonly name: string;
  readonly effect: 'adds' | 'replaces' | 'removes';
  /** The slots say how to recognize the frame, or an instance of it. */
  readonly defines: boolean;
}

/** Every verb that asserts. */
export const VERBS: readonly Verb[] = [
  { name: 'has', effect: 'adds', defines: false },
  { name: 'also-has', effect: 'adds', defines: false },
  { name: 'now-has', effect: 'replaces', defines: false },
  { name: 'also-hasnt', effect: 'removes', defines: false },
  { name: 'has-definition', effect: 'adds', defines: true },
  { name: 'now-has-definition', effect: 'replaces', defines: true },
];

const BY_NAME = new Map(VERBS.map((verb) => [verb.name, verb]));

export function verbNamed(name: string | undefined): Verb | undefined {
  return name === undefined ? undefined : BY_NAME.get(name);
}

/** True for a verb that gives its frame values, and so brings the frame into being. */
export function givesValues(name: string | undefined): boolean {
  const verb = verbNamed(name);
  return verb !== undefined && verb.effect !== 'removes';
}

/** True for a word that `(slot (values))` pairs follow. */
export function comesBeforeSlots(name: string): boolean {
  return name === 'with' || BY_NAME.has(name);
}
