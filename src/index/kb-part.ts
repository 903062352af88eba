import { sameItems } from '../common/collections.ts';
import type { ReadForm } from '../km/index.ts';
import type { Declarations } from './declarations.ts';
import type { Assertion, FormFacts } from './form-facts.ts';
import { type KbTypes, typesOf } from './types/kb-types.ts';
import { sameValues } from './types/possible-values.ts';
import { giveSameBounds } from './types/slot-signatures.ts';

/** Types keep an answer for each name that they are asked about, half-typed ones too. So they do not last for ever. */
const MOST_VERSIONS = 500;

/** The KM forms up to a `(reset-kb)`, or to the end. What follows one is another KB. */
export class KbPart {
  /**
   * Like `types`, and the very object that the version before had, if the edit has changed no type. So the expressions
   * in it may have an earlier text, and earlier places.
   */
  readonly lastingTypes: KbTypes;
  /** How many earlier versions had those. */
  private readonly age: number;
  private knownTypes?: KbTypes;

  /** `isWhole`: all of the KB could be read. `before` is not kept. */
  constructor(
    private readonly facts: readonly FormFacts[],
    private readonly declared: Declarations,
    private readonly isWhole: boolean,
    before?: KbPart,
  ) {
    const isSame =
      before?.declared === declared && before.isWhole === isWhole && sameItems(facts, before.facts, giveSameTypes);
    const lasts = isSame && before.age < MOST_VERSIONS;
    this.lastingTypes = lasts ? before.lastingTypes : this.types;
    this.age = lasts ? before.age + 1 : 0;
  }

  get forms(): ReadForm[] {
    return this.facts.map(({ form }) => form);
  }

  get types(): KbTypes {
    return (this.knownTypes ??= typesOf(this.facts, this.declared, this.isWhole));
  }
}

function giveSameTypes(a: FormFacts, b: FormFacts): boolean {
  if (a === b) return true;
  return (
    sameItems(a.assertions, b.assertions, assertAlike) &&
    sameItems(a.written, b.written, (one, other) => one.slot === other.slot && sameValues(one.values, other.values))
  );
}

function assertAlike(a: Assertion, b: Assertion): boolean {
  const isSameSlot = a.kind === b.kind && a.verb === b.verb && a.owner === b.owner && a.slot === b.slot;
  return isSameSlot && a.isFirst === b.isFirst && sameItems(a.values, b.values, giveSameBounds);
}
