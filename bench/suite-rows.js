import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

// The rows that write tests. Each run gets a new copy of its KB, in a folder called kb.

const INIT = ['init', 'kb'];
const SAVE = ['mutate', '--save', 'specs/rules.spec.yaml'];
const FILES = 30;

/** `kbs` gives the folders, each of which gets one run. */
export function suiteRow(workspace, name, kbs, targets) {
  return { name, kbs: () => kbs().map((kb) => () => workspace.copy(kb)), commands: [INIT, SAVE], ...targets };
}

/** The same classes, each with a rule and an instance, in thirty files and in one. */
export function layoutRows(workspace, classes) {
  const textOf = (n) => `(C${n} has (superclasses (Thing)))
(every C${n} has (s${n % 40} ((if ((the size of Self) > ${n}) then *Big else *Small))))
(*I${n} has (instance-of (C${n})) (size (${n})))
`;
  const laidOut = (name, files) => () => {
    const folder = workspace.folder(name);
    const each = Math.ceil(classes / files);
    for (let first = 0; first < classes; first += each) {
      const texts = Array.from({ length: Math.min(each, classes - first) }, (_, index) => textOf(first + index));
      writeFileSync(join(folder, `${100 + first / each}.km`), texts.join(''));
    }
    return [folder];
  };
  const base = suiteRow(workspace, 'thirty-files-suite', laidOut('thirty-files', FILES));
  return [base, suiteRow(workspace, 'one-file-suite', laidOut('one-file', 1), { base, within: 1.15 })];
}
