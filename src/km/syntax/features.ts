import { nameList } from './name-list.ts';
import { List, Sym, type Term } from './term.ts';

/** Those of SBCL 2.2.9 on 64-bit Linux. */
const isFeature =
  nameList(`COMMON-LISP ANSI-CL SBCL UNIX LINUX ELF X86-64 64-BIT LITTLE-ENDIAN IEEE-FLOATING-POINT GENCGC
  PACKAGE-LOCAL-NICKNAMES SB-CORE-COMPRESSION SB-LDB SB-PACKAGE-LOCKS SB-THREAD SB-UNICODE`);

/** Decides the test that follows `#+` or `#-`. */
export function hasFeature(test: Term): boolean {
  if (!(test instanceof List)) return isFeature(featureName(test));
  const [operator, ...operands] = test.items;
  if (featureName(operator) === 'AND') return operands.every(hasFeature);
  if (featureName(operator) === 'NOT') return !operands.some(hasFeature);
  return operands.some(hasFeature);
}

function featureName(term: Term | undefined): string {
  return term instanceof Sym ? term.name.replace(/^:/, '') : '';
}
