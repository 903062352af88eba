import { Sym, type Term } from '../syntax/term.ts';
import type { Filler } from '../terms/descriptions.ts';
import { includes, NONE, SHORT, type Values } from '../terms/term-lists.ts';
import { nameBit, replaceInEach, replaceNames, Trait } from '../terms/traits.ts';
import { W } from '../terms/words.ts';
import { BUILT_IN_FRAMES, SLOT_SWITCHES } from './built-ins.ts';
import { Cell, cellsOf, copyFrame, type Extras, type Facet, Frame, Layer } from './frame.ts';
import { FrameTable } from './frame-table.ts';
import { Journal } from './journal.ts';
import { SettledSlots } from './settled-slots.ts';
import { State } from './state.ts';

const SLOT_SETTINGS = new Set<keyof State>([
  'instanceOfIsFluent',
  'defaultFluentStatus',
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
  readonly settled = new SettledSlots(() => `${this.journal.stamp} ${this.bindingsVersion} ${this.slotsVersion}`);

  /** Versions for derived caches. They only rise, even on rollback, so a stale entry can never look fresh. */
  bindingsVersion = 1;
  taxonomyVersion = 1;
  slotsVersion = 1;
  rulesVersion = 1;
  /** The version of the slots that the last change to all of them began. */
  allSlotsChangedAt = 1;
  /** The slots for which a class has, or once had, rules in a situation or theory. */
  readonly locallyRuledSlots = new Set<Sym>();
  /** A prototype has, or once had, a scope. */
  mayHavePrototypes = false;
  /** A frame is, or once was, part of a prototype. */
  mayHaveParticipants = false;
  /** Set by a look at a frame that `differs`, or at many frames at once. Only a contrast reads and clears it. */
  metDifference = false;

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
    this.allSlotsChangedAt = ++this.slotsVersion;
  }

  /** Like `set`, for a change that KM's `undo` leaves in place. */
  setSpared<K extends keyof State>(key: K, value: State[K]): void {
    if (this.journal.isKeepingHistory) this.journal.withHistory(false, () => this.set(key, value));
    else this.set(key, value);
  }

  /** The record kept under this very name, unified or not. */
  peek(name: Sym): Frame | undefined {
    const frame = this.table.get(name);
    if (frame?.differs) this.metDifference = true;
    return frame;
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
    this.metDifference = true;
    return this.table
      .all()
      .filter((frame) => frame.knownAt > 0)
      .sort((a, b) => a.knownAt - b.knownAt);
  }

  /** Blank records too, as they hold derived flags. */
  copyAllRecords(): Frame[] {
    return this.recordedNames().map((name) => copyFrame(this.record(name)));
  }

  /** Those of blank records too. */
  recordedNames(): Sym[] {
    this.metDifference = true;
    return this.table.all().map((frame) => frame.name);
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
    if (extras.scopedPrototypes !== old.scopedPrototypes) this.rulesVersion++;
  }

  /** Puts another record in the place of the one of the same name. */
  replaceRecord(frame: Frame): void {
    const old = this.record(frame.name);
    this.journal.log(() => this.replaceRecord(old));
    if (old.mayHaveSubclasses) this.journal.raise(frame, 'mayHaveSubclasses');
    frame.mayBeInRules ||= old.mayBeInRules;
    this.table.put(frame);
    this.invalidateCaches();
  }

  replaceAllRecords(frames: readonly Frame[]): void {
    this.metDifference = true;
    const old = this.table.all();
    this.journal.log(() => this.replaceAllRecords(old));
    this.table.replaceAll(frames);
    this.invalidateCaches();
  }

  invalidateCaches(): void {
    this.bindingsVersion++;
    this.taxonomyVersion++;
    this.allSlotsChangedAt = ++this.slotsVersion;
    this.rulesVersion++;
  }

  /** Makes an anonymous name stand for `value` from now on; undefined frees it. */
  bind(name: Sym, value: Term | undefined): void {
    const frame = this.record(name);
    const old = frame.binding;
    if (this.journal.isLogging) this.journal.log(() => this.bind(name, old));
    frame.binding = value;
    if (value !== undefined) this.setSpared('boundBits', this.state.boundBits | nameBit(name));
    this.bindingsVersion++;
    // Cached rules and lineages hold resolved names.
    if (frame.mayBeInRules) this.rulesVersion++;
    if (frame.inLineageAt === this.taxonomyVersion) this.taxonomyVersion++;
  }

  private readonly flagAsInRules = (name: Sym): Sym => {
    this.record(name).mayBeInRules = true;
    return name;
  };

  private readonly resolveName = (name: Sym): Term => {
    const binding = this.peek(name)?.binding;
    return binding === undefined ? name : this.resolve(binding);
  };

  /** Replaces each unified name by what it stands for, at any depth. */
  resolve(term: Term): Term {
    if (term instanceof Sym) return term.isAnonymous ? this.resolveName(term) : term;
    return replaceNames(term, this.state.boundBits, this.resolveName);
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
    const layer = this.layerOf(this.find(term), situation);
    if (layer === undefined || (layer.slotBits & slot.bit) === 0) return undefined;
    return findCell(cellsOf(layer, facet), slot);
  }

  /** What the slot stores in this one layer, with unified names resolved. */
  read(term: Term, slot: Sym, situation: Sym = W.Global, facet: Facet = 'own'): Values {
    const cell = this.cell(term, slot, situation, facet);
    if (cell === undefined) return NONE;
    return cell.resolvedAt === this.bindingsVersion ? cell.resolved : this.contents(cell);
  }

  private contents(cell: Cell): Values {
    if (cell.resolvedAt !== this.bindingsVersion) {
      cell.resolved = this.resolveAll(cell.values);
      cell.resolvedAt = this.bindingsVersion;
      cell.isShared = true;
    }
    return cell.resolved;
  }

  count(term: Term, slot: Sym, situation: Sym = W.Global, facet: Facet = 'own'): number {
    return this.cell(term, slot, situation, facet)?.values.length ?? 0;
  }

  /** The slots that store something in this one layer, in the order in which they were filled. */
  fillers(term: Term, situation: Sym, facet: Facet = 'own'): readonly Filler[] {
    const layer = this.layerOf(this.find(term), situation);
    if (layer === undefined) return NONE;
    const fillers: Filler[] = [];
    for (const cell of cellsOf(layer, facet)) {
      if (cell.values.length > 0) fillers.push({ slot: cell.slot, values: this.contents(cell) });
    }
    return fillers;
  }

  /** Whether the slot stores the value. A long slot that is searched often gets an index of its names. */
  stores(term: Term, slot: Sym, situation: Sym, value: Term): boolean {
    const cell = this.cell(term, slot, situation, 'own');
    if (cell === undefined) return false;
    const wanted = this.resolve(value);
    if (cell.values.length <= SHORT || !(wanted instanceof Sym)) return includes(this.contents(cell), wanted);
    if (cell.holds(wanted)) return true;
    for (const alias of this.peek(wanted)?.aliases ?? NONE) if (cell.holds(alias)) return true;
    return false;
  }

  /** KM quirk: a write under a name that has been unified away is lost, although a read finds the survivor. */
  write(name: Sym, slot: Sym, situation: Sym, facet: Facet, values: Values): void {
    const frame = this.record(name);
    this.settled.noteWrite(name, slot, situation);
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
    if (cell === undefined || cell.values.length <= SHORT) {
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
    cell.resolvedAt = 0;
    if (cell.slot === W.instanceOf) frame.plainClasses = undefined;
    if (facet !== 'own') {
      this.rulesVersion++;
      replaceInEach(cell.values, Trait.anonymous, this.flagAsInRules);
    } else if (SLOT_SWITCHES.has(cell.slot)) frame.declaredAt = ++this.slotsVersion;
    else if (cell.slot === W.participantOf) {
      frame.isParticipant = cell.values.length > 0;
      if (frame.isParticipant) this.journal.raise<Store>(this, 'mayHaveParticipants');
    } else if (cell.slot === W.prototypeScope) {
      if (cell.values.length > 0) this.journal.raise<Store>(this, 'mayHavePrototypes');
    } else if (cell.slot === W.superclasses) {
      for (const parent of cell.values) {
        if (parent instanceof Sym) this.journal.raise(this.record(parent), 'mayHaveSubclasses');
      }
      if (frame.inLineageAt === this.taxonomyVersion) this.taxonomyVersion++;
    }
  }
}
