import type { Exits, Node } from './graph.ts';

/** The transitive closure of some work in the graph, as long as no change is in it. It keeps its marks on the nodes. */
export class Closure {
  private readonly reached: Node[] = [];
  /** The key of each passage that has been left waiting, in order. */
  private readonly keys: Node[] = [];
  private hasMetChange = false;

  constructor(private readonly exitsOf: (node: Node) => Exits) {}

  /** Keeps the work, and gives true, unless with all that has been kept it can meet a change. */
  keep(work: Exits): boolean {
    const { reached } = this;
    const goBack = this.mark();
    let next = reached.length;
    this.hasMetChange = false;
    this.follow(work);
    for (; next < reached.length && !this.hasMetChange; next++) {
      const node = reached[next];
      node.exits ??= this.exitsOf(node);
      this.follow(node.exits);
      for (let i = 0; i < node.waiting.length; i++) this.follow(node.waiting[i].exits);
    }
    if (this.hasMetChange) goBack();
    return !this.hasMetChange;
  }

  /** Gives a function that forgets all that is kept from now on, and says whether that was anything. */
  mark(): () => boolean {
    const { reached, keys } = this;
    const nodeCount = reached.length;
    const keyCount = keys.length;
    return () => {
      const hasKept = reached.length > nodeCount || keys.length > keyCount;
      for (let i = nodeCount; i < reached.length; i++) reached[i].isReached = false;
      for (let i = keyCount; i < keys.length; i++) keys[i].waiting.pop();
      reached.length = nodeCount;
      keys.length = keyCount;
      return hasKept;
    };
  }

  private follow({ links, passages, meetsChange }: Exits): void {
    if (meetsChange) this.hasMetChange = true;
    for (let i = 0; i < links.length; i++) {
      const node = links[i];
      if (node.isReached) continue;
      node.isReached = true;
      this.reached.push(node);
    }
    for (let i = 0; i < passages.length && !this.hasMetChange; i++) {
      const passage = passages[i];
      if (passage.key.isReached) {
        this.follow(passage.exits);
      } else {
        passage.key.waiting.push(passage);
        this.keys.push(passage.key);
      }
    }
  }
}
