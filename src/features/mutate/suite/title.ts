import { firstOfEach, groupBy } from '../../../common/collections.ts';
import { clip, counted, series, withArticle } from '../../../common/text.ts';
import { answerText } from '../../../compare/index.ts';
import type { SlotTypes } from '../../../index/index.ts';
import {
  descriptionOf,
  formOf,
  isAnonymous,
  type Kind,
  kindOf,
  List,
  printTerm,
  SLOTS,
  Sym,
  stemOf,
  type Term,
  termsIn,
  W,
} from '../../../km/index.ts';
import { EXAMPLE_BUDGET, type Example, type ExampleStep } from '../../../search/archive/example.ts';
import { type Fact, scenarioFrom } from '../../../search/scenario.ts';
import { runScript } from '../../../workspace/script.ts';
import type { Workspace } from '../../../workspace/workspace.ts';
import { Decision, TESTS } from './decision.ts';
import { cellOf, countPhrase, type Phrase, type Title } from './phrases.ts';

const LONGEST_VALUE = 50;
const LONGEST_QUERY = 100;
const MOST_LISTED = 3;
const EFFECTS_NAMED = 2;

export function titleOf(example: Example, workspace: Workspace, types: SlotTypes): Title {
  return new Titler(example, workspace, types).title();
}

class Titler {
  /** The step that the test is named for: doing its action, or else its first question. */
  private readonly headline: ExampleStep;
  /** The forms before that, less any question. */
  private readonly setting: readonly Term[];
  private readonly stated: readonly Fact[];

  constructor(
    private readonly example: Example,
    private readonly workspace: Workspace,
    private readonly types: SlotTypes,
  ) {
    const asked = example.filter(({ isAsked }) => isAsked);
    this.headline = asked.find(({ form }) => kindOf(form) === 'action') ?? asked[0];
    this.setting = example
      .slice(0, example.indexOf(this.headline))
      .flatMap(({ form, isAsked }) => (isAsked ? [] : [form]));
    this.stated = this.setting.flatMap((form) => scenarioFrom([form]).facts);
  }

  title(): Title {
    const { example, headline } = this;
    const { root, slots } = pathOf(headline.form);
    const limits = this.limits();
    if (limits) return { subject: this.nameOf(root), facts: [], decisive: 0, outcome: limits, further: [] };

    const read = this.decisiveFacts().filter(({ label }) => label !== slots.at(-1)?.name);
    // That an input is absent says little of a case that states none.
    const decisive = this.stated.length > 0 ? read : read.filter(({ cell }) => cell?.value !== 'NIL');
    const given = [
      ...groupBy(
        this.stated.filter(({ slot }) => slot !== W.instanceOf),
        ({ frame, slot }) => `${frame.name} ${slot.name}`,
      ).values(),
    ];
    const phraseOf = (facts: readonly Fact[], owner = ''): Phrase =>
      this.phraseOf(
        facts[0].slot,
        facts.map(({ value }) => value),
        `${facts[0].slot.name}${owner}`,
      );
    const own = [
      ...(descriptionOf(root)?.fillers ?? []).map(({ slot, values }) => this.phraseOf(slot, values)),
      ...given.filter(([{ frame }]) => frame === root).map((facts) => phraseOf(facts)),
    ];
    const others = given
      .filter(([{ frame }]) => frame !== root)
      .map((facts) => phraseOf(facts, ` of ${facts[0].frame.name}`));
    const done = this.setting
      .filter((form) => kindOf(form) === 'action')
      .map((form) => this.classOf(pathOf(form).root) ?? 'an action');
    const outcome = this.outcomeOf(headline);
    const isNamed = root instanceof Sym || this.classOf(root) !== undefined;
    const subject = isNamed ? this.nameOf(root) : 'a case';
    return {
      subject: done.length > 0 ? `after ${series(done)}, ${subject}` : subject,
      facts: firstOfEach([...decisive, ...own, ...others], ({ text }) => text),
      // What was stated before an action may no longer hold.
      decisive: decisive.length > 0 || done.length > 0 ? decisive.length : own.length,
      outcome,
      further: example.filter((step) => step.isAsked && step !== headline).map((step) => this.outcomeOf(step).text),
    };
  }

  private decisiveFacts(): Phrase[] {
    const { workspace } = this;
    const decision = new Decision(new Set(workspace.sources));
    workspace.run(this.setting, { budget: EXAMPLE_BUDGET });
    runScript(workspace.engine, [this.headline.form], { budget: EXAMPLE_BUDGET, observers: [decision] });
    return [...groupBy(decision.facts(), ({ name }) => name).values()].map((reads) => {
      const [{ slot, name, values, isCount }] = reads;
      const phrase = isCount ? countPhrase(slot.name, printTerm(values[0]), name) : this.phraseOf(slot, values, name);
      return { ...phrase, turns: reads.map(({ test }) => test?.holds).join() };
    });
  }

  /** For steps that each give a new instance one value, and ask it back, some of them in vain. */
  private limits(): Phrase | undefined {
    const tried = this.example.flatMap(({ form, answer }) => {
      const { slot, frames = form } = formOf(form);
      const [filler, other] = descriptionOf(frames)?.fillers ?? [];
      const isAskedBack =
        filler !== undefined && filler.slot === slot && other === undefined && filler.values.length === 1;
      return isAskedBack ? { slot: filler.slot, value: printTerm(filler.values[0]), isTaken: !answer?.error } : [];
    });
    if (tried.length < Math.max(this.example.length, 2) || new Set(tried.map(({ isTaken }) => isTaken)).size < 2)
      return undefined;
    const parts = [...groupBy(tried, ({ slot }) => slot)].map(([slot, own]) => {
      const valuesThat = (isTaken: boolean): string =>
        own.flatMap((each) => (each.isTaken === isTaken ? each.value : [])).join(' or ');
      return `${slot.name} ${[valuesThat(true), valuesThat(false)].filter(Boolean).join(' but not ')}`;
    });
    return { label: 'limits', text: `may have ${parts.join(', and ')}` };
  }

  /** That of an individual which the test makes up, or KM does. */
  private classOf(term: Term): string | undefined {
    const classes = this.stated.filter(({ frame, slot }) => frame === term && slot === W.instanceOf);
    if (classes.length > 0) return classes.map(({ value }) => printTerm(value)).join('-and-');
    return isAnonymous(term) ? stemOf(term) : descriptionOf(term)?.className.name;
  }

  private nameOf(term: Term): string {
    const className = this.classOf(term);
    return className === undefined ? clip(printTerm(term), LONGEST_VALUE) : withArticle(className);
  }

  /** Its rules answer only yes or no. */
  private isTruth(slot: Sym): boolean {
    const truthful: readonly Kind[] = [...TESTS, 'connective'];
    const givesTruth = (term: Term): boolean => {
      const { kind, consequent, operands = [] } = formOf(term);
      if (kind === 'connective') return operands.some(givesTruth);
      return term === W.t || truthful.includes(kind) || (consequent !== undefined && givesTruth(consequent));
    };
    return this.types.usage.rulesFor(slot).some(({ expression }) => givesTruth(expression));
  }

  private phraseOf(slot: Sym, values: readonly Term[], name = slot.name): Phrase {
    const label = slot.name;
    const hasIndividual = values.some((each) => this.classOf(each) !== undefined);
    const names = values.map((each) => this.nameOf(each));
    if (hasIndividual) {
      const count = countPhrase(label, String(values.length), name);
      const areFew = values.length <= MOST_LISTED && new Set(names).size === values.length;
      return areFew ? { ...count, text: `${series(names)} as ${name}` } : count;
    }
    if (values.some((each) => each instanceof List && printTerm(each).length > LONGEST_VALUE)) {
      return { label, text: `${counted(values.length, 'value')} of ${name}` };
    }
    const cell = { value: cellOf(values.map((each) => printTerm(each))), before: `${name} `, after: '' };
    if (values.length === 0) return { label, text: this.isTruth(slot) ? `${name} NIL` : `no ${name}`, cell };
    const text = values.length > MOST_LISTED ? `${values.length} ${name}` : `${name} ${series(names)}`;
    return { label, text, cell };
  }

  private outcomeOf(step: ExampleStep): Phrase {
    const { form, answer = { values: [] } } = step;
    const { kind, word, right } = formOf(form);
    const { root, slots } = pathOf(form);
    const [slot, ...through] = root instanceof Sym || this.classOf(root) !== undefined ? slots.toReversed() : [];
    const whose = through
      .map(({ name }, index) => ` of ${index === through.length - 1 ? 'its' : 'the'} ${name}`)
      .join('');
    const asked = clip(printTerm(form), LONGEST_QUERY);
    const holds = answer.values.length > 0;
    if (answer.error) {
      const what = slot ? `${whose ? 'the' : 'its'} ${slot.name}${whose}` : asked;
      return { label: 'error', text: `gives ${withArticle(answer.error.code)} error for ${what}` };
    }
    if (kind === 'action') return this.outcomeOfDoing(step);
    if (word === '&?' && right !== undefined)
      return { label: 'answer', text: `${holds ? 'can' : 'cannot'} be ${this.nameOf(right)}` };
    if (slot === undefined)
      return { label: 'answer', text: `gives ${clip(answerText(answer.values), LONGEST_VALUE)} for ${asked}` };
    const values = termsIn(answer.values.join(' '));
    if (SLOTS.listsClasses.has(slot) && whose === '') {
      const classes = values.map((each) => printTerm(each));
      const gained = classes.filter((name) => name !== this.classOf(root));
      const text = gained.length > 0 ? `is ${series(gained.map(withArticle))}` : `is only ${this.nameOf(root)}`;
      return { label: slot.name, text, cell: { value: cellOf(classes), before: 'is of the classes ', after: '' } };
    }
    const { label, text, cell } = this.phraseOf(slot, values, `${slot.name}${whose}`);
    const isYesOrNo = whose === '' && this.isTruth(slot) && values.every((value) => value === W.t);
    const said = isYesOrNo ? `is ${holds ? '' : 'not '}${slot.name}` : `has ${text}`;
    return { label, text: said, cell: cell && { ...cell, before: `has ${cell.before}` } };
  }

  /** Numbers come first among what it sets, since they are what it works out. */
  private outcomeOfDoing(doing: ExampleStep): Phrase {
    const value = doing.answer?.values.length ? 'possible' : 'impossible';
    const effects = this.example.slice(this.example.indexOf(doing) + 1).flatMap(({ form, answer }) => {
      const [[slot], set] = [pathOf(form).slots, termsIn(answer?.values.join(' ') ?? '')];
      return slot && set.length === 1 && this.types.usage.writersOf(slot).length > 0
        ? { text: `${slot.name} to ${this.nameOf(set[0])}`, isName: set[0] instanceof Sym }
        : [];
    });
    const named = effects.sort((a, b) => Number(a.isName) - Number(b.isName)).slice(0, EFFECTS_NAMED);
    const text = named.length > 0 ? `sets ${series(named.map((each) => each.text))}` : `is ${value}`;
    return { label: 'outcome', text, cell: { value, before: 'is ', after: '' } };
  }
}

/** `(the a of (the b of X))` starts from X, and goes through b and then a. */
function pathOf(term: Term): { root: Term; slots: Sym[] } {
  const { kind, word, slot, frames, action, left } = formOf(term);
  if (kind === 'action' && action !== undefined) return { root: action, slots: [] };
  if (word === '&?' && left !== undefined) return { root: left, slots: [] };
  if (kind !== 'path' || !(slot instanceof Sym)) return { root: term, slots: [] };
  const inner = pathOf(frames);
  return { root: inner.root, slots: [...inner.slots, slot] };
}
