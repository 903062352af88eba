export { LiveLint } from './live-lint.ts';
export { type LiveRequest, LiveTests } from './live-tests.ts';
export { unusedRules } from './unused-rules.ts';
