export type {
  Checkpoint,
  Engine,
  EngineOptions,
  EvaluateOptions,
  KbView,
  Outcome,
  SlotManner,
  Tracked,
} from './api.ts';
export { type Changes, changesBetween, NO_CHANGES } from './changes/changes.ts';
export type { Contents } from './changes/contents.ts';
export type { Patch } from './changes/patch.ts';
export * from './diagnose/index.ts';
export { createEngine } from './engine.ts';
export { groupsLeft, precedenceOf } from './forms/families/arithmetic-forms.ts';
export { slowAndFastNames } from './forms/families/file-forms.ts';
export { builtInLispNames } from './forms/lisp-bridge/sandbox-host.ts';
export { isSetting, kmVariables } from './forms/lisp-bridge/variables.ts';
export type { Host } from './forms/machine.ts';
export * from './grammar/index.ts';
export { ANY_PROPERTY, type Reference as LispReference, referencesIn as lispReferencesIn } from './lisp/references.ts';
export type { Reach } from './reach/reach.ts';
export type { Budget } from './reason/budget.ts';
export type { WrittenFact } from './reason/frames/written-facts.ts';
export type { Observer, Rejection } from './reason/observer.ts';
export type { SlotSources } from './reason/slots/slot-sources.ts';
export { hasReadFrame, hasReadLisp, hasReadSlot, joinReads, type Reads } from './store/reads.ts';
export * from './syntax/index.ts';
export { anInstance, type Filler, pairOf } from './terms/descriptions.ts';
export { plain as withoutNotes } from './terms/notes.ts';
export { infix, isAnonymous, isConstraint, isNothing, isStructure, quoted, slotQuery } from './terms/shapes.ts';
export { show as showTerm } from './terms/show.ts';
export { substitute } from './terms/traits.ts';
export { W } from './terms/words.ts';
