import { groupBy } from '../../common/collections.ts';
import { nameKeeper } from '../../common/name-keeper.ts';
import type { Problem } from '../../km/index.ts';
import { escapeMarkup } from '../escape-markup.ts';
import { prettyProblem } from '../problem-text.ts';
import { plain, printable } from '../terminal.ts';
import { placeText } from '../wording.ts';

/** Cases with the same `file` make one suite. One without an `outcome` has passed. */
export interface JunitCase {
  readonly file: string;
  readonly line?: number;
  readonly name: string;
  readonly seconds?: number;
  /** It is another shard's. It is not written, but no other case takes its name. */
  readonly isElsewhere?: boolean;
  readonly outcome?: {
    /** `failure`: a wrong answer. `error`: it could not run. `system-out`: it passed, with a remark. */
    readonly element: 'failure' | 'error' | 'skipped' | 'system-out';
    readonly type?: string;
    readonly message?: string;
    readonly lines?: readonly string[];
  };
}

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Jenkins rejects a report that has no case, as that of an empty shard would be. */
const NOTHING_RAN: JunitCase = {
  file: 'km-test',
  name: 'no tests',
  outcome: { element: 'skipped', message: 'There was nothing to run.' },
};

export function junitXml(given: readonly JunitCase[]): string {
  const cases = given.some(isHere) ? given : [NOTHING_RAN];
  // GitLab keeps only the first of the cases that share a name, which could hide a failure.
  const uniqueClass = nameKeeper();
  const suites = [...groupBy(cases, ({ file }) => file)].flatMap(([file, members]) => {
    const classname = uniqueClass(printable(classOf(file)));
    const uniqueName = nameKeeper();
    const lines = members.flatMap((member) => {
      const name = uniqueName(printable(member.name));
      return isHere(member) ? testcase(member, classname, name) : [];
    });
    if (lines.length === 0) return [];
    return [`  <testsuite${attributes({ name: file, ...totals(members) })}>`, ...lines, '  </testsuite>'];
  });
  const root = `<testsuites${attributes({ name: 'km-test', ...totals(cases) })}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...suites, '</testsuites>', ''].join('\n');
}

function isHere({ isElsewhere }: JunitCase): boolean {
  return !isElsewhere;
}

export function problemCase(problem: Problem): JunitCase {
  const { file = 'km-test', line, severity, code, message } = problem;
  const lines = prettyProblem(problem, plain);
  return {
    file,
    line,
    name: `${placeText(problem)} ${code}`.trim(),
    outcome: severity === 'error' ? { element: 'error', type: code, message, lines } : { element: 'system-out', lines },
  };
}

/** Jenkins shows what follows the last dot as the class, and the rest as its package: `specs.car` for a spec of cars. */
function classOf(file: string): string {
  const parts = file.replace(/(\.spec|\.test)?\.(ya?ml|km|lisp)$/i, '').split('/');
  return parts.map((part) => part.replaceAll('.', '_')).join('.');
}

function testcase({ file, line, seconds = 0, outcome }: JunitCase, classname: string, name: string): string {
  const start = `    <testcase${attributes({ name, classname, file, line, time: seconds.toFixed(3) })}`;
  if (outcome === undefined) return `${start}/>`;
  const { element, type, message, lines = [] } = outcome;
  const body = lines.map(escapeMarkup).join('\n');
  return `${start}>\n      <${element}${attributes({ message, type })}>${body}</${element}>\n    </testcase>`;
}

function totals(cases: readonly JunitCase[]): Attributes {
  const count = (element: string): number => cases.filter(({ outcome }) => outcome?.element === element).length;
  return {
    tests: cases.filter(isHere).length,
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
    time: cases.reduce((sum, { seconds = 0 }) => sum + seconds, 0).toFixed(3),
  };
}

function attributes(values: Attributes): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeMarkup(String(value))}"`))
    .join('');
}
