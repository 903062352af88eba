import { BUILT_IN_FRAMES } from '../grammar/built-in-frames.ts';
import { Sym, type Term } from '../syntax/term.ts';
import type { Filler } from '../terms/descriptions.ts';
import { isFrame } from '../terms/shapes.ts';
import { includes, NONE, SHORT, type Values } from '../terms/term-lists.ts';
import { nameBit, replaceInEach, replaceNames } from '../terms/traits.ts';
import { W } from '../terms/words.ts';
import { Caches } from './caches.ts';
import { Cell, cellsOf, type Extras, type Facet, Frame, Layer } from './frame.ts';
import { FrameTable } from './frame-table.ts';
import { Journal } from './journal.ts';
import { Aspect, aspectOfAll, aspectOfSlot, type ReadLog } from './reads.ts';
import { State } from './state.ts';

const SLOT_SETTINGS = new Set<keyof State>([
  'instanceOfIsFluent',
  'defaultFluentStatus',
  'defaultCardinality',
  'mostSpecificSlots',
  'mostGeneralSlots',
]);

function findCell(cells: readonly Cell[], slot: Sym): Cell | undefined {
  for (let i = 0; i < cells.length; i++) if (cells[i].slot === slot) return cells[i];
  return undefined;
}

/** The frames and their slots, with every change logged. It stores and finds; it never reasons. */
export class Store {
  readonly journal = new Journal();
  readonly state = new State();
  readonly caches = new Caches(this.journal, (name) => this.record(name));
  /** If not, every answer is worked out the slow way, for tests to hold the quick ways against. */
  takesShortcuts = true;
  /** Present while work is being tracked. */
  reads: ReadLog | undefined = undefined;

  /** The slots for which a class has, or once had, rules in a situation or theory. */
  readonly locallyRuledSlots = new Set<Sym>();
  /** A prototype has, or once had, a scope. */
  mayHavePrototypes = false;
  /** A frame has, or once had, a `prototype-of`. */
  hasPrototypeRoots = false;
  /** A `subclasses` or an `instance-of` has been given something other than a name. */
  mayHaveStrayClasses = false;
  /** `restore-kb` has brought back slots that were marked done. */
  mayHaveRestoredMarks = false;
  /** A frame is, or once was, part of a prototype. */
  mayHaveParticipants = false;

  private readonly table = new FrameTable();
  private clock = 0;

  /** A number above all earlier ones. */
  tick(): number {
    return ++this.clock;
  }

  set<K extends keyof State>(key: K, value: State[K]): void {
    if (this.state[key] === value) return;
    if (SLOT_SETTINGS.has(key)) this.setSlotSetting(key, value);
    else this.journal.set(this.state, key, value);
  }

  private setSlotSetting<K extends keyof State>(key: K, value: State[K]): void {
    const old = this.state[key];
    this.journal.log(() => this.setSlotSetting(key, old));
    this.state[key] = value;
    this.caches.allSlotsChanged();
  }

  /** Like `set`, for a change that KM's `undo` leaves in place. */
  setSpared<K extends keyof State>(key: K, value: State[K]): void {
    if (this.journal.isKeepingHistory) this.journal.withHistory(false, () => this.set(key, value));
    else this.set(key, value);
  }

  /** The record kept under this very name, unified or not. */
  peek(name: Sym): Frame | undefined {
    if (this.reads !== undefined) this.reads.note(name, Aspect.standing);
    return this.table.get(name);
  }

  /** Like `peek`, but makes a blank record if there is none. A blank record says nothing, so this is not logged. */
  record(name: Sym): Frame {
    return this.peek(name) ?? this.table.put(new Frame(name));
  }

  /** The record of what the term now stands for. */
  find(term: Term): Frame | undefined {
    let frame = term instanceof Sym ? this.peek(term) : undefined;
    while (frame?.binding !== undefined) frame = frame.binding instanceof Sym ? this.peek(frame.binding) : undefined;
    return frame;
  }

  /** Every known record, those of unified names too, oldest first. */
  allRecords(): Frame[] {
    return this.everyRecord()
      .filter((frame) => frame.knownAt > 0)
      .sort((a, b) => a.knownAt - b.knownAt);
  }

  /** The known frames that have not been unified away, oldest first. */
  frameNames(): Sym[] {
    const records = this.allRecords().filter(({ name, binding }) => binding === undefined && isFrame(name));
    return records.map(({ name }) => name);
  }

  /** Those of unknown names too, which may hold flags. In no useful order. */
  everyRecord(): Frame[] {
    this.reads?.noteAll();
    return this.table.all();
  }

  isKnown(name: Sym): boolean {
    return !!this.peek(name)?.knownAt || BUILT_IN_FRAMES.has(name);
  }

  makeKnown(name: Sym): void {
    const frame = this.record(name);
    if (frame.knownAt === 0) this.journal.set(frame, 'knownAt', this.tick());
  }

  setExtras(name: Sym, changes: Extras): void {
    const frame = this.record(name);
    this.replaceExtras(frame, { ...frame.extras, ...changes });
  }

  private replaceExtras(frame: Frame, extras: Extras): void {
    const old = frame.extras;
    if (this.journal.isLogging) this.journal.log(() => this.replaceExtras(frame, old));
    frame.extras = extras;
    if (extras.scopedPrototypes !== old.scopedPrototypes) this.caches.rulesChanged();
  }

  /** Puts another record in the place of the one of the same name. */
  replaceRecord(frame: Frame): void {
    const old = this.record(frame.name);
    this.journal.log(() => this.replaceRecord(old));
    if (old.mayHaveSubclasses) this.journal.raise(frame, 'mayHaveSubclasses');
    frame.mayBeInRules ||= old.mayBeInRules;
    this.table.put(frame);
    this.caches.dropAll();
  }

  replaceAllRecords(frames: readonly Frame[]): void {
    const old = this.table.all();
    this.journal.log(() => this.replaceAllRecords(old));
    this.table.replaceAll(frames);
    this.caches.dropAll();
  }

  /** Makes an anonymous name stand for `value` from now on; undefined frees it. */
  bind(name: Sym, value: Term | undefined, at = this.tick()): void {
    const frame = this.record(name);
    const { binding, boundAt } = frame;
    if (this.journal.isLogging) this.journal.log(() => this.bind(name, binding, boundAt));
    frame.binding = value;
    frame.boundAt = at;
    if (value !== undefined) this.setSpared('boundBits', this.state.boundBits | nameBit(name));
    this.caches.bindingChanged(frame);
  }

  private readonly resolveName = (name: Sym): Term => {
    const binding = this.peek(name)?.binding;
    return binding === undefined ? name : this.resolve(binding);
  };

  /** Replaces each unified name by what it stands for, at any depth. */
  resolve(term: Term): Term {
    if (term instanceof Sym) return term.isAnonymous ? this.resolveName(term) : term;
    return replaceNames(term, this.state.boundBits, this.resolveName);
  }

  /** What the term stood for at an earlier time. */
  resolveAsOf(term: Term, time: number): Term {
    return replaceNames(term, this.state.boundBits, (name) => {
      const frame = this.peek(name);
      return frame?.binding === undefined || frame.boundAt > time ? name : this.resolveAsOf(frame.binding, time);
    });
  }

  resolveAll(terms: Values): Values {
    return replaceInEach(terms, this.state.boundBits, this.resolveName);
  }

  layerOf(frame: Frame | undefined, situation: Sym): Layer | undefined {
    return situation === W.Global ? frame : frame?.layers?.get(situation);
  }

  /** Like `layerOf`, but makes a blank layer if there is none. */
  openLayer(frame: Frame, situation: Sym): Layer {
    const existing = this.layerOf(frame, situation);
    if (existing) return existing;
    const layers = frame.layers ?? new Map<Sym, Layer>();
    if (frame.layers === undefined) this.journal.setSpared(frame, 'layers', layers);
    const layer = new Layer();
    layers.set(situation, layer);
    this.journal.logSpared(() => layers.delete(situation));
    return layer;
  }

  private cell(term: Term, slot: Sym, situation: Sym, facet: Facet): Cell | undefined {
    const frame = this.find(term);
    if (this.reads !== undefined && frame !== undefined) {
      this.reads.note(frame.name, aspectOfSlot(slot, facet));
      this.reads.note(slot, Aspect.slot);
    }
    const layer = this.layerOf(frame, situation);
    if (layer === undefined || (layer.slotBits & slot.bit) === 0) return undefined;
    return findCell(cellsOf(layer, facet), slot);
  }

  /** What the slot stores in this one layer, with unified names resolved. */
  read(term: Term, slot: Sym, situation: Sym = W.Global, facet: Facet = 'own'): Values {
    const cell = this.cell(term, slot, situation, facet);
    if (cell === undefined) return NONE;
    return cell.resolvedAt === this.caches.bindings ? cell.resolved : this.valuesIn(cell);
  }

  /** The frame's own global slots as they were stored, with the names that have since been unified. Such a name has none. */
  unresolvedFillers(name: Sym): readonly Filler[] {
    if (this.resolve(name) !== name) return NONE;
    return this.fillers(name, W.Global).map(({ slot }) => ({
      slot,
      values: this.cell(name, slot, W.Global, 'own')?.values.slice() ?? NONE,
    }));
  }

  /** With unified names resolved. The list is never changed afterwards. */
  valuesIn(cell: Cell): Values {
    if (cell.resolvedAt !== this.caches.bindings) {
      cell.resolved = this.resolveAll(cell.values);
      cell.resolvedAt = this.caches.bindings;
      cell.isShared = true;
    }
    return cell.resolved;
  }

  /** The global `instance-of`, if it holds only names of classes and the frame has no definition. */
  plainClassesOf(frame: Frame): readonly Sym[] | undefined {
    if (this.reads !== undefined) this.reads.note(frame.name, Aspect.facts);
    if (frame.plainClasses !== undefined || !this.takesShortcuts) return frame.plainClasses;
    if (this.count(frame.name, W.instanceOf, W.Global, 'ownDefinition') > 0) return undefined;
    const stored = this.read(frame.name, W.instanceOf);
    if (stored.every((term): term is Sym => isFrame(term) && !term.isAnonymous)) frame.plainClasses = stored;
    return frame.plainClasses;
  }

  count(term: Term, slot: Sym, situation: Sym = W.Global, facet: Facet = 'own'): number {
    return this.cell(term, slot, situation, facet)?.values.length ?? 0;
  }

  /** The slots that store something in this one layer, in the order in which they were filled. */
  fillers(term: Term, situation: Sym, facet: Facet = 'own'): readonly Filler[] {
    const frame = this.find(term);
    if (frame !== undefined) this.reads?.note(frame.name, aspectOfAll(facet));
    const layer = this.layerOf(frame, situation);
    if (layer === undefined) return NONE;
    const fillers: Filler[] = [];
    for (const cell of cellsOf(layer, facet)) {
      if (cell.values.length > 0) fillers.push({ slot: cell.slot, values: this.valuesIn(cell) });
    }
    return fillers;
  }

  /** Whether the slot stores the value. A long slot that is searched often gets an index of its names. */
  stores(term: Term, slot: Sym, situation: Sym, value: Term): boolean {
    const cell = this.cell(term, slot, situation, 'own');
    if (cell === undefined) return false;
    const wanted = this.resolve(value);
    if (cell.values.length <= SHORT || !(wanted instanceof Sym) || !this.takesShortcuts)
      return includes(this.valuesIn(cell), wanted);
    if (cell.holds(wanted)) return true;
    for (const alias of this.peek(wanted)?.aliases ?? NONE) if (cell.holds(alias)) return true;
    return false;
  }

  /** KM quirk: a write under a name that has been unified away is lost, although a read finds the survivor. */
  write(name: Sym, slot: Sym, situation: Sym, facet: Facet, values: Values): void {
    const frame = this.record(name);
    this.caches.settled.noteWrite(name, slot, situation);
    const layer = this.openLayer(frame, situation);
    const cells = cellsOf(layer, facet);
    let cell = findCell(cells, slot);
    if (cell === undefined || cell.values.length === 0) {
      if (values.length === 0) return;
      const others = cell === undefined ? cells : cells.toSpliced(cells.indexOf(cell), 1);
      cell = new Cell(slot);
      this.journal.set(layer, facet, [...others, cell]);
      layer.slotBits |= slot.bit;
      if (!this.peek(slot)?.isUsedAsSlot) this.journal.set(this.record(slot), 'isUsedAsSlot', true);
    }
    if (layer !== frame && facet !== 'own' && facet !== 'ownDefinition') this.noteLocalRule(slot);
    this.fill(frame, facet, cell, values);
    if (frame.knownAt === 0) this.makeKnown(name);
  }

  private noteLocalRule(slot: Sym): void {
    if (this.locallyRuledSlots.has(slot)) return;
    this.locallyRuledSlots.add(slot);
    this.journal.logSpared(() => this.locallyRuledSlots.delete(slot));
  }

  /** Adds a value to an own slot, without copying those that it has. */
  append(name: Sym, slot: Sym, situation: Sym, value: Term): void {
    const frame = this.record(name);
    const cell = frame.binding === undefined ? this.cell(name, slot, situation, 'own') : undefined;
    if (cell === undefined || cell.values.length <= SHORT || !this.takesShortcuts) {
      this.write(name, slot, situation, 'own', [...this.read(name, slot, situation), value]);
      return;
    }
    this.save(frame, 'own', cell);
    const values = (cell.isShared ? cell.values.slice() : cell.values) as Term[];
    values.push(value);
    cell.values = values;
    cell.isShared = false;
    cell.index?.add(value);
    this.changed(frame, 'own', cell);
  }

  private fill(frame: Frame, facet: Facet, cell: Cell, values: Values): void {
    this.save(frame, facet, cell);
    cell.values = values;
    cell.isShared = true;
    cell.index = undefined;
    cell.searches = 0;
    this.changed(frame, facet, cell);
  }

  private save(frame: Frame, facet: Facet, cell: Cell): void {
    if (cell.savedAt === this.journal.stamp || !this.journal.isLogging) return;
    cell.savedAt = this.journal.stamp;
    cell.isShared = true;
    this.journal.log(this.fill.bind(this, frame, facet, cell, cell.values));
  }

  private changed(frame: Frame, facet: Facet, cell: Cell): void {
    this.caches.cellChanged(frame, facet, cell);
    if (facet !== 'own') return;
    const { slot, values } = cell;
    if (slot === W.participantOf) {
      frame.isParticipant = values.length > 0;
      if (frame.isParticipant) this.journal.raise<Store>(this, 'mayHaveParticipants');
    } else if (slot === W.prototypeScope && values.length > 0) {
      this.journal.raise<Store>(this, 'mayHavePrototypes');
    } else if (slot === W.prototypeOf && values.length > 0) {
      this.journal.raise<Store>(this, 'hasPrototypeRoots');
    } else if (slot === W.superclasses) {
      for (const parent of values) {
        if (parent instanceof Sym) this.journal.raise(this.record(parent), 'mayHaveSubclasses');
      }
    }
  }
}
