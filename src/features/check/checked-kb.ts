import { KbIndex, SlotTypes, Vocabulary } from '../../index/index.ts';
import type { KbFiles } from '../../kb/files/kb-files.ts';
import { type Budget, SLOTS, type Sym, W } from '../../km/index.ts';
import { Workspace } from '../../workspace/workspace.ts';

/** For one question. Far more than an honest one takes. */
const MAX_STEPS = 200_000;

/** A loaded KB, and what all parts of a check need to know of it. */
export class CheckedKb {
  readonly types: SlotTypes;
  readonly budget: Budget;
  /** It declares a fluent or has an action, so its users ask in a situation. */
  readonly usesSituations: boolean;
  readonly index: KbIndex;
  readonly workspace: Workspace;

  constructor(files: KbFiles, paths: readonly string[], maxSteps = MAX_STEPS) {
    this.workspace = new Workspace(files, paths);
    this.index = new KbIndex(files, paths);
    const kb = this.workspace.view();
    const vocabulary = new Vocabulary([kb]);
    this.types = new SlotTypes(vocabulary);
    this.budget = { maxSteps };
    const declaresFluent = (frame: Sym): boolean =>
      !kb.isBuiltIn(frame) && kb.storedValues(frame, W.fluentStatus).length > 0;
    const hasTime = kb.frames().some(declaresFluent) || vocabulary.rules.some(({ slot }) => SLOTS.actionList.has(slot));
    this.usesSituations = hasTime && kb.situation() === W.Global;
  }
}
