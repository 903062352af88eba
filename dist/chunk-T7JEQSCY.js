import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  fileCalls
} from "./chunk-QMGHSDYJ.js";
import {
  lookUp
} from "./chunk-A4W3NRG4.js";
import {
  besideListed,
  hasKbName,
  isLispFile,
  unreadable
} from "./chunk-UJW3WINH.js";
import {
  BUILT_IN_CLASSES,
  BUILT_IN_SLOTS,
  Item,
  KmError,
  List,
  NIL,
  Sym,
  givesValues,
  nameOf,
  readForms,
  sym,
  untilNil,
  walkForm
} from "./chunk-ZNX6LSGB.js";

// src/lint/declarations.ts
var SLOT_PROPERTIES = /^(domain|range|inverse|cardinality|fluent-status|subslots|superslots)$/;
var NAMES_SLOTS = /^(inverse[23]?|subslots|superslots)$/;
var OPERATORS = sym("*USER-DEFINED-INFIX-OPERATORS*");
var LINEAR_PATHS = sym("*LINEAR-PATHS*");
var FRAME_IN_TEXT = /^[ \t]*\((?:every\s+)?([^\s()";]+)\s+has/gm;
var Declarations = class {
  constructor({ forms, lispForms, damaged }) {
    /** Names that have a form of their own, or that one declares in passing. */
    this.frames = /* @__PURE__ */ new Set();
    this.classes = new Set(BUILT_IN_CLASSES.members.map(({ name }) => name));
    this.slots = new Set(BUILT_IN_SLOTS.members.map(({ name }) => name));
    /** The classes that an `every` speaks of. */
    this.described = /* @__PURE__ */ new Set();
    this.instances = /* @__PURE__ */ new Set();
    /** The names whose declaration is itself a mistake, so that it is not known what they are. */
    this.unclear = /* @__PURE__ */ new Set();
    this.usedSlots = /* @__PURE__ */ new Set();
    this.linearPaths = false;
    this.operators = /* @__PURE__ */ new Set();
    const classesOf = /* @__PURE__ */ new Map();
    const subclasses = /* @__PURE__ */ new Map();
    const append = (table, key, value) => {
      if (table.get(key)?.push(value) === void 0) table.set(key, [value]);
    };
    const writtenSlot = (written) => {
      this.usedSlots.add(written.slot.name);
      const frame = subjectOf(written);
      if (frame === void 0) return;
      this.declare(frame, written);
      for (const { name } of written.values) {
        if (written.slot.name === "instance-of") append(classesOf, name, frame);
        if (written.slot.name === "instances") append(classesOf, frame, name);
        if (written.slot.name === "superclasses") append(subclasses, name, frame);
        if (written.slot.name === "subclasses") append(subclasses, frame, name);
      }
    };
    for (const form of forms) {
      walkForm(
        form,
        { isSlot: () => false },
        {
          problem: () => {
          },
          writtenSlot,
          form: (_, [first, second, third]) => {
            if (givesValues(second?.name)) this.frames.add(first.name);
            else if (first.name === "every" && third !== void 0) this.described.add(second.name);
          }
        }
      );
      if (form.term instanceof List && /^(SETQ|setq|EVAL)$/.test(nameOf(form.term.items[0])))
        this.noteSettings(form.term, false);
    }
    for (const { term } of lispForms) this.noteSettings(term, true);
    for (const [, name] of [...damaged].flatMap(({ text }) => [...text.matchAll(FRAME_IN_TEXT)])) {
      if (!this.frames.has(name)) this.unclear.add(name);
      this.frames.add(name);
    }
    const slotClasses = /* @__PURE__ */ new Set([
      "Slot",
      "Aggregation-Slot",
      "Set-Aggregation-Slot",
      "Seq-Aggregation-Slot",
      "Bag-Aggregation-Slot"
    ]);
    for (const slotClass of slotClasses) {
      for (const subclass of subclasses.get(slotClass) ?? []) slotClasses.add(subclass);
      for (const slot of classesOf.get(slotClass) ?? []) this.slots.add(slot);
    }
  }
  isSlot({ name }) {
    return [name, inverseName(name)].some((each) => this.slots.has(each) || this.usedSlots.has(each));
  }
  isOperator(name) {
    return this.operators.has(name);
  }
  declare(frame, { slot: { name: slot }, values }) {
    if (slot === "instance-of") this.instances.add(frame);
    if (slot === "isa") this.unclear.add(frame);
    if (SLOT_PROPERTIES.test(slot)) this.slots.add(frame);
    if (/^(superclasses|subclasses|instances)$/.test(slot)) this.classes.add(frame);
    for (const { name } of values) {
      if (slot === "subclasses") this.classes.add(name);
      if (slot === "instances") this.instances.add(name);
      if (NAMES_SLOTS.test(slot)) this.slots.add(name);
    }
  }
  /** Lisp is not run, so any name in it that could be an operator counts as one. */
  noteSettings(code, isLispFile2) {
    const names = [];
    const visit = (term) => {
      if (term instanceof Sym) names.push(term);
      if (!(term instanceof List)) return;
      const at = term.items.indexOf(LINEAR_PATHS);
      this.linearPaths ||= at > 0 && (term.items[at + 1] ?? NIL) !== NIL;
      term.items.forEach(visit);
    };
    visit(code);
    if (isLispFile2 || names.includes(OPERATORS)) for (const name of names) this.operators.add(name);
  }
};
function subjectOf({ owner: [frame, verb] }) {
  return frame.name !== "" && givesValues(verb.name) ? frame.name : void 0;
}
function inverseName(slot) {
  return slot.endsWith("-of") ? slot.slice(0, -3) : `${slot}-of`;
}

// src/lint/read-kb.ts
var MAY_NAME_FILES = /-kb|load-triples/i;
function readKb(from, paths) {
  const reader = new KbReader(from, besideListed(paths, from.cwd));
  for (const path of paths) reader.readFile(path);
  const { sources, forms, lispForms, damaged, problems } = reader;
  return { files: [...sources.keys()], sources: [...sources.values()], forms, lispForms, damaged, problems };
}
var KbReader = class {
  constructor(from, isTrusted) {
    this.from = from;
    this.isTrusted = isTrusted;
    this.sources = /* @__PURE__ */ new Map();
    this.forms = [];
    this.lispForms = [];
    this.damaged = /* @__PURE__ */ new Set();
    this.problems = [];
    /** The files that are not there until the KB runs. */
    this.saved = /* @__PURE__ */ new Set();
    this.loading = /* @__PURE__ */ new Set();
  }
  readFile(path) {
    let source;
    try {
      source = this.from.read(path);
    } catch (error) {
      this.problems.push(unreadable(error, path, this.from.cwd));
      return;
    }
    this.read(source, { isLisp: isLispFile(path) });
  }
  read(source, { isLisp }) {
    if (this.sources.has(source.file)) return;
    this.sources.set(source.file, source);
    this.loading.add(source.file);
    const onProblem = (problem) => {
      this.problems.push(problem);
      this.damaged.add(source);
    };
    const mayNameFiles = MAY_NAME_FILES.test(source.text);
    const forms = readForms(source, onProblem, { foldCase: isLisp });
    for (const form of isLisp ? forms : untilNil(forms, onProblem)) {
      (isLisp ? this.lispForms : this.forms).push(form);
      if (mayNameFiles) for (const call of fileCalls(form.term)) this.follow(call, form);
    }
    this.loading.delete(source.file);
  }
  follow({ call, action, command, names }, form) {
    if (action === "save") for (const name of names) this.saved.add(name);
    if (action === "save" || names.some((name) => this.saved.has(name))) return;
    const argument = new Item(call, () => form.span).children().at(1) ?? Item.of(form);
    const from = form.span.source.file;
    const refuse = (message, fix) => {
      if (call === form.term) this.problems.push(argument.problem("error", "file", message, fix));
      else this.problems.push(argument.problem("warning", "unfollowed-load", message, fix));
    };
    try {
      if (names.length === 0) return this.followComputed(argument, form);
      const source = this.find(names, from);
      if (source === void 0) {
        refuse(`There is no file ${names.join(" or ")}.`, "Name a file in the working directory, or beside this one.");
      } else if (this.loading.has(source.file)) refuse(`${source.file} loads itself.`, `Remove this ${command}.`);
      else if (command !== "load-triples") this.read(source, { isLisp: false });
    } catch (error) {
      if (!(error instanceof KmError)) throw error;
      this.problems.push(error.toProblem(argument.span));
    }
  }
  /** Lisp is not run, but a loop over a list of names shows them all. */
  followComputed(argument, form) {
    const sources = stringsIn(form.term).filter(hasKbName).map((name) => this.find([name], form.span.source.file));
    for (const source of sources) if (source) this.read(source, { isLisp: false });
    if (sources.length > 0 && !sources.includes(void 0)) return;
    const message = "Lint runs no Lisp, so it cannot tell which file this loads.";
    const fix = "Name that file to lint as well, or write its name here in quotes.";
    this.problems.push(argument.problem("warning", "unfollowed-load", message, fix));
  }
  find(names, from) {
    for (const name of names) {
      const { source, error } = lookUp(this.from, name, from, { isTrusted: this.isTrusted });
      if (error) throw error;
      if (source) return source;
    }
    return void 0;
  }
};
function stringsIn(term) {
  if (term instanceof List) return term.items.flatMap(stringsIn);
  return typeof term === "string" ? [term] : [];
}

export {
  Declarations,
  subjectOf,
  inverseName,
  readKb
};
