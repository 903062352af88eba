import { canonicalValues, ifComparable, type Labels, namesInText, replaceNamesInText } from '../compare/index.ts';
import { isAnonymous, type Sym, type Term } from '../km/index.ts';

/** Under `--at`: puts the test's labels in what the prompt shows. An instance that has none gets one, which can then be typed. */
export class PromptLabels {
  constructor(readonly labels: Labels) {}

  /** Numbers the new instances of an answer as a diff would. To be called before it is shown. */
  meet(values: readonly Term[]): void {
    const { labels } = this;
    for (const { position, text } of ifComparable(() => canonicalValues(values, labels)) ?? []) {
      const value = values[position];
      const label = namesInText(text).at(0);
      if (label && isAnonymous(value) && !labels.labelOf(value)) labels.bind([[label, value]]);
    }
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
