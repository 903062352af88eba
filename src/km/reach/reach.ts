import type { Changes } from '../changes/changes.ts';
import type { Contents } from '../changes/contents.ts';
import type { Evaluator } from '../forms/evaluator.ts';
import { Aspect } from '../store/reads.ts';
import type { Sym } from '../syntax/term.ts';
import { liftNotes } from '../terms/notes.ts';
import type { Values } from '../terms/term-lists.ts';
import { W } from '../terms/words.ts';
import { Clearance } from './clearance.ts';
import { Closure } from './closure.ts';
import { Consequences } from './consequences.ts';
import { Exits, Nodes } from './graph.ts';
import { KbText } from './kb-text.ts';
import { Scanner } from './scanner.ts';
import { ALWAYS_ASKED, ALWAYS_HELD } from './vocabulary.ts';

/**
 * Static reachability, as an over-approximation. From `(the parts of (a Car))` it collects every frame and slot that
 * evaluation could read, as if each rule took all its branches. If no change is among them, the question has the same
 * answer after the changes, and need not be asked. It may say that work can meet a change when it does not, never the reverse.
 */
export class Reach {
  private readonly nodes = new Nodes();
  private readonly kb: KbText;
  private readonly scanner: Scanner;
  private readonly closure: Closure;
  /** Leaves the closure with just what all work does. Gives false if it had no more. */
  private readonly startAfresh: () => boolean;
  private readonly isAlwaysMet: boolean;
  private clearance: Clearance | undefined;

  /** `km` holds `contents`, and `changes` lead from those to another KB. */
  constructor(km: Evaluator, contents: Contents, changes: Changes) {
    this.kb = new KbText(km, contents, changes);
    this.scanner = new Scanner(this.nodes, this.kb);
    const consequences = new Consequences(this.nodes, this.kb, this.scanner, changes);
    this.closure = new Closure((node) => consequences.of(node));
    const { situation, prototype, visibleTheories } = km.state;
    const always = this.evaluating([...ALWAYS_HELD.members, situation, prototype, ...visibleTheories]);
    for (const slot of ALWAYS_ASKED.members) always.link(this.nodes.of('ask', slot));
    this.isAlwaysMet = isBeyondText(km, changes) || !this.closure.keep(always);
    this.startAfresh = this.closure.mark();
  }

  /** Whether evaluating these forms in turn, on the loaded KB, can meet a change. */
  canMeet(forms: Values): boolean {
    if (this.isAlwaysMet) return true;
    const work = this.evaluating(forms.map(liftNotes));
    // One test goes much the same way as the last, and what is clear together is clear alone.
    if (this.closure.keep(work)) return false;
    return !this.startAfresh() || !this.closure.keep(work);
  }

  /** The same for asking the slot of the frame, or of a new instance of it, in a new situation. It is quicker for many. */
  canMeetAt(frame: Sym, slot: Sym): boolean {
    if (this.isAlwaysMet) return true;
    if (this.clearance === undefined) this.startAfresh();
    this.clearance ??= new Clearance(this.nodes, this.kb, this.closure);
    return !this.clearance.isClear(frame, slot);
  }

  private evaluating(expressions: Values): Exits {
    const exits = new Exits();
    this.scanner.scanAll(expressions, undefined, exits);
    return exits;
  }
}

/** Under these settings, or with these changes, the text does not show what is read. */
function isBeyondText({ state, taxonomy }: Evaluator, { byName, other }: Changes): boolean {
  const checksSlots = state.checksSlots || state.checksKb || state.coercesSlots;
  if (other === 'settings' || state.linearPaths || checksSlots) return true;
  // KM goes through a frame's situations in the order of all the instances of `Situation` and `Theory`.
  const isPlace = (name: Sym): boolean => name === W.Theory || taxonomy.isSubclass(name, W.Situation);
  return [...byName].some(
    ([name, { aspects }]) => aspects & Aspect.lisp || (aspects & Aspect.allBelow && isPlace(name)),
  );
}
