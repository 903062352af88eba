import { getOrMake } from '../../../common/collections.ts';
import { namesOf, type Statement, statementsOf } from '../../../index/index.ts';
import {
  hasReadFrame,
  hasReadSlot,
  type KbView,
  namesIn,
  type Reads,
  type Source,
  type Sym,
} from '../../../km/index.ts';

/** One way to come upon a statement, by the frame that it is kept under. */
interface Access {
  readonly statement: Statement;
  /** The slot that must be read too. With none, any reading of the name counts. */
  readonly slot?: Sym;
}

/** Finds the statements that some work may have used. As a read set does, it errs towards too many. */
export class StatementsRead {
  private readonly files = new Set<string>();
  private readonly byName = new Map<Sym, Access[]>();

  constructor(private readonly kb: KbView) {}

  /** `sources` are those that the work had loaded. */
  by(reads: Reads, sources: readonly Source[]): Statement[] {
    if (reads.isTotal) return sources.flatMap(statementsOf);
    for (const source of sources) if (!this.files.has(source.file)) this.add(source);
    const files = new Set(sources.map(({ file }) => file));
    return [...reads.aspects.keys()].flatMap((name) => {
      const isFrame = hasReadFrame(reads, name);
      const isRead = ({ slot }: Access): boolean =>
        slot ? isFrame && hasReadSlot(reads, slot) : isFrame || hasReadSlot(reads, name);
      const found = this.byName.get(name)?.filter(isRead) ?? [];
      return found.map(({ statement }) => statement).filter(({ range }) => files.has(range.source.file));
    });
  }

  private add(source: Source): void {
    this.files.add(source.file);
    for (const statement of statementsOf(source)) {
      for (const [name, slot] of this.placesOf(statement))
        getOrMake(this.byName, name, () => []).push({ statement, slot });
    }
  }

  private placesOf(statement: Statement): [Sym, Sym?][] {
    const { kind, frame, slot, prototype, values } = statement;
    if (prototype) return [[prototype]];
    if (frame === undefined || slot === undefined || frame.isAnonymous) {
      // What such a form leaves in the KB is not kept under one name.
      return [...new Set(namesOf(statement))].flatMap((name) => (this.kb.isBuiltIn(name) ? [] : [[name]]));
    }
    if (kind !== 'fact') return [kind === 'definition' ? [frame] : [frame, slot]];
    const { inverse } = this.kb.slotManner(slot);
    return [[frame, slot], ...[...namesIn(values.map(({ term }) => term))].map((name): [Sym, Sym] => [name, inverse])];
  }
}
