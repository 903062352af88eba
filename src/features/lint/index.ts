export { lessAllowed } from './allowed.ts';
export { lint, lintVersion } from './lint.ts';
export { Linter } from './linter.ts';
export { nearbyLispFiles } from './lisp/nearby-files.ts';
export { neededLispFiles } from './lisp/needed-files.ts';
export { inOrderOfText } from './places.ts';
