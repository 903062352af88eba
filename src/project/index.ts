export { type FoundKb, findKb, listProblems, movePattern, patternsOf } from './path-lists.ts';
export * from './project.ts';
export { Projects, readProject } from './read-project.ts';
