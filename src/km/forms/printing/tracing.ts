import { itemsOf, type List, list } from '../../syntax/term.ts';
import { plain } from '../../terms/notes.ts';
import { matchPattern } from '../../terms/patterns.ts';
import { show } from '../../terms/show.ts';
import type { Values } from '../../terms/term-lists.ts';
import { readVariable, SPY_LOG, writeVariable } from '../lisp-bridge/variables.ts';
import type { Machine } from '../machine.ts';

const MAX_INDENT = 60;

/** Logs a goal that fits a silent spy point. */
export function logIfSpied(km: Machine, goal: List): void {
  if (!km.state.silentSpyPoints.some((pattern) => matchPattern(goal, pattern))) return;
  writeVariable(km, SPY_LOG, list([plain(goal), ...itemsOf(readVariable(km, SPY_LOG))]));
}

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
