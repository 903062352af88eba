import type { Changes, NameChange } from '../changes/changes.ts';
import type { CellContents } from '../changes/contents.ts';
import { BUILT_IN_CLASSES } from '../grammar/built-in-frames.ts';
import { SLOTS } from '../grammar/built-in-slots.ts';
import { Aspect } from '../store/reads.ts';
import { List, type Sym } from '../syntax/term.ts';
import { constraintsIn } from '../terms/chains.ts';
import { isFrame } from '../terms/shapes.ts';
import { NONE } from '../terms/term-lists.ts';
import { W } from '../terms/words.ts';
import { Exits, type Node, type Nodes } from './graph.ts';
import type { KbText } from './kb-text.ts';
import type { Scanner } from './scanner.ts';
import { DECLARING_SLOTS, IMPLIED_SLOTS, SLOT_RELATIONS } from './vocabulary.ts';

/**
 * What follows, in one KB, from each thing that work may do. A name gets into an evaluation only from the question,
 * from the engine or from a slot that is read, and reading a slot takes both its name and its frame's.
 */
export class Consequences {
  constructor(
    private readonly nodes: Nodes,
    private readonly kb: KbText,
    private readonly scanner: Scanner,
    private readonly changes: Changes,
  ) {}

  of({ about }: Node): Exits {
    const exits = new Exits();
    if (about === undefined) return exits;
    const { kind, name } = about;
    if (kind === 'hold') this.ofHolding(name, exits);
    else if (kind === 'ask') this.ofAsking(name, exits);
    else if (kind === 'compute') this.ofComputing(name, exits);
    else if (kind === 'slotsFrom') this.ofTakingSlotsFrom(name, exits);
    else if (kind === 'search') this.ofSearching(name, exits);
    else this.ofListing(name, kind, exits);
    return exits;
  }

  private ofHolding(name: Sym, exits: Exits): void {
    const { nodes, kb, scanner } = this;
    const { cells, listed } = kb.frame(name);
    const change = this.changes.byName.get(name);
    if (change && this.isMetAtOnce(name, change)) return exits.meetChange();
    for (const { slot } of change?.cells ?? NONE) exits.meetChangeIf(nodes.of('ask', slot));
    // Unifying two situations goes through all that holds in them.
    scanner.scanAll([...listed, ...kb.framesIn(name)], undefined, exits);
    exits.linkIf(nodes.of('ask', W.inverse), (more) => {
      if (kb.hasFrame(kb.inverseOf(name))) more.link(nodes.of('hold', kb.inverseOf(name)));
    });
    const isReadUnasked = this.testForUnaskedReads(name);
    for (const cell of cells) {
      const { slot, values, facet, situation } = cell;
      if (situation !== W.Global) exits.link(nodes.of('hold', situation));
      if (isReadUnasked(cell)) exits.link(nodes.of('ask', slot));
      exits.linkIf(nodes.of('ask', slot), (more) => {
        scanner.scanAll(values, undefined, more);
        if (slot === W.eagerSlots) for (const value of values) scanner.slotNames.askAll(value, undefined, more);
      });
      const isLinkedBack = facet === 'own' && !name.isAnonymous && !values.some((value) => value instanceof List);
      exits.linkIf(this.nodes.slotsFromAny, (more) =>
        scanner.scanStored(slot, values, undefined, more, { isLinkedBack }),
      );
    }
  }

  private ofAsking(slot: Sym, exits: Exits): void {
    const { nodes, kb } = this;
    const inverse = kb.inverseOf(slot);
    // The two declarations say how it behaves.
    if (this.changes.byName.has(slot) || this.changes.byName.has(inverse)) return exits.meetChange();
    this.scanner.scanAll(kb.facts(slot, W.instanceOf), undefined, exits);
    if (kb.facts(slot, W.aggregationFunction).length > 0) exits.link(nodes.of('hold', slot));
    // Storing a value stores the inverse too, which by itself evaluates nothing.
    if (kb.isCompared(inverse)) exits.link(nodes.of('ask', inverse));
    const related = SLOT_RELATIONS.flatMap((relation) => kb.facts(slot, relation)).filter(isFrame);
    for (const each of [...related, ...(IMPLIED_SLOTS.get(slot) ?? NONE)]) exits.link(nodes.of('ask', each));
  }

  private ofComputing(slot: Sym, exits: Exits): void {
    const { nodes } = this;
    if (SLOTS.descending.has(slot)) return exits.meetChange();
    exits.link(nodes.of('ask', slot));
    // What is written there is not followed.
    if (DECLARING_SLOTS.has(slot)) exits.meetChangeIf(nodes.computedWrite);
    else exits.linkIf(nodes.computedWrite, (more) => more.meetChangeIf(nodes.of('slotsFrom', slot)));
  }

  private ofTakingSlotsFrom(slot: Sym, exits: Exits): void {
    exits.link(this.nodes.slotsFromAny);
    for (const each of this.kb.facts(slot, W.subslots).filter(isFrame)) exits.link(this.nodes.of('slotsFrom', each));
  }

  private ofListing(className: Sym, kind: 'list' | 'askListed', exits: Exits): void {
    const { nodes, kb, scanner } = this;
    const aspects = this.changes.byName.get(className)?.aspects ?? 0;
    // Every frame is a Thing, and KM's own slots are of its own classes, although no list says so.
    const hasUnlisted = className === W.Thing || (kind === 'askListed' && BUILT_IN_CLASSES.has(className));
    if (hasUnlisted || aspects & (Aspect.standing | Aspect.allBelow)) return exits.meetChange();
    for (const subclass of kb.subclassesOf(className)) exits.link(nodes.of(kind, subclass));
    const instances = kb.frame(className).cells.flatMap(({ slot, values }) => (slot === W.instances ? values : NONE));
    if (kind === 'list') scanner.scanAll(instances, undefined, exits);
    else for (const instance of instances) scanner.slotNames.askAll(instance, undefined, exits);
  }

  private ofSearching(className: Sym, exits: Exits): void {
    // It asks for the classes of all that is in the context.
    const altersClasses = ({ aspects, cells }: NameChange): boolean =>
      (aspects & Aspect.standing) !== 0 || cells.some(({ slot }) => slot === W.instanceOf || slot === W.superclasses);
    if ([...this.changes.byName.values()].some(altersClasses)) return exits.meetChange();
    this.scanner.scanAll([className, ...this.kb.candidatesInContext(className)], undefined, exits);
  }

  /** Unifying, cloning and classifying go through a frame's slots without being given their names. */
  private testForUnaskedReads(name: Sym): (cell: CellContents) => boolean {
    const { kb } = this;
    const stores = (slot: Sym): boolean => kb.facts(name, slot).length > 0;
    const isParticipant = stores(W.participantOf);
    const isDefined = this.isDefined(name);
    const isInstance = name.isAnonymous || (stores(W.instanceOf) && ![W.superclasses, W.domain, W.range].some(stores));
    return ({ slot, facet, situation, values }) => {
      if (isParticipant || situation !== W.Global) return true;
      if (facet === 'member') return isDefined || SLOTS.plain.has(slot);
      if (facet !== 'own') return true;
      return kb.isCompared(slot) || constraintsIn(values).length > 0 || (isInstance && !SLOTS.plain.has(slot));
    };
  }

  /** Whether having the frame's name is enough to meet the change, whatever slots are read. */
  private isMetAtOnce(name: Sym, { aspects, cells }: NameChange): boolean {
    if (aspects & (Aspect.standing | Aspect.allFacts | Aspect.allDefinition)) return true;
    // Whether a frame with no place is a class goes by whether it has any rules, instances or subclasses.
    const isPlaced = [W.superclasses, W.instanceOf].some((slot) => this.kb.facts(name, slot).length > 0);
    if (!isPlaced && aspects & (Aspect.allRules | Aspect.allBelow)) return true;
    if ((aspects & Aspect.allRules) === 0) return false;
    // Classifying reads all the rules of a defined class.
    return this.isDefined(name) || cells.some(({ slot, aspect }) => aspect === Aspect.rules && SLOTS.plain.has(slot));
  }

  private isDefined(name: Sym): boolean {
    return this.kb.frame(name).cells.some(({ facet }) => facet === 'memberDefinition');
  }
}
