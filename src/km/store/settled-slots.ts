import type { Sym } from '../syntax/term.ts';
import type { Values } from '../terms/term-lists.ts';
import { W } from '../terms/words.ts';

/**
 * The situations in which computing a slot again is known to change nothing, there or in any situation before.
 * KM projects through the whole past after each assertion; this lets projection stop at the last settled situation.
 * It is a derived cache, so it is not logged.
 */
export class SettledSlots {
  private readonly byFrame = new Map<Sym, Map<Sym, Map<Sym, Values>>>();
  private readonly situations = new Set<Sym>();
  private era = '';

  /** `era` must change whenever something other than a write to a slot may have changed an answer. */
  constructor(private readonly currentEra: () => string) {}

  private historyOf(frame: Sym, slot: Sym): Map<Sym, Values> | undefined {
    if (this.byFrame.size > 0 && this.era !== this.currentEra()) this.clear();
    return this.byFrame.get(frame)?.get(slot);
  }

  get(frame: Sym, slot: Sym, situation: Sym): Values | undefined {
    return this.historyOf(frame, slot)?.get(situation);
  }

  /** The situation before this one, if there is one, must be settled already. */
  add(frame: Sym, slot: Sym, situation: Sym, values: Values): void {
    const history = this.historyOf(frame, slot) ?? new Map<Sym, Values>();
    const bySlot = this.byFrame.get(frame) ?? new Map<Sym, Map<Sym, Values>>();
    this.byFrame.set(frame, bySlot.set(slot, history.set(situation, values)));
    this.situations.add(situation);
    this.era = this.currentEra();
  }

  noteWrite(frame: Sym, slot: Sym, layer: Sym): void {
    if (this.byFrame.size === 0) return;
    if ((slot === W.prevSituation || slot === W.supersituations) && this.situations.has(frame)) this.clear();
    const history = this.byFrame.get(frame)?.get(slot);
    if (layer === W.Global || history?.has(layer)) history?.clear();
  }

  private clear(): void {
    this.byFrame.clear();
    this.situations.clear();
  }
}
