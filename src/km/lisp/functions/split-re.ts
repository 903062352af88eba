// Allegro's `split-re`. Patterns are matched without backtracking, so that the budget bounds the work.
import { asString, bounds, keywords } from '../arguments.ts';
import { outsideSubset } from '../errors.ts';
import type { Heap } from '../heap.ts';
import { ANY, type Builtin, type Table, takes } from '../operator.ts';
import { isTrue } from '../values.ts';

/** One character of a pattern. */
interface Step {
  readonly fits: RegExp;
  readonly isOptional: boolean;
  readonly repeats: boolean;
}

const TOKEN = /(\[\^?(?:\\.|[^\]\\])+\]|\\[dDsSwWnrtf\W]|[^\\[()|*+?{^$])([*+?]?)|\|/sy;

/** The alternatives of the pattern. */
function compile(pattern: string, flags: string): Step[][] {
  const unsupported = (): Error => outsideSubset(`regular expression such as ${pattern}`);
  const branches: Step[][] = [[]];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < pattern.length; ) {
    const token = TOKEN.exec(pattern);
    if (token === null) throw unsupported();
    const [whole, character, count] = token;
    if (whole === '|') {
      branches.push([]);
      continue;
    }
    let fits: RegExp;
    try {
      fits = new RegExp(character, flags);
    } catch {
      throw unsupported();
    }
    const steps = branches[branches.length - 1];
    if (count === '' || count === '+') steps.push({ fits, isOptional: false, repeats: false });
    if (count !== '') steps.push({ fits, isOptional: true, repeats: count !== '?' });
  }
  return branches;
}

/** Where the longest match from `start` ends, or -1. */
function matchEnd(steps: readonly Step[], text: string, start: number, heap: Heap): number {
  let end = -1;
  let open = new Set([0]);
  for (let at = start; open.size > 0; at++) {
    for (const index of open) if (steps[index]?.isOptional) open.add(index + 1);
    heap.pass(open.size);
    if (open.has(steps.length)) end = at;
    const passed = [...open].filter((index) => at < text.length && steps[index]?.fits.test(text[at]));
    open = new Set(passed.map((index) => (steps[index].repeats ? index : index + 1)));
  }
  return end;
}

export const splitFunctions: Table<Builtin> = {
  'EXCL::SPLIT-RE': takes(2, ANY, ([pattern, whole, ...rest], { heap }) => {
    const options = keywords(rest, ['start', 'end', 'case-fold']);
    const branches = compile(asString(pattern), isTrue(options['case-fold']) ? 'i' : '');
    const text = asString(whole).slice(...bounds(asString(whole).length, options.start, options.end));
    const parts: string[] = [];
    let start = 0;
    for (let at = 0; at < text.length; at++) {
      const end = branches.map((steps) => matchEnd(steps, text, at, heap)).find((each) => each >= 0);
      if (end === undefined || end === start) continue;
      parts.push(text.slice(start, at));
      start = end;
      at = Math.max(at, end - 1);
    }
    return heap.list([...parts, text.slice(start)].map((part) => heap.string(part)));
  }),
};
