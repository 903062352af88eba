export { findRenaming } from './renaming.ts';
export { withRenames } from './with-renames.ts';
