export { lint, lintVersion } from './lint.ts';
