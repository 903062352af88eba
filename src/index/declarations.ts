import {
  BUILT_IN_CLASSES,
  givesValues,
  type KbContext,
  List,
  NIL,
  nameOf,
  SLOTS,
  Sym,
  sym,
  type Term,
  type WrittenSlot,
  walkForm,
} from '../km/index.ts';
import type { KbText } from './read-kb.ts';

/** Slots that only a slot has. */
const SLOT_PROPERTIES = /^(domain|range|inverse|cardinality|fluent-status|subslots|superslots)$/;

const NAMES_SLOTS = /^(inverse[23]?|subslots|superslots)$/;
const OPERATORS = sym('*USER-DEFINED-INFIX-OPERATORS*');
const LINEAR_PATHS = sym('*LINEAR-PATHS*');
const FRAME_IN_TEXT = /^[ \t]*\((?:every\s+)?([^\s()";]+)\s+has/gm;

/** What a KB's text says that each name is. The order of its forms does not matter. */
export class Declarations implements KbContext {
  /** Names that have a form of their own, or that one declares in passing. */
  readonly frames = new Set<string>();
  readonly classes = new Set(BUILT_IN_CLASSES.members.map(({ name }) => name));
  readonly slots = new Set(SLOTS.builtIn.members.map(({ name }) => name));
  /** The classes that an `every` speaks of. */
  readonly described = new Set<string>();
  readonly instances = new Set<string>();
  /** The names whose declaration is itself a mistake, so that it is not known what they are. */
  readonly unclear = new Set<string>();
  readonly usedSlots = new Set<string>();
  linearPaths = false;
  private readonly operators = new Set<Sym>();

  constructor({ forms, lispForms, damaged }: KbText) {
    const classesOf = new Map<string, string[]>();
    const subclasses = new Map<string, string[]>();
    const append = (table: Map<string, string[]>, key: string, value: string): void => {
      if (table.get(key)?.push(value) === undefined) table.set(key, [value]);
    };
    const writtenSlot = (written: WrittenSlot): void => {
      this.usedSlots.add(written.slot.name);
      const frame = subjectOf(written);
      if (frame === undefined) return;
      this.declare(frame, written);
      for (const { name } of written.values) {
        if (written.slot.name === 'instance-of') append(classesOf, name, frame);
        if (written.slot.name === 'instances') append(classesOf, frame, name);
        if (written.slot.name === 'superclasses') append(subclasses, name, frame);
        if (written.slot.name === 'subclasses') append(subclasses, frame, name);
      }
    };
    for (const form of forms) {
      walkForm(
        form,
        { isSlot: () => false },
        {
          problem: () => {},
          writtenSlot,
          form: (_, [first, second, third]) => {
            if (givesValues(second?.name)) this.frames.add(first.name);
            else if (first.name === 'every' && third !== undefined) this.described.add(second.name);
          },
        },
      );
      if (form.term instanceof List && /^(SETQ|setq|EVAL)$/.test(nameOf(form.term.items[0])))
        this.noteSettings(form.term, false);
    }
    for (const { term } of lispForms) this.noteSettings(term, true);
    // A form that could not be read still shows what it meant to declare.
    for (const [, name] of [...damaged].flatMap(({ text }) => [...text.matchAll(FRAME_IN_TEXT)])) {
      if (!this.frames.has(name)) this.unclear.add(name);
      this.frames.add(name);
    }

    const slotClasses = new Set([
      'Slot',
      'Aggregation-Slot',
      'Set-Aggregation-Slot',
      'Seq-Aggregation-Slot',
      'Bag-Aggregation-Slot',
    ]);
    for (const slotClass of slotClasses) {
      for (const subclass of subclasses.get(slotClass) ?? []) slotClasses.add(subclass);
      for (const slot of classesOf.get(slotClass) ?? []) this.slots.add(slot);
    }
  }

  isSlot({ name }: Sym): boolean {
    return [name, inverseName(name)].some((each) => this.slots.has(each) || this.usedSlots.has(each));
  }

  isOperator(name: Sym): boolean {
    return this.operators.has(name);
  }

  private declare(frame: string, { slot: { name: slot }, values }: WrittenSlot): void {
    if (slot === 'instance-of') this.instances.add(frame);
    if (slot === 'isa') this.unclear.add(frame);
    if (SLOT_PROPERTIES.test(slot)) this.slots.add(frame);
    if (/^(superclasses|subclasses|instances)$/.test(slot)) this.classes.add(frame);
    for (const { name } of values) {
      if (slot === 'subclasses') this.classes.add(name);
      if (slot === 'instances') this.instances.add(name);
      if (NAMES_SLOTS.test(slot)) this.slots.add(name);
    }
  }

  /** Lisp is not run, so any name in it that could be an operator counts as one. */
  private noteSettings(code: Term, isLispFile: boolean): void {
    const names: Sym[] = [];
    const visit = (term: Term): void => {
      if (term instanceof Sym) names.push(term);
      if (!(term instanceof List)) return;
      const at = term.items.indexOf(LINEAR_PATHS);
      this.linearPaths ||= at > 0 && (term.items[at + 1] ?? NIL) !== NIL;
      term.items.forEach(visit);
    };
    visit(code);
    if (isLispFile || names.includes(OPERATORS)) for (const name of names) this.operators.add(name);
  }
}

/** The name in `(name has …)`. */
export function subjectOf({ owner: [frame, verb] }: WrittenSlot): string | undefined {
  return frame.name !== '' && givesValues(verb.name) ? frame.name : undefined;
}

/** The inverse that KM assumes for a slot that declares none. */
export function inverseName(slot: string): string {
  return slot.endsWith('-of') ? slot.slice(0, -3) : `${slot}-of`;
}
