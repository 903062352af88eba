import type { WhyNode } from './results.ts';

/** How many nodes of the way down are kept from its top, when it is too long. The rest are its last. */
const KEPT_FROM_TOP = 2;

/**
 * At most `room` nodes. First comes the way down to the first deciding fact, then the other roots,
 * and then what stands beside that way, the nearest to the fact first.
 */
export function brief(roots: readonly WhyNode[], room: number): WhyNode[] {
  const way: WhyNode[] = [];
  for (let next: WhyNode | undefined = roots[0]; next; next = next.children[0]) way.push(next);
  const shortened = way.length > room ? [...way.slice(0, KEPT_FROM_TOP), ...way.slice(KEPT_FROM_TOP - room)] : way;
  const kept = new Set(shortened);
  const waiting = [...roots, ...shortened.toReversed().flatMap(({ children }) => children)];
  for (const candidate of waiting) {
    if (kept.size >= room) break;
    if (way.includes(candidate)) continue;
    kept.add(candidate);
    waiting.push(...candidate.children);
  }
  const prune = (node: WhyNode): WhyNode[] => {
    const children = node.children.flatMap(prune);
    return kept.has(node) ? [{ ...node, children }] : children;
  };
  return roots.flatMap(prune);
}

/** The tree without each node that only says again what an earlier one said. */
export function withoutRepeats(nodes: readonly WhyNode[], said = new Set<string>()): WhyNode[] {
  return nodes.flatMap((node) => {
    const key = `${node.file}:${node.line} ${node.text}`;
    if (said.has(key) && !/^(It|Its|Met|Not met|The rule|By|As|From)\b/.test(node.text)) return [];
    said.add(key);
    return [{ ...node, children: withoutRepeats(node.children, said) }];
  });
}

/** Each node before its children. */
export function reasonsIn(nodes: readonly WhyNode[]): WhyNode[] {
  return nodes.flatMap((node) => [node, ...reasonsIn(node.children)]);
}

/** Calls `reword` in the order of `reasonsIn`. */
export function reworded(nodes: readonly WhyNode[], reword: (text: string) => string): WhyNode[] {
  return nodes.map((node) => ({ ...node, text: reword(node.text), children: reworded(node.children, reword) }));
}
