import { List, Sym, type Term } from './term.ts';

const FEATURES = new Set(['COMMON-LISP', 'ANSI-CL', 'SBCL']);

/** Decides the test that follows `#+` or `#-`. */
export function hasFeature(test: Term): boolean {
  if (!(test instanceof List)) return FEATURES.has(featureName(test));
  const [operator, ...operands] = test.items;
  if (featureName(operator) === 'AND') return operands.every(hasFeature);
  if (featureName(operator) === 'NOT') return !operands.some(hasFeature);
  return operands.some(hasFeature);
}

function featureName(term: Term | undefined): string {
  return term instanceof Sym ? term.name.replace(/^:/, '') : '';
}
