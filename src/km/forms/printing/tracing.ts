import type { List } from '../../syntax/term.ts';
import { matchPattern } from '../../terms/patterns.ts';
import { show } from '../../terms/show.ts';
import type { Values } from '../../terms/term-lists.ts';
import type { Machine } from '../machine.ts';

const MAX_INDENT = 60;

/** Runs the open goal, and prints it and its values while tracing is on. A goal that fits a spy point is traced too. */
export function traced(km: Machine, goal: List, run: () => Values): Values {
  const { isTracing, spyPoints } = km.state;
  if (!isTracing) {
    const isSpied = spyPoints.some((pattern) => matchPattern(goal, pattern));
    return isSpied ? km.with('isTracing', true, () => traced(km, goal, run)) : run();
  }
  const { depth } = km.goals;
  const margin = `${depth}${' '.repeat(Math.min(depth, MAX_INDENT))}`;
  km.print(`${margin}-> ${show(goal)}\n`);
  const values = run();
  km.print(`${margin}<- ${show(values)}  ${show(goal)}\n`);
  return values;
}
