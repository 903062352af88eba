import type { Evaluator } from '../forms/evaluator.ts';
import { Aspect } from '../store/reads.ts';
import type { Sym } from '../syntax/term.ts';
import { identicalLists, NONE } from '../terms/term-lists.ts';
import { type Changes, changesBetween, isSameCell } from './changes.ts';
import { type CellContents, type Contents, contentsOf, type FrameContents } from './contents.ts';

interface CellWrite extends CellContents {
  readonly frame: Sym;
}

/** A difference between two KBs that is no more than other values, or none, in some slots that had values. */
export interface Patch {
  readonly changes: Changes;
  readonly writes: readonly CellWrite[];
}

/** From `before` to what the engine holds, given that only these names can differ. Undefined if no patch can say it. */
export function patchFrom(km: Evaluator, before: Contents, names: ReadonlySet<Sym>): Patch | undefined {
  const after = contentsOf(km, names);
  const changes = changesBetween(narrowedTo(names, before), after);
  if (changes.other !== undefined) return undefined;
  const writes: CellWrite[] = [];
  for (const [frame, { aspects }] of changes.byName) {
    if ((aspects & (Aspect.standing | Aspect.lisp)) !== 0) return undefined;
    const rewritten = rewrittenCells(before.frames.get(frame)?.cells ?? [], after.frames.get(frame)?.cells ?? []);
    if (rewritten === undefined) return undefined;
    writes.push(...rewritten.map((cell) => ({ ...cell, frame })));
  }
  return { changes, writes };
}

export function applyPatch({ store }: Evaluator, { writes }: Patch): void {
  store.journal.withHistory(false, () => {
    for (const { frame, slot, situation, facet, values } of writes) store.write(frame, slot, situation, facet, values);
  });
}

function narrowedTo(names: ReadonlySet<Sym>, contents: Contents): Contents {
  const frames = new Map<Sym, FrameContents>();
  for (const name of names) {
    const frame = contents.frames.get(name);
    if (frame) frames.set(name, frame);
  }
  return { ...contents, frames, order: contents.order.filter((name) => names.has(name)) };
}

/** Undefined if a cell is new or has moved, since a write cannot give it its place among the others. */
function rewrittenCells(before: readonly CellContents[], after: readonly CellContents[]): CellContents[] | undefined {
  const rewritten: CellContents[] = [];
  let next = 0;
  for (const cell of before) {
    const isKept = next < after.length && isSameCell(cell, after[next]);
    const values = isKept ? after[next].values : NONE;
    if (isKept) next++;
    if (!identicalLists(cell.values, values)) rewritten.push({ ...cell, values });
  }
  return next === after.length ? rewritten : undefined;
}
