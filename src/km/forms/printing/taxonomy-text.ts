import type { Sym, Term } from '../../syntax/term.ts';
import { isAnonymous, isFrame } from '../../terms/shapes.ts';
import type { Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import type { Machine } from '../machine.ts';
import { termText } from './frame-text.ts';

const INDENT = 3;

export function byName(terms: Values): Sym[] {
  return terms.filter(isFrame).sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
}

/** The tree under `root`. `I` marks a named instance, `...` a branch that was shown before, and `?` a frame with no place. */
export function taxonomyText(km: Machine, root: Term, relation: Term): string {
  const lines: string[] = [];
  const shown = new Set<Term>();
  const line = (depth: number, text: string, mark = ''): void => {
    lines.push(mark.padEnd(depth * INDENT) + text);
  };
  const isWhole = root === W.Thing && relation === W.subclasses;
  const descend = (node: Term, depth: number): void => {
    line(depth, termText(node));
    const instances = isWhole && depth === 0 ? [] : km.ask(node, W.instances);
    const children = byName(km.ask(node, relation));
    if (children.length > 0 && shown.has(node)) {
      line(depth + 1, '...');
      return;
    }
    for (const term of [node, ...instances]) shown.add(term);
    for (const instance of byName(instances)) if (!isAnonymous(instance)) line(depth + 1, termText(instance), 'I');
    for (const child of children) if (relation !== W.instanceOf || !isAnonymous(child)) descend(child, depth + 1);
  };
  descend(root, 0);
  if (isWhole) {
    const unplaced = km.store.allRecords().filter(({ name }) => !name.isAnonymous && !shown.has(name));
    for (const name of byName(unplaced.map((frame) => frame.name))) line(1, termText(name), '?');
  }
  return `${lines.join('\n')}\n`;
}
