// What a test is about, in the KB's own words: `a Driver with age 24 has band *Young`.

import { firstOfEach } from '../../../common/collections.ts';
import { clip, withArticle } from '../../../common/text.ts';
import { answerText } from '../../../compare/index.ts';
import {
  descriptionOf,
  formOf,
  isAnonymous,
  List,
  printTerm,
  SLOTS,
  Sym,
  stemOf,
  sym,
  type Term,
  termsIn,
  W,
} from '../../../km/index.ts';
import { EXAMPLE_BUDGET, type Example, type ExampleStep } from '../../../search/archive/example.ts';
import { scenarioFrom } from '../../../search/scenario.ts';
import { runScript } from '../../../workspace/script.ts';
import type { Workspace } from '../../../workspace/workspace.ts';
import { Decision } from './decision.ts';

const LONGEST_VALUE = 40;
const LONGEST_QUERY = 100;
const MOST_LISTED = 3;

/** Such as `age 24`, `3 shifts` or `has band *Young`. */
export interface Phrase {
  /** The same for two phrases about one thing. */
  readonly label: string;
  readonly text: string;
  /** If it can be the cell of a table: the value, and the phrase with `$` in its place. */
  readonly cell?: { readonly value: string; readonly pattern: string };
}

export interface Title {
  /** Such as `a Driver`, or `after Borrow, a Renew`. */
  readonly subject: string;
  /** What the rule read, the most decisive first, and then what the test states. */
  readonly facts: readonly Phrase[];
  /** How many of those the rule read. */
  readonly decisive: number;
  readonly outcome: Phrase;
  /** Those of its other steps. */
  readonly further: readonly string[];
}

/** The step that a test is named for: doing its action, or else its first question. */
function headlineOf(example: Example): number {
  const doing = example.findIndex(({ form, isAsked }) => isAsked && formOf(form).kind === 'action');
  return doing >= 0 ? doing : example.findIndex(({ isAsked }) => isAsked);
}

export function titleOf(example: Example, workspace: Workspace): Title {
  return new Titler(example, workspace).title();
}

class Titler {
  private readonly setting: readonly Term[];
  private readonly stated: readonly { frame: Term; slot: Sym; values: readonly Term[] }[];
  private readonly classes = new Map<Term, Sym>();

  constructor(
    private readonly example: Example,
    private readonly workspace: Workspace,
  ) {
    this.setting = example.slice(0, headlineOf(example)).flatMap(({ form, isAsked }) => (isAsked ? [] : [form]));
    const facts = this.setting.flatMap((form) => scenarioFrom([form]).facts);
    for (const { frame, slot, value } of facts.toReversed())
      if (slot === W.instanceOf && value instanceof Sym) this.classes.set(frame, value);
    const given = facts.filter(({ slot }) => slot !== W.instanceOf);
    this.stated = firstOfEach(given, ({ frame, slot }) => `${frame.name} ${slot.name}`).map(({ frame, slot }) => ({
      frame,
      slot,
      values: given.flatMap((other) => (other.frame === frame && other.slot === slot ? [other.value] : [])),
    }));
  }

  title(): Title {
    const { example, workspace } = this;
    const headline = example[headlineOf(example)];
    const others = example.filter((step) => step.isAsked && step !== headline);
    const { root, slots } = pathOf(headline.form);
    const limits = this.limitsTitle(root);
    if (limits) return limits;

    const decision = new Decision(new Set(workspace.sources));
    workspace.run(this.setting, { budget: EXAMPLE_BUDGET });
    runScript(workspace.engine, [headline.form], { budget: EXAMPLE_BUDGET, observers: [decision] });
    const read = decision
      .facts()
      .map(({ slot, values, isCount }) => (isCount ? countOf(slot, values[0]) : this.phraseOf(slot, values)));
    const decisive = firstOfEach(read, ({ label }) => label).filter(({ label }) => label !== slots.at(-1)?.name);
    const own = descriptionOf(root)?.fillers ?? this.stated.filter(({ frame }) => frame === root);
    const stated = [...own, ...this.stated].map(({ slot, values }) => this.phraseOf(slot, values));
    const facts = firstOfEach([...decisive, ...stated], ({ text }) => text);
    const outcome = this.outcomeOf(headline);
    const isAboutRoot = !outcome.label.startsWith('(');
    return {
      subject: `${this.history()}${isAboutRoot ? this.nameOf(root) : 'a case'}`,
      facts,
      decisive: decisive.length > 0 ? decisive.length : own.length,
      outcome,
      further: others.map((step) => this.outcomeOf(step).text),
    };
  }

  /** For steps that each give a new instance one value, and ask it back, some of them in vain. */
  private limitsTitle(root: Term): Title | undefined {
    const tried = this.example.map(({ form, answer }) => {
      const [filler, other] = descriptionOf(pathOf(form).root)?.fillers ?? [];
      const isAskedBack = filler?.slot === formOf(form).slot && other === undefined && filler?.values.length === 1;
      return isAskedBack
        ? { slot: filler.slot, value: printTerm(filler.values[0]), isTaken: !answer?.error }
        : undefined;
    });
    const known = tried.filter((each) => each !== undefined);
    if (known.length < Math.max(tried.length, 2) || known.every(({ isTaken }) => isTaken)) return undefined;
    const parts = [...new Set(known.map(({ slot }) => slot))].map((slot) => {
      const valuesThat = (isTaken: boolean): string =>
        known.flatMap((each) => (each.slot === slot && each.isTaken === isTaken ? each.value : [])).join(' or ');
      return `${slot.name} ${[valuesThat(true), valuesThat(false)].filter(Boolean).join(' but not ')}`;
    });
    const outcome = { label: 'limits', text: `may have ${parts.join(', and ')}` };
    return { subject: this.nameOf(root), facts: [], decisive: 0, outcome, further: [] };
  }

  private history(): string {
    const done = this.setting.flatMap((form) => (formOf(form).kind === 'action' ? [pathOf(form).root] : []));
    const names = done.map((action) => this.classOf(action)?.name ?? printTerm(action));
    return names.length > 0 ? `after ${listed(names)}, ` : '';
  }

  private classOf(term: Term): Sym | undefined {
    return this.classes.get(term) ?? descriptionOf(term)?.className;
  }

  private nameOf(term: Term): string {
    const className =
      this.classOf(term) ?? (isAnonymous(term) ? this.workspace.engine.kb.classesOf(term).at(0) : undefined);
    return className ? withArticle(className.name) : clip(printTerm(term), LONGEST_VALUE);
  }

  private isIndividual(term: Term): boolean {
    return this.classOf(term) !== undefined || isAnonymous(term);
  }

  private phraseOf(slot: Sym, values: readonly Term[], name = slot.name): Phrase {
    const label = slot.name;
    const [value] = values;
    if (values.length > MOST_LISTED || (values.length > 1 && values.every((each) => this.isIndividual(each)))) {
      return { ...countOf(slot, values.length), text: `${values.length} ${name === label ? name : `as ${name}`}` };
    }
    if (values.length === 1 && this.isIndividual(value)) return { label, text: `${this.nameOf(value)} as ${name}` };
    const shown = values.map((each) => this.nameOf(each));
    const isAtom = values.length <= 1 && !(value instanceof List);
    const cell = isAtom ? { value: values.length === 0 ? 'NIL' : printTerm(value), pattern: `${name} $` } : undefined;
    return { label, text: values.length === 0 ? `no ${name}` : `${name} ${listed(shown)}`, cell };
  }

  private outcomeOf({ form, answer = { values: [] } }: ExampleStep): Phrase {
    const { kind, word, left, right } = formOf(form);
    const { slots } = pathOf(form);
    const holds = answer.values.length > 0;
    const slot = slots.at(-1);
    const whose = slots
      .slice(0, -1)
      .reduce((inner, { name }) => ` of its ${name}${inner.replace(' its ', ' the ')}`, '');
    if (answer.error) {
      const asked = slot ? `its ${slot.name}${whose.replace(' its ', ' the ')}` : clip(printTerm(form), LONGEST_QUERY);
      return { label: 'error', text: `gives ${withArticle(answer.error.code)} error for ${asked}` };
    }
    if (kind === 'action') {
      const value = holds ? 'possible' : 'impossible';
      return { label: 'outcome', text: `is ${value}`, cell: { value, pattern: 'is $' } };
    }
    if (word === '&?' && left !== undefined && right !== undefined) {
      return { label: 'both', text: `${holds ? 'can' : 'cannot'} be ${this.nameOf(right)}` };
    }
    const values = termsIn(answer.values.join(' '));
    if (slot === undefined) {
      const asked = clip(printTerm(form), LONGEST_QUERY);
      return { label: `(${asked}`, text: `gives ${clip(answerText(answer.values), LONGEST_VALUE)} for ${asked}` };
    }
    if (SLOTS.listsClasses.has(slot) && slots.length === 1) {
      return { label: slot.name, text: `is ${listed(values.map((each) => withArticle(printTerm(each))))}` };
    }
    for (const value of values) if (isAnonymous(value)) this.classes.set(value, classOfLabel(value));
    const { label, text, cell } = this.phraseOf(slot, values, `${slot.name}${whose}`);
    return { label, text: `has ${text}`, cell: cell && { ...cell, pattern: `has ${cell.pattern}` } };
  }
}

function countOf({ name }: Sym, count: Term): Phrase {
  const value = printTerm(count);
  return { label: name, text: `${value} ${name}`, cell: { value, pattern: `$ ${name}` } };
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

function classOfLabel(label: Sym): Sym {
  return sym(stemOf(label));
}

/** `a, b and c` */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}
