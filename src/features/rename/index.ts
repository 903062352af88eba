export { planRename } from './plan-rename.ts';
export { renameTargetAt } from './rename-target.ts';
export type { FileEdits, Mention, RenameEdit, RenamePlan, RenameReport } from './results.ts';
export { writeRename } from './write-rename.ts';
