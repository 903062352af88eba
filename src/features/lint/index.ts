export { lessAllowed } from './allowed.ts';
export { inOrderOfText, Linter, lint, lintVersion } from './lint.ts';
export { nearbyLispFiles } from './lisp/nearby-files.ts';
export { neededLispFiles } from './lisp/needed-files.ts';
