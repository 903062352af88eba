export { type FoundKb, findKb, listProblems, movePattern, patternsOf } from './path-lists.ts';
export { type Entry, type PathList, PROJECT_FILE, type Project, placedAt, type Settings } from './project.ts';
export { readProject } from './read-project.ts';
