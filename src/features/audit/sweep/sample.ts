import { existential, Sym } from '../../../km/index.ts';
import type { LoadedVersion } from '../versions/loaded-version.ts';
import type { Sample } from './probe.ts';

/** For a frame that is no class. */
export const NO_SAMPLE: Sample = { classes: [] };

/** Makes an instance from a fresh state, and leaves the version with it. The sample has none if that fails. */
export function sampleOf(className: Sym, version: LoadedVersion, { isInSituation = true } = {}): Sample {
  const making = existential({ className, pairs: [] });
  const { values, error } = isInSituation ? version.runInSituation(making) : version.run([making]);
  const instance = error ? undefined : values.at(0);
  return instance instanceof Sym ? { instance, classes: version.engine.kb.classesOf(instance) } : { classes: [] };
}
