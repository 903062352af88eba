import { gathered } from '../../common/collections.ts';
import { type Declarations, type FileIndex, isKnown, type KbTypes, mergeDeclarations } from '../../index/index.ts';
import { isYamlFile } from '../../kb/paths/file-names.ts';
import { allowanceFor, isNamedInstance, kindOf, type Problem, type ReadForm, textIn, W } from '../../km/index.ts';
import { lessAllowed } from './allowed.ts';
import { type FormFindings, findingsIn } from './form-findings.ts';
import { declaredInEither } from './kb-around.ts';
import { KnownNames, misspeltNames } from './misspelt-names.ts';
import { atOtherPlaces, inOrderOfText } from './places.ts';
import { UndeclaredConstants } from './types/undeclared-constants.ts';
import { namesUsedAs, type Suspect } from './undeclared-names.ts';

interface CheckedForm extends FormFindings {
  readonly form: ReadForm;
}

const PLACEHOLDER = /\$\p{L}/u;

/**
 * Lints KM text that runs on top of one version of a KB. A test may well try what the KB does not expect, so this
 * leaves out a name or a value that is merely unknown, and reports one that has a likely correction.
 */
export class OnTop {
  private readonly known: KnownNames;
  private readonly constants: UndeclaredConstants;

  /** `forms` are those of the KB. */
  constructor(
    private readonly kb: KbTypes,
    private readonly forms: readonly FormFindings[],
  ) {
    this.known = new KnownNames(
      kb.declared,
      forms.map(({ names }) => names),
    );
    this.constants = new UndeclaredConstants(kb);
  }

  lint(texts: readonly FileIndex[]): Problem[] {
    const { kb } = this;
    const own = mergeDeclarations(texts.map(({ declarations }) => declarations));
    // A missing step is not reported, and so need not be looked for.
    const around = { ...kb, declared: declaredInEither(kb.declared, own), allSteps: () => [] };
    const checked = gathered(texts, ({ forms }) => forms).map((form) => ({ form, ...findingsIn(form, around) }));
    const exact = checked.filter(({ form }) => this.isExact(form));
    const unexcused = checked.filter(({ form }) => !allowsMisspelling(form));
    const plain = [
      ...gathered(texts, ({ problems }) => problems),
      ...gathered(exact, ({ problems }) => problems),
      ...misspeltNames(suspectsIn(unexcused), own, this.known),
    ];
    // The types are the KB's, and a range that the texts declare may be wider.
    const misfits = own.links.some(([, slot]) => slot === W.range) ? [] : gathered(exact, (each) => each.misfits);
    const ofValues = [...this.unknownValues(unexcused, own), ...misfits.filter(({ code }) => code === 'out-of-range')];
    const mendable = ofValues.filter(({ replacement }) => replacement !== undefined);
    const sources = texts.map(({ source }) => source);
    return inOrderOfText(lessAllowed(sources, [...plain, ...atOtherPlaces(mendable, plain)]), sources);
  }

  /**
   * A table puts any text in the place of `$name`, so the shape of such a form is not known. A spec with no KB tests KM
   * itself, and may mean the forms that it writes badly.
   */
  private isExact({ span }: ReadForm): boolean {
    return !PLACEHOLDER.test(textIn(span)) && (this.forms.length > 0 || !isYamlFile(span.source.file));
  }

  /** Only where the slot has a type. Any other slot may be given an individual that is new. */
  private unknownValues(forms: readonly FormFindings[], own: Declarations): Problem[] {
    const unknown = gathered(forms, ({ constants }) => constants).filter(({ constant: name, wanted = [] }) => {
      if (!isKnown(wanted) || typeof name === 'string' || PLACEHOLDER.test(name.name)) return false;
      return !own.frames.has(name) && !own.instances.has(name) && !own.isClass(name) && !this.known.has('frame', name);
    });
    return this.constants.among(unknown);
  }
}

/** A run fails a misspelt name with `cannot-fail`, so a comment that allows that code says that the name is meant. */
function allowsMisspelling({ span: { source, offset } }: ReadForm): boolean {
  return allowanceFor(source, source.locate(offset).line, 'cannot-fail') !== undefined;
}

/** A named instance is among them unless some form that asserts has it, which is enough to bring it in. */
function suspectsIn(forms: readonly CheckedForm[]): Suspect[] {
  const asserted = forms.flatMap(({ form, constants }) =>
    constants.filter(({ use }) => use === 'given' || kindOf(form.term) === 'fact').map(({ constant }) => constant),
  );
  const broughtIn = new Set([
    ...asserted,
    ...namesUsedAs(
      'class',
      forms.map(({ names }) => names),
    ),
  ]);
  const instances = gathered(forms, ({ constants }) => constants).flatMap(({ constant: name, item }): Suspect[] =>
    isNamedInstance(name) ? [{ role: 'frame', name, item }] : [],
  );
  return [...gathered(forms, ({ names }) => names.suspects), ...instances].filter(
    ({ role, name }) => !PLACEHOLDER.test(name.name) && !(role === 'frame' && broughtIn.has(name)),
  );
}
