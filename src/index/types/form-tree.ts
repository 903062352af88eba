import { getOrMake } from '../../common/collections.ts';
import type { Item, Node } from '../../km/index.ts';
import { branchesOf } from './possible-values.ts';

/** The nodes of one walk. A node knows its parent, and this leads back down. */
export class FormTree {
  /** In the order of the text. */
  readonly nodes: Node[] = [];
  private readonly children = new Map<Node, Node[]>();

  add(node: Node): void {
    this.nodes.push(node);
    if (node.parent) getOrMake(this.children, node.parent, () => []).push(node);
  }

  childrenOf(node: Node): readonly Node[] {
    return this.children.get(node) ?? [];
  }

  /** The nodes of some of the parts of the node's form, or of its filler's values. */
  nodesOf(node: Node, items: readonly (Item | undefined)[]): Node[] {
    const wanted = new Set(items);
    return this.childrenOf(node).filter(({ item }) => wanted.has(item));
  }

  nodeOf(node: Node, item: Item | undefined): Node | undefined {
    return this.childrenOf(node).find((child) => child.item === item);
  }

  /** Where the node's values come from, through any `if`, `or` and `:set`. That may be the node itself. */
  leavesOf(node: Node): Node[] {
    const branches = branchesOf(node.form);
    return branches ? this.nodesOf(node, branches).flatMap((branch) => this.leavesOf(branch)) : [node];
  }
}

/** The node and those around it, innermost first. */
export function outwardsFrom(node: Node | undefined): Node[] {
  const nodes: Node[] = [];
  for (let each = node; each; each = each.parent) nodes.push(each);
  return nodes;
}
