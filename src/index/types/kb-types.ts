import type { Sym } from '../../km/index.ts';
import type { Declarations } from '../declarations.ts';
import type { FormFacts } from '../form-facts.ts';
import { TextView } from '../text-view.ts';
import { Vocabulary } from '../vocabulary.ts';
import { ClassOverlap } from './class-overlap.ts';
import { CommonInstances } from './common-instances.ts';
import { SlotSignatures } from './slot-signatures.ts';
import { WrittenValues } from './written-values.ts';

/** What the text of a whole KB says of its classes and slots. */
export interface KbTypes {
  readonly declared: Declarations;
  readonly vocabulary: Vocabulary;
  readonly overlap: ClassOverlap;
  readonly slots: SlotSignatures;
  readonly written: WrittenValues;
}

/** `isWhole`: all of the KB could be read. */
export function typesOf(forms: readonly FormFacts[], declared: Declarations, isWhole: boolean): KbTypes {
  const view = new TextView(declared, forms);
  const [vocabulary, written] = [new Vocabulary([view]), new WrittenValues(forms)];
  const isDeclared = (name: Sym): boolean => view.declaresClass(name) && declared.isSoundClass(name);
  const overlap = new ClassOverlap(vocabulary, new CommonInstances(vocabulary, isDeclared));
  return { declared, vocabulary, overlap, written, slots: new SlotSignatures(vocabulary, overlap, written, isWhole) };
}
