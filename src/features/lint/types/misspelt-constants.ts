// Two spellings of one value of a slot, where no declaration says which is right.

import { groupBy } from '../../../common/collections.ts';
import { isOneSlipFrom } from '../../../index/index.ts';
import { type Problem, printTerm, type Sym } from '../../../km/index.ts';
import type { ConstantUse } from './constant-uses.ts';

type Constant = ConstantUse['constant'];

/** The uses of one constant with one slot. */
interface Spelling {
  readonly constant: Constant;
  readonly uses: readonly ConstantUse[];
  readonly isGiven: boolean;
  readonly isCompared: boolean;
}

export function misspeltConstants(all: readonly ConstantUse[], isDeclared: (constant: Constant) => boolean): Problem[] {
  return [...groupBy(all, ({ slot }) => slot)].flatMap(([slot, ofSlot]) => {
    if (slot === undefined || !ofSlot.some(({ use }) => use === 'compared')) return [];
    const spellings = [...groupBy(ofSlot, ({ constant }) => constant)].map(([constant, uses]): Spelling => {
      const [isGiven, isCompared] = ['given', 'compared'].map((each) => uses.some(({ use }) => use === each));
      return { constant, uses, isGiven, isCompared };
    });
    const compared = spellings.filter(({ isCompared }) => isCompared);
    return spellings.flatMap((odd) => {
      if (isDeclared(odd.constant) || (odd.isGiven && odd.isCompared)) return [];
      const rivals = odd.isCompared ? spellings : compared;
      const usual = rivals.find((other) => outweighs(other, odd, spellings) && areAlike(other, odd));
      return usual ? odd.uses.map((use) => warning(use, usual, slot)) : [];
    });
  });
}

/** The spelling that is both given and tested wins, then the commoner, then the one that is given, then the first. */
function outweighs(one: Spelling, other: Spelling, all: readonly Spelling[]): boolean {
  const order = [
    Number(one.isGiven && one.isCompared),
    one.uses.length - other.uses.length,
    Number(one.isGiven) - Number(other.isGiven),
  ].find((each) => each !== 0);
  return order === undefined ? all.indexOf(one) < all.indexOf(other) : order > 0;
}

/** A rule that tests for both "grey" and "gray", or that gives both, means both. */
function areAlike(one: Spelling, other: Spelling): boolean {
  const [a, b] = [one.constant, other.constant];
  if (typeof a !== typeof b || !isOneSlipFrom(textOf(a), textOf(b))) return false;
  return !one.uses.some(({ rule, use }) => rule && other.uses.some((each) => each.rule === rule && each.use === use));
}

function textOf(constant: Constant): string {
  return typeof constant === 'string' ? constant : constant.name;
}

function warning({ item, use }: ConstantUse, usual: Spelling, slot: Sym): Problem {
  const [meant, name] = [printTerm(usual.constant), printTerm(slot)];
  const here =
    use === 'compared'
      ? `Nothing in the KB gives ${name} the value ${item.text}`
      : `No rule tests ${name} for ${item.text}`;
  const span = usual.uses[0].item.span;
  return {
    ...item.problem(
      'warning',
      'misspelt-constant',
      `${here}, and elsewhere it is spelt ${meant}.`,
      `Did you mean ${meant}?`,
      meant,
    ),
    related: [{ ...span?.source.locate(span.offset), note: `${name} has ${meant} here` }],
  };
}
