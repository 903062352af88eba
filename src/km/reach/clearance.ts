import { closureOf, groupBy } from '../../common/collections.ts';
import type { Sym } from '../syntax/term.ts';
import type { Closure } from './closure.ts';
import { Exits, type Nodes } from './graph.ts';
import type { KbText } from './kb-text.ts';
import { ALWAYS_ASKED } from './vocabulary.ts';

/** The slots that have been tried for a frame, beyond those that were for the class above it. */
interface Verdicts {
  readonly isClear: ReadonlyMap<Sym, boolean>;
  readonly above: Verdicts | undefined;
}

/**
 * For each frame, the slots with rules that can be asked of it, or of a new instance of it, without meeting a change.
 * Whatever follows from a class follows from those under it, so it goes down the taxonomy and follows only what each adds.
 */
export class Clearance {
  /** A frame that is not here can meet a change. */
  private readonly verdicts = new Map<Sym, Verdicts>();

  constructor(
    private readonly nodes: Nodes,
    private readonly kb: KbText,
    private readonly closure: Closure,
  ) {
    const children = groupBy(kb.namedFrames(), (name) => kb.parentsOf(name).at(0));
    // A taxonomy can be deeper than the stack.
    const ahead: (() => void)[] = [];
    const enter = (name: Sym, above: Verdicts | undefined): void => {
      ahead.push(closure.mark());
      if (!closure.keep(this.only('hold', name))) return;
      const verdicts = { isClear: this.judge(this.untriedSlots(name, above)), above };
      this.verdicts.set(name, verdicts);
      for (const child of children.get(name) ?? []) ahead.push(() => enter(child, verdicts));
    };
    for (const root of children.get(undefined) ?? []) ahead.push(() => enter(root, undefined));
    for (let step = ahead.pop(); step; step = ahead.pop()) step();
  }

  isClear(frame: Sym, slot: Sym): boolean {
    const verdicts = this.verdicts.get(frame);
    return verdicts !== undefined && (ALWAYS_ASKED.has(slot) || verdictOn(slot, verdicts) === true);
  }

  /** Those that its first parent has are tried already. */
  private untriedSlots(name: Sym, above: Verdicts | undefined): Sym[] {
    const { kb } = this;
    const givers = closureOf(kb.parentsOf(name).slice(1), (giver) => kb.parentsOf(giver));
    const slots = new Set([name, ...givers].flatMap((giver) => kb.ruledSlotsOf(giver)));
    return [...slots].filter((slot) => verdictOn(slot, above) === undefined);
  }

  /** Slots that are clear apart may not be so together. Then those that come first stay clear, so it tries both ways round. */
  private judge(slots: readonly Sym[]): Map<Sym, boolean> {
    const keepAll = (order: readonly Sym[]): Sym[] =>
      order.filter((slot) => !this.closure.keep(this.only('ask', slot)));
    const goBack = this.closure.mark();
    let doubtful = keepAll(slots);
    if (doubtful.length > 1) {
      goBack();
      const others = keepAll([...doubtful, ...slots.filter((slot) => !doubtful.includes(slot))]);
      if (others.length > doubtful.length) goBack();
      doubtful = others.length > doubtful.length ? keepAll(slots) : others;
    }
    return new Map(slots.map((slot) => [slot, !doubtful.includes(slot)]));
  }

  private only(kind: 'hold' | 'ask', name: Sym): Exits {
    const exits = new Exits();
    exits.link(this.nodes.of(kind, name));
    return exits;
  }
}

function verdictOn(slot: Sym, verdicts: Verdicts | undefined): boolean | undefined {
  for (let each = verdicts; each; each = each.above) {
    const verdict = each.isClear.get(slot);
    if (verdict !== undefined) return verdict;
  }
  return undefined;
}
