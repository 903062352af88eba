import { getOrMake } from '../../../common/collections.ts';
import { squeeze } from '../../../common/text.ts';
import { TEST_CASE } from '../../../index/index.ts';
import { formOf, type KbView, printTerm, Source, sym } from '../../../km/index.ts';
import {
  expectedOf,
  formsOf,
  type KmText,
  parseKmSuite,
  type Step,
  type StepTest,
  type Values,
} from '../../../spec/index.ts';
import { type Fixture, setsErrorsOff, type Work } from '../../run/index.ts';

/**
 * Gives each check that a test makes a number. Two have the same if they ask the same after the same forms, whatever the
 * name, the place and the layout of their tests, and however those are divided into steps and rows.
 */
export class CheckNumbers {
  private readonly numbers = new Map<string, number>();

  /** `kb` holds the forms of a test case. */
  of(work: Work, { file, setup }: Fixture, kb: () => KbView): number[] {
    const start = this.after(0, setup ? printedForms(setup, file) : []);
    switch (work.kind) {
      case 'load':
        return [];
      case 'steps':
        return this.ofSteps(work.test, start, file);
      case 'test-case': {
        const forms = kb().storedValues(sym(work.test.name), TEST_CASE).slice(0, 1);
        return [this.after(start, ['test-case', ...forms.map((term) => printTerm(term))])];
      }
      case 'km-suite':
        return this.ofKmSuite(new Source(file, work.text));
    }
  }

  private ofSteps({ steps, claim }: StepTest, start: number, file: string): number[] {
    const printed = (texts: readonly KmText[]): string[] => texts.flatMap((text) => printedForms(text, file));
    const individuals = claim?.forAll.flatMap(({ name, className }) => [name, className]) ?? [];
    const premises = claim && JSON.stringify([individuals, claim.assume, claim.after].map(printed));
    let state = this.after(start, premises ? [premises] : []);
    return steps.flatMap((step) => {
      state = this.after(state, printed([step.forms]));
      return demandsOf(step, file).map((demand) => this.after(state, [`? ${demand}`]));
    });
  }

  /** Each form is a check, under the switches that decide what fails it. One that is put in between leaves the others standing. */
  private ofKmSuite(source: Source): number[] {
    const switches = { isQuiet: false, ignoresErrors: false };
    const terms = parseKmSuite(source).flatMap(({ forms }) =>
      forms.flatMap((form) => ('term' in form ? [form.term] : [])),
    );
    return terms.flatMap((term) => {
      const { word, operand } = formOf(term);
      if (word === 'print' && typeof operand === 'string') return [];
      if (word === 'fail-quietly' || word === 'fail-noisily') switches.isQuiet = word === 'fail-quietly';
      switches.ignoresErrors = setsErrorsOff(term) ?? switches.ignoresErrors;
      return this.after(0, [JSON.stringify(switches), printTerm(term)]);
    });
  }

  private after(start: number, texts: readonly string[]): number {
    const { numbers } = this;
    return texts.reduce((state, text) => getOrMake(numbers, `${state} ${text}`, () => numbers.size + 1), start);
  }
}

function printedForms(text: KmText, file: string): string[] {
  const { forms, problems } = formsOf(text, file);
  return problems.length > 0 ? [squeeze(text.text)] : forms.map(({ term }) => printTerm(term));
}

/** A step that demands more than another has all the demands of that one. */
function demandsOf(
  { expect, includes, excludes, count, ordered, output, error, tolerance }: Step,
  file: string,
): string[] {
  const ofValues = (key: string, values: Values | undefined): string[] => {
    if (values === undefined) return [];
    const expected = expectedOf(values, file);
    const comments = [...expected.comments].map(([label, texts]) => `${label.name} ${texts.join()}`);
    const texts = expected.values.map((value) => printTerm(value));
    const orders = ordered ? [texts.toSorted(), ['in order', ...texts]] : [texts.toSorted()];
    return orders.map((each) => JSON.stringify([key, each, comments.sort(), tolerance]));
  };
  return [
    ...(error === undefined ? ['no error'] : ['an error', `error ${error}`].slice(0, error === true ? 1 : 2)),
    ...ofValues('expect', expect),
    ...ofValues('includes', includes),
    ...ofValues('excludes', excludes),
    ...(count === undefined ? [] : [`count ${count}`]),
    ...(output === undefined ? [] : [`output ${squeeze(output)}`]),
  ];
}
