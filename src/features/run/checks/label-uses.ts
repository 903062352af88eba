import { anonymousNames, namesInText } from '../../../compare/index.ts';
import { fillerOf, formOf, Sym, type Term, W } from '../../../km/index.ts';
import { expectedOf, formsOf, type Step } from '../../../spec/index.ts';

/** In a `declaration`, `(_Car1 has (instance-of …))`, a name that is not yet known is meant as a literal. */
export type LabelUse = 'query' | 'declaration' | 'answer';

/** Where the steps of a test use each label. */
export class LabelUses {
  private readonly uses = new Map<Sym, { position: number; use: LabelUse }[]>();

  constructor(steps: readonly Step[], file: string) {
    steps.forEach((step, index) => {
      const forms = formsOf(step.forms, file).forms.map(({ term }) => term);
      this.note(forms.flatMap(declaredBy), index, 'declaration');
      this.note(anonymousNames(forms), index, 'query');
      if (step.expect) this.note(anonymousNames(expectedOf(step.expect, file).values), index, 'answer');
      // These are checked after the step's own `expect`.
      for (const values of [step.includes, step.excludes]) {
        if (values) this.note(anonymousNames(expectedOf(values, file).values), index + 0.5, 'answer');
      }
      this.note(namesInText(step.output ?? ''), index + 0.5, 'answer');
    });
  }

  /** The first use after the `expect` of that step. */
  after(step: number, label: Sym): LabelUse | undefined {
    return this.uses.get(label)?.find(({ position }) => position > step)?.use;
  }

  private note(labels: Iterable<Sym>, position: number, use: LabelUse): void {
    for (const label of labels) {
      const uses = this.uses.get(label) ?? [];
      uses.push({ position, use });
      this.uses.set(label, uses);
    }
  }
}

function declaredBy(term: Term): Sym[] {
  const { word, frame, fillers = [] } = formOf(term);
  const declares = word === 'has' && fillers.some((each) => fillerOf(each)?.slot === W.instanceOf);
  return declares && frame instanceof Sym && frame.isAnonymous ? [frame] : [];
}
