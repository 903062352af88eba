import { gathered } from '../../common/collections.ts';
import type { FileIndex, KbIndex, KbTypes } from '../../index/index.ts';
import type { Problem, ReadForm } from '../../km/index.ts';
import { lessAllowed } from './allowed.ts';
import { AnswerLog } from './answer-log.ts';
import { type FormFindings, findingsIn } from './form-findings.ts';
import { loggedBy } from './kb-around.ts';
import { readLisp } from './lisp/needed-files.ts';
import { UndefinedLisp } from './lisp/undefined-lisp.ts';
import { OnTop } from './on-top.ts';
import { atOtherPlaces, inOrderOfText } from './places.ts';
import { cyclesIn } from './taxonomy-links.ts';
import { typeProblems } from './types/type-checks.ts';
import { undeclaredNames } from './undeclared-names.ts';

/** Checks the forms of one part of a KB, and is called again for each later version of it. */
type PartChecker = (kb: KbTypes, forms: readonly ReadForm[]) => FormFindings[];

interface CheckedKb {
  readonly index: KbIndex;
  readonly forms: readonly FormFindings[];
  readonly parts: readonly { readonly kb: KbTypes; readonly forms: readonly FormFindings[] }[];
  onTop?: OnTop;
}

/**
 * Lints one KB, and again after each edit. A form is checked again only if its file has changed, or if the rest of the
 * KB now answers one of its questions otherwise. The checks of all the forms together are cheap, and always run.
 */
export class Linter {
  private checkers: PartChecker[] = [];
  private last?: CheckedKb;
  private readonly undefinedLisp = new UndefinedLisp();

  /** In order of file and line. `findLisp` gives files that may define what the KB lacks. */
  lint(kb: KbIndex, findLisp = (): string[] => []): Problem[] {
    const { parts, forms } = this.check(kb);
    const plain = [
      ...gathered(forms, ({ problems }) => problems),
      ...undeclaredNames(
        forms.map(({ names }) => names),
        kb.declarations,
      ),
      ...parts.flatMap((part) => cyclesIn(gathered(part.forms, ({ links }) => links))),
    ];
    const ofTypes = parts.flatMap((part) => typeProblems(part.forms, part.kb));
    const ofLisp = this.undefinedLisp.problems(kb, () => readLisp(kb.from, kb, findLisp()));
    const sources = kb.files.map(({ source }) => source);
    const all = [...kb.problems, ...plain, ...atOtherPlaces(ofTypes, plain), ...ofLisp];
    return inOrderOfText(lessAllowed(sources, all), sources);
  }

  /**
   * The findings in KM texts that run on top of the KB, as those of a spec do. What they declare holds for them all, and
   * for them alone. `$name` stands for any text.
   */
  lintOnTop(kb: KbIndex, texts: readonly FileIndex[]): Problem[] {
    const checked = this.check(kb);
    checked.onTop ??= new OnTop(checked.parts[checked.parts.length - 1].kb, checked.forms);
    return checked.onTop.lint(texts);
  }

  private check(index: KbIndex): CheckedKb {
    if (this.last?.index === index) return this.last;
    this.checkers = index.parts.map((_, at) => this.checkers.at(at) ?? partChecker());
    const parts = index.parts.map(({ lastingTypes: kb, forms }, at) => ({ kb, forms: this.checkers[at](kb, forms) }));
    return (this.last = { index, parts, forms: gathered(parts, ({ forms }) => forms) });
  }
}

function partChecker(): PartChecker {
  const log = new AnswerLog<KbTypes, ReadForm, FormFindings>();
  const around = loggedBy(log);
  return (kb, forms) => log.resultsIn(kb, forms, (form) => findingsIn(form, around));
}
