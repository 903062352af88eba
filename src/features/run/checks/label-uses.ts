import { groupBy } from '../../../common/group-by.ts';
import { anonymousNames, namesInText } from '../../../compare/index.ts';
import { fillerOf, formOf, Sym, type Term, W } from '../../../km/index.ts';
import { expectedOf, formsOf, type Step, type Values } from '../../../spec/index.ts';

export interface LabelUse {
  readonly label: Sym;
  /** The index of the step, and a half more for what is checked after the step's own `expect`. */
  readonly position: number;
  /** In a `declaration`, `(_Car1 has (instance-of …))`, a name that is not yet known is meant as a literal. */
  readonly use: 'query' | 'declaration' | 'answer';
}

/** Where the steps of a test use each label, in order. */
export function labelUses(steps: readonly Step[], file: string): Map<Sym, LabelUse[]> {
  const labelsIn = (values: Values | undefined): Sym[] =>
    values ? [...anonymousNames(expectedOf(values, file).values)] : [];
  const at = (position: number, use: LabelUse['use'], labels: Sym[]): LabelUse[] =>
    labels.map((label) => ({ label, position, use }));
  const uses = steps.flatMap(({ forms, expect, includes, excludes, output = '' }, index) => {
    const terms = formsOf(forms, file).forms.map(({ term }) => term);
    return [
      ...at(index, 'declaration', terms.flatMap(declaredBy)),
      ...at(index, 'query', [...anonymousNames(terms)]),
      ...at(index, 'answer', labelsIn(expect)),
      ...at(index + 0.5, 'answer', [...labelsIn(includes), ...labelsIn(excludes), ...namesInText(output)]),
    ];
  });
  return groupBy(uses, ({ label }) => label);
}

function declaredBy(term: Term): Sym[] {
  const { word, frame, fillers = [] } = formOf(term);
  const declares = word === 'has' && fillers.some((each) => fillerOf(each)?.slot === W.instanceOf);
  return declares && frame instanceof Sym && frame.isAnonymous ? [frame] : [];
}
