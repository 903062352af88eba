import { interleaved } from '../../common/collections.ts';
import type { WhyNode } from './results.ts';

export const MOST_REASONS_ON_A_PAGE = 300;

/** The answer, what it was computed from, and what those were: a deciding fact takes the place of none of them. */
const TOP_LEVELS = 3;

/**
 * At most `room` nodes, breadth first: each operand is named before any is gone into. If the way down is long,
 * the last place goes to the first deciding fact. Each node that is cut is counted in the `omitted` of one that is kept.
 */
export function brief(roots: readonly WhyNode[], room: number): WhyNode[] {
  const levels = levelsOf(roots);
  const kept = levels.flat().slice(0, room);
  const operands = levels.findIndex((level) => level.length > 1);
  const top = levels.slice(0, Math.max(TOP_LEVELS, operands < room - 1 ? operands + 1 : 0)).flat();
  let fact: WhyNode | undefined = roots[0];
  while (fact?.children[0]) fact = fact.children[0];
  if (fact && room > top.length && !kept.includes(fact)) kept[room - 1] = fact;
  const chosen = new Set(kept);
  const prune = (node: WhyNode): WhyNode[] => {
    const children = node.children.flatMap(prune);
    if (!chosen.has(node)) return children;
    return [withOmitted({ ...node, children }, sizeOf(node.children) - sizeOf(children))];
  };
  const pruned = roots.flatMap(prune);
  return pruned.map((root) => (root === pruned.at(-1) ? withOmitted(root, sizeOf(roots) - sizeOf(pruned)) : root));
}

/** The nodes at each depth. Within one, the parents take turns. */
function levelsOf(roots: readonly WhyNode[]): (readonly WhyNode[])[] {
  const levels: (readonly WhyNode[])[] = [];
  for (let level = roots; level.length > 0; ) {
    levels.push(level);
    level = interleaved(level.map(({ children }) => children));
  }
  return levels;
}

function withOmitted(node: WhyNode, count: number): WhyNode {
  return count === 0 ? node : { ...node, omitted: (node.omitted ?? 0) + count };
}

/** How many nodes there were before any cut. */
function sizeOf(nodes: readonly WhyNode[]): number {
  return reasonsIn(nodes).length + omittedFrom(nodes);
}

/** How many nodes were cut from the tree. */
export function omittedFrom(nodes: readonly WhyNode[]): number {
  return reasonsIn(nodes).reduce((sum, { omitted = 0 }) => sum + omitted, 0);
}

/** The tree without each node that only says again what another says. The one nearest the top stays, and has the reasons. */
export function withoutRepeats(roots: readonly WhyNode[]): WhyNode[] {
  const said = new Set<string>();
  const opened = new Set<WhyNode>();
  const top: WhyNode[] = [];
  const waiting = roots.map((node) => ({ node, siblings: top }));
  for (const { node, siblings } of waiting) {
    const key = `${node.file}:${node.line} ${node.text}`;
    if (said.has(key) && !/^(It|Its|Met|Not met|The rule|By|As|From|That|\d+ more)\b/.test(node.text)) continue;
    said.add(key);
    const children: WhyNode[] = [];
    siblings.push({ ...node, children });
    if (!opened.has(node)) waiting.push(...node.children.map((child) => ({ node: child, siblings: children })));
    opened.add(node);
  }
  return top;
}

/** Each node before its children. */
export function reasonsIn(nodes: readonly WhyNode[]): WhyNode[] {
  return nodes.flatMap((node) => [node, ...reasonsIn(node.children)]);
}

/** Calls `reword` in the order of `reasonsIn`. */
export function reworded(nodes: readonly WhyNode[], reword: (text: string) => string): WhyNode[] {
  return nodes.map((node) => ({ ...node, text: reword(node.text), children: reworded(node.children, reword) }));
}
