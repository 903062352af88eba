export { type FoundKb, findKb, listProblems, movePattern, patternsOf } from './path-lists.ts';
export {
  type Entry,
  isProjectFile,
  type PathList,
  PROJECT_FILE,
  PROJECT_FILES,
  type Project,
  placedAt,
  type Settings,
} from './project.ts';
export { Projects, readProject } from './read-project.ts';
