import { CaseGenerator } from '../../../search/cases/generator.ts';
import { ValidityWatch } from '../../../search/cases/validity.ts';
import { Random } from '../../../search/random.ts';
import type { VersionPair } from '../versions/version-pair.ts';
import type { ChangedAnswer } from './sweep.ts';

/**
 * The sweep gives no inputs, so a rule that needs one answers it by accident. True for a difference on such a question:
 * it is no valid case, and the edit is left to the search.
 */
export function wantsInput({ about, steps, query, before, after }: ChangedAnswer, pair: VersionPair): boolean {
  const { frame, slot, onInstance } = about;
  const { types } = pair;
  if (pair.edits().length === 0 || !types.isPlain(slot)) return false;
  const [baseLacks, headLacks] = [pair.base, pair.head].map((version) => {
    const watch = new ValidityWatch();
    version.run([...steps, query], { observers: [watch] });
    // An empty list is valid, but an error on one shows an edit poorly.
    return watch.lacksInput(types, { evenIfList: (before.error ?? after.error) !== undefined });
  });
  if (baseLacks || !headLacks || !onInstance) return baseLacks;
  // The base may have had no use for the input on this branch. If it has none on any, the new version broke a whole case.
  const [ofBase] = pair.typesOfEach();
  if (!ofBase.of([frame], slot).isComputed) return true;
  const sample = new CaseGenerator(ofBase, new Random()).fresh({ className: frame, slot, isExact: true, weight: 1 });
  return sample?.inputs.some(({ type }) => !type.isOptional) ?? false;
}
