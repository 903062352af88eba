export { type Blob, prefetchKbFiles, readBlobs, refuseLfsPointer } from './blobs.ts';
export { type Comparison, findComparison } from './comparison.ts';
export { expandInTree } from './expand-in-tree.ts';
export { type Fetching, History } from './history.ts';
export { rebased } from './paths.ts';
export { commitTree, workingTree } from './read-tree.ts';
export { renamesSince, repositoryOf } from './repository.ts';
export { GitError } from './run-git.ts';
export { type GitTree, locate } from './tree.ts';
