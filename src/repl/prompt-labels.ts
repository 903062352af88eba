import { canonicalAnswer, ifComparable, type Labels, replaceNamesInText } from '../compare/index.ts';
import type { Sym, Term } from '../km/index.ts';

/** Under `--at`: puts the test's labels in what the prompt shows. An instance that has none gets one, which can then be typed. */
export class PromptLabels {
  constructor(readonly labels: Labels) {}

  /** Numbers the new instances of an answer as a diff would. To be called before it is shown. */
  meet(values: readonly Term[]): void {
    const { labels } = this;
    labels.bind(ifComparable(() => canonicalAnswer(values, labels).bindings) ?? []);
  }

  shown(text: string): string {
    return replaceNamesInText(text, (name) => this.labelOf(name).name);
  }

  private labelOf(name: Sym): Sym {
    const { labels } = this;
    if (!labels.kb.isGenerated(name)) return name;
    this.meet([name]);
    return labels.labelOf(name) ?? name;
  }
}
