import { Frame } from '../store/frame.ts';
import { Aspect, aspectOfAll, aspectOfSlot, CONTEXT, type Reads, whole } from '../store/reads.ts';
import { Store } from '../store/store.ts';
import type { Sym } from '../syntax/term.ts';
import { identical } from '../terms/notes.ts';
import { identicalLists } from '../terms/term-lists.ts';
import { type CellContents, type Contents, type Datum, type FrameContents, frameContents } from './contents.ts';

/** How what is kept under one name differs. */
export interface NameChange {
  /** Work that has read any of these is touched. */
  aspects: number;
  /** The slots that hold something else. Work is touched if it has read one of them, and that aspect of the name. */
  readonly cells: { readonly slot: Sym; readonly aspect: number }[];
}

/** How two KBs differ, in the terms of what work reads. */
export class Changes {
  constructor(
    readonly byName: ReadonlyMap<Sym, NameChange>,
    /** `settings` touches all work, and `order` the work that goes through all the frames. */
    readonly other: 'settings' | 'order' | undefined,
  ) {}

  get isEmpty(): boolean {
    return this.byName.size === 0 && this.other === undefined;
  }

  /** Whether the class's rules for the slot, or its definition's, are others. */
  hasRules(className: Sym, slot: Sym): boolean {
    const cells = this.byName.get(className)?.cells ?? [];
    return cells.some((cell) => cell.slot === slot && (cell.aspect & (Aspect.rules | Aspect.definition)) !== 0);
  }

  /** If not, the work goes exactly the same way in both KBs, step for step. */
  touch({ aspects, isTotal }: Reads): boolean {
    if (this.other === 'settings' || (isTotal && !this.isEmpty)) return true;
    const isRead = (name: Sym, aspect: number): boolean => ((aspects.get(name) ?? 0) & aspect) !== 0;
    for (const name of this.byName.size < aspects.size ? this.byName.keys() : aspects.keys()) {
      const change = this.byName.get(name);
      if (change === undefined) continue;
      if (isRead(name, change.aspects)) return true;
      if (change.cells.some(({ slot, aspect }) => isRead(name, aspect) && isRead(slot, Aspect.slot))) return true;
    }
    return false;
  }
}

export const NO_CHANGES = new Changes(new Map(), undefined);

function isDatumList(datum: Datum): datum is readonly Datum[] {
  return Array.isArray(datum);
}

export function isAlike(a: Datum, b: Datum): boolean {
  if (a === b) return true;
  if (isDatumList(a)) return isDatumList(b) && a.length === b.length && a.every((item, i) => isAlike(item, b[i]));
  if (isDatumList(b) || typeof a !== 'object' || typeof b !== 'object') return false;
  return identical(a, b);
}

export function isSameCell(a: CellContents, b: CellContents): boolean {
  return a.slot === b.slot && a.facet === b.facet && a.situation === b.situation;
}

function areSameCells(a: readonly CellContents[], b: readonly CellContents[]): boolean {
  return (
    a.length === b.length && a.every((cell, i) => isSameCell(cell, b[i]) && identicalLists(cell.values, b[i].values))
  );
}

/** The cells of `cells` that `others` lacks, or holds something else in. */
function differingCells(cells: readonly CellContents[], others: readonly CellContents[]): CellContents[] {
  return cells.filter((cell, index) => {
    const isInPlace = index < others.length && isSameCell(cell, others[index]);
    const other = isInPlace ? others[index] : others.find((each) => isSameCell(cell, each));
    return other === undefined || !identicalLists(cell.values, other.values);
  });
}

/** Undefined if the two are alike. */
function frameChange(before: FrameContents, after: FrameContents): NameChange | undefined {
  const isSameStanding = isAlike(before.standing, after.standing);
  if (isSameStanding && areSameCells(before.cells, after.cells)) return undefined;
  const differing = [...differingCells(before.cells, after.cells), ...differingCells(after.cells, before.cells)];
  const change: NameChange = {
    aspects: isSameStanding ? 0 : Aspect.standing,
    cells: differing.map(({ slot, facet }) => ({ slot, aspect: aspectOfSlot(slot, facet) })),
  };
  for (const { aspect } of change.cells) change.aspects |= whole(aspect);
  const [keptBefore, keptAfter] = [before, after].map(({ cells }) => cells.filter((cell) => !differing.includes(cell)));
  for (const [index, cell] of keptBefore.entries()) {
    if (!isSameCell(cell, keptAfter[index])) change.aspects |= aspectOfAll(cell.facet);
  }
  return change.aspects === 0 ? undefined : change;
}

/** A name that nothing is kept under is as good as one with a blank record. */
const BLANK = frameContents(new Store(), new Frame(CONTEXT));

export function changesBetween(before: Contents, after: Contents): Changes {
  const byName = new Map<Sym, NameChange>();
  for (const name of new Set([...before.frames.keys(), ...after.frames.keys()])) {
    const change = frameChange(before.frames.get(name) ?? BLANK, after.frames.get(name) ?? BLANK);
    if (change) byName.set(name, change);
  }
  for (const name of new Set([...before.lisp.keys(), ...after.lisp.keys()])) {
    if (isAlike(before.lisp.get(name), after.lisp.get(name))) continue;
    const change = byName.get(name) ?? { aspects: 0, cells: [] };
    change.aspects |= Aspect.lisp;
    byName.set(name, change);
  }
  if (!isAlike(before.context, after.context)) byName.set(CONTEXT, { aspects: Aspect.standing, cells: [] });
  if (before.settings === undefined || !isAlike(before.settings, after.settings))
    return new Changes(byName, 'settings');
  return new Changes(byName, isAlike(before.order, after.order) ? undefined : 'order');
}
