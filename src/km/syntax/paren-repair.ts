import type { Token } from './layout.ts';
import { comesBeforeSlots } from './verbs.ts';

/** Parentheses to put in or take out at one token. */
export interface Repair {
  readonly action: 'close-after' | 'open-before' | 'remove';
  readonly index: number;
  readonly count: number;
}

/** The most tokens that the search for one repair may look at, over all the places that it tries. */
const EFFORT = 1_000_000;
const MAX_REPAIRS = 4;

/** A list that breaks KM's `(slot (values))` shape is stronger evidence than a line that is out of step. */
const MISSHAPEN = 6;
/** A shape that KM allows, but that people seldom write. */
const UNUSUAL = 1.5;
const TUPLE_LENGTHS = new Map([
  [':pair', 3],
  [':triple', 4],
]);
const KEYWORD = /^(a|an|the|of|with|has|if|then|else|forall|allof|oneof|must-be-a|and|or|:[a-z]+)$/;

/**
 * The likeliest way to balance a form: each place is tried, and judged by how well the lists that result agree with
 * the indentation and with KM's shapes. In order of place.
 */
export function repairParentheses(tokens: readonly Token[], balance: number): Repair[] {
  const repairs: Repair[] = [];
  for (let left = Math.abs(balance); left > 0; ) {
    const counts =
      repairs.length === MAX_REPAIRS - 1 || left > 8 ? [left] : Array.from({ length: left }, (_, i) => left - i);
    let best: { repair: Repair; cost: number } | undefined;
    for (const repair of candidates(tokens, repairs, balance > 0, counts)) {
      const cost =
        scoreRepairs(tokens, [...repairs, repair]).cost + (repair.count < left ? 1 : 0) + bias(tokens, repair);
      if (best === undefined || cost < best.cost) best = { repair, cost };
    }
    if (best === undefined) break;
    repairs.push(best.repair);
    left -= best.repair.count;
  }
  return repairs.sort((a, b) => a.index - b.index);
}

/** Among equals, the end of a line is the likeliest place, and a missing `(` the least likely mistake. */
function bias(tokens: readonly Token[], { action, index }: Repair): number {
  if (action === 'open-before') return 0.75;
  return (tokens[index + 1]?.startsLine ?? true) ? 0 : 0.5;
}

/** Latest first. In a long form, only those that lead up to the first sign of trouble. */
function candidates(
  tokens: readonly Token[],
  made: readonly Repair[],
  needsClosing: boolean,
  counts: readonly number[],
): Repair[] {
  const found: Repair[] = [];
  let run = 0;
  tokens.forEach(({ kind, startsLine }, index) => {
    run = kind === 'close' ? (startsLine ? 1 : run + 1) : 0;
    if (made.some((repair) => repair.index === index)) return;
    const next: Token | undefined = tokens[index + 1];
    const endsRun = next === undefined || next.startsLine || next.kind !== 'close';
    for (const count of counts.toReversed()) {
      if (needsClosing) {
        if (kind !== 'open' && endsRun && (run > 0 || next?.kind !== 'atom' || next.startsLine))
          found.push({ action: 'close-after', index, count });
      } else if (endsRun && run >= count) found.push({ action: 'remove', index, count });
      else if (count === 1 && kind !== 'close' && (startsLine || kind === 'open'))
        found.push({ action: 'open-before', index, count });
    }
  });
  const most = Math.max(8, Math.floor(EFFORT / tokens.length));
  if (found.length <= most) return found.reverse();
  const { firstMisshapen = tokens.length } = scoreRepairs(tokens, made);
  return found
    .filter(({ index }) => index <= firstMisshapen)
    .slice(-most)
    .reverse();
}

interface OpenList {
  readonly token: Token;
  role: 'expression' | 'slots' | 'pair' | 'values';
  /** Not counting tags. */
  length: number;
  /** The length that its words call for, as `of` calls for one more item. */
  fullLength?: number;
  head?: string;
  last?: Token;
  lastWasList?: boolean;
  /** Where its earlier items start. */
  readonly columns: number[];
}

function scoreRepairs(tokens: readonly Token[], repairs: readonly Repair[]): { cost: number; firstMisshapen?: number } {
  const stack: OpenList[] = [];
  let cost = 0;
  let firstMisshapen: number | undefined;
  let hasStarted = false;

  const add = (token: Token, isList: boolean, index: number): void => {
    const parent = stack.at(-1);
    if (parent ? isMisshapen(parent, token, isList) : hasStarted) {
      cost += parent ? MISSHAPEN : 3 * MISSHAPEN;
      firstMisshapen ??= index;
    }
    hasStarted = true;
    if (isList)
      stack.push({
        token,
        role: parent?.role === 'slots' ? 'pair' : parent?.role === 'pair' ? 'values' : 'expression',
        length: 0,
        columns: [],
      });
    if (parent === undefined) return;
    if (token.startsLine && token !== parent.token) cost += outOfStep(parent, token);
    if (parent.columns.length < 16 && !parent.columns.includes(token.column)) parent.columns.push(token.column);
    if (isUnusual(parent, token)) cost += UNUSUAL;
    if (!isTag(token)) append(parent, token, isList);
  };
  const close = (token: Token): void => {
    const closed = stack.pop();
    if (closed === undefined || (closed.role === 'pair' && closed.length < 2)) cost += MISSHAPEN;
    else if (endsTooSoon(closed)) cost += UNUSUAL;
    else if (token.startsLine && token.column < closed.token.indent) cost += 0.25;
  };

  tokens.forEach((token, index) => {
    const repair = repairs.find((each) => each.index === index);
    if (repair?.action === 'open-before') add(token, true, index);
    if (token.kind !== 'close') add(token, token.kind === 'open', index);
    else if (
      !repairs.some((each) => each.action === 'remove' && index <= each.index && index > each.index - each.count)
    )
      close(token);
    for (let i = 0; repair?.action === 'close-after' && i < repair.count; i++) close({ ...token, startsLine: false });
  });
  return { cost, firstMisshapen };
}

function append(parent: OpenList, token: Token, isList: boolean): void {
  if (parent.length++ === 0 && !isList) parent.head = token.text;
  parent.last = token;
  parent.lastWasList = isList;
  if (parent.role !== 'expression') return;
  if (comesBeforeSlots(token.text)) parent.role = 'slots';
  else if (token.text === 'of') parent.fullLength ??= parent.length + 1;
  else if (parent.length === 1) parent.fullLength = TUPLE_LENGTHS.get(token.text);
}

function isTag({ text }: Token): boolean {
  return text.startsWith('[');
}

function isUnusual({ role, length, fullLength, head, last }: OpenList, token: Token): boolean {
  if (isTag(token)) return role === 'values' || head === ':set';
  if (token.text === 'then') return head !== 'if';
  return length === fullLength || (role === 'values' && last?.isQuoted === true && !token.isQuoted);
}

function endsTooSoon({ role, length, fullLength = 0, lastWasList }: OpenList): boolean {
  if (role === 'slots') return !lastWasList;
  return length < fullLength || (role === 'expression' && length === 1 && lastWasList === true);
}

function isMisshapen(parent: OpenList, token: Token, isList: boolean): boolean {
  const { role, length, head = '', lastWasList } = parent;
  if (isTag(token)) return false;
  if (role === 'slots') return !isList;
  if (role === 'pair') return length > 1 || isList === (length === 0);
  if (role === 'values') return KEYWORD.test(token.text);
  // A quoted list may be a row of forms, as in a test case.
  if (parent.token.isQuoted && head === '') return false;
  if (/^(a|must-be-a)$/.test(head)) return isList && length >= 2;
  if (/^(the|if|)$/.test(head)) return isList && lastWasList === true;
  return false;
}

function outOfStep({ token: open, columns }: OpenList, { column }: Token): number {
  if (columns.includes(column)) return 0;
  if (column <= open.indent) return 4;
  return column <= open.column ? 2 : 1;
}
