export { prefetchKbFiles } from './blobs.ts';
export { type CommitPair, findComparison } from './comparison.ts';
export { expandInTree, foldersOf } from './expand-in-tree.ts';
export { GitError } from './git-error.ts';
export { type Fetching, History } from './history.ts';
export { firstParents, type LoggedCommit } from './log.ts';
export { commitTree, workingTree } from './read-tree.ts';
export { renamesSince, repositoryOf } from './repository.ts';
export { type CommitTree, treesOf } from './trees-of.ts';
