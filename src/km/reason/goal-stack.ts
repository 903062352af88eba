import type { Store } from '../store/store.ts';
import { hashTerm, mix, sameTerm, unwrap } from '../syntax/equality.ts';
import type { Span } from '../syntax/source.ts';
import { List, Sym, startsWith, type Term } from '../syntax/term.ts';
import { JOINERS, SET_JOINERS } from '../terms/chains.ts';
import { isFrame, operatorOf, slotQuery } from '../terms/shapes.ts';
import { NONE } from '../terms/term-lists.ts';
import { hasTrait, nameBit } from '../terms/traits.ts';
import { RESERVED, W, WordSet } from '../terms/words.ts';

const BUCKETS = 1 << 14;
const EQUATING = new WordSet('& &! ==');
export const UNIFYING = new WordSet('&+ &+!', EQUATING);

/** What becomes of a goal that is open already. */
export type Repeats = 'refuse-repeat' | 'allow-repeat';

interface OpenGoal {
  readonly expression: List;
  /** The expression in the form in which it is compared with others. */
  key: List;
  /** Undefined for a unification, which is the same goal in every situation. */
  readonly situation: Sym | undefined;
  bucket: number;
  /** The next older goal in the same bucket. */
  older: OpenGoal | undefined;
  /** How many unifications were pending below this goal. */
  readonly pendingBefore: number;
  /** `kmDepth` while this is the innermost goal. */
  kmDepth: number;
}

/** `(x slot)` is `(the slot of x)`, and all ways of unifying two things are one goal, in either order. */
export function canonical(expression: List): List {
  const { items } = expression;
  if (items.length === 2) return RESERVED.has(items[0]) ? expression : slotQuery(items[1], items[0]);
  if (items.length !== 3 || !JOINERS.has(items[1]) || items[1] === W.unifyRelatedEagerly) return expression;
  if (SET_JOINERS.has(items[1])) return new List([items[0], W.unifySets, items[2]]);
  const [left, right] = sidesOf(expression);
  const swap = left instanceof Sym && right instanceof Sym && left.name > right.name;
  return new List(swap ? [right, W.unify, left] : [left, W.unify, right]);
}

function isUnification(term: Term, operators: WordSet): term is List {
  return term instanceof List && term.items.length === 3 && operators.has(term.items[1]);
}

/** The two operands, without their notes. */
function sidesOf({ items }: List): readonly [Term, Term] {
  return [unwrap(items[0]), unwrap(items[2])];
}

/** The goals being evaluated. They are hashed for loop detection: a goal that is open already is not run again. */
export class GoalStack {
  private readonly goals: OpenGoal[] = [];
  private readonly buckets: (OpenGoal | undefined)[] = Array<undefined>(BUCKETS).fill(undefined);
  /** The unifications on the stack, and those in a set on the stack. */
  private readonly pending: List[] = [];
  private partners = new Map<Term, Term[]>();
  private partnersAt = 0;
  /** Instances that an open goal is unifying. Another unification of one of them has to wait. */
  readonly busy = new Set<Term>();
  deferred: List[] = [];
  attempted: List[] = [];

  constructor(private readonly store: Store) {}

  get depth(): number {
    return this.goals.length;
  }

  /** The depth as KM counts it for `*KM-DEPTH-LIMIT*`. It opens a goal each time that it restates a form as another. */
  get kmDepth(): number {
    return this.goals.length === 0 ? 0 : this.goals[this.goals.length - 1].kmDepth;
  }

  /** Makes the innermost goal count for so many more. */
  deepen(goals: number): void {
    this.goals[this.goals.length - 1].kmDepth += goals;
  }

  get hasPending(): boolean {
    return this.pending.length > 0;
  }

  private situationOf(expression: List): Sym | undefined {
    return JOINERS.has(operatorOf(expression)) ? undefined : this.store.state.situation;
  }

  private keyOf(expression: List): List {
    return this.store.resolve(canonical(expression)) as List;
  }

  private bucketOf(key: List, situation: Sym | undefined): number {
    return mix(hashTerm(key), situation?.id ?? 0) & (BUCKETS - 1);
  }

  private holds(key: List, situation: Sym | undefined, bucket = this.bucketOf(key, situation)): boolean {
    for (let goal = this.buckets[bucket]; goal; goal = goal.older) {
      if (goal.situation === situation && sameTerm(goal.key, key)) return true;
    }
    return situation === undefined && this.holdsAsValues(key);
  }

  /** `((x) && (y))` is met again in `(x & y)` and in `(x &? y)`. */
  private holdsAsValues({ items: [left, operator, right, extra] }: List): boolean {
    if (operator !== W.unifySets || extra !== undefined) return false;
    if (!(left instanceof List && right instanceof List) || left.items.length !== 1 || right.items.length !== 1) {
      return false;
    }
    const x = left.items[0];
    const y = right.items[0];
    return this.holds(new List([x, W.unify, y]), undefined) || this.holds(new List([y, W.unify, x]), undefined);
  }

  has(expression: Term): boolean {
    return expression instanceof List && this.holds(this.keyOf(expression), this.situationOf(expression));
  }

  /** Opens the goal, unless it is a repeat that is refused. Says whether it did. */
  push(expression: List, repeats: Repeats): boolean {
    const key = this.keyOf(expression);
    const situation = this.situationOf(expression);
    const bucket = this.bucketOf(key, situation);
    if (repeats === 'refuse-repeat' && this.holds(key, situation, bucket)) return false;
    const goal = {
      expression,
      key,
      situation,
      bucket,
      older: this.buckets[bucket],
      pendingBefore: this.pending.length,
      kmDepth: this.kmDepth + 1,
    };
    this.buckets[bucket] = goal;
    this.goals.push(goal);
    if (situation === undefined) this.openUnification(expression);
    else if (startsWith(expression, W.set)) for (const member of expression.items) this.addPending(member);
    return true;
  }

  private openUnification(expression: List): void {
    this.addPending(expression);
    if (!isUnification(expression, EQUATING)) return;
    const [left, right] = sidesOf(expression);
    if (isFrame(left) && isFrame(right)) this.busy.add(left).add(right);
  }

  private addPending(term: Term): void {
    if (!isUnification(term, UNIFYING)) return;
    this.pending.push(term);
    this.partnersAt = 0;
  }

  pop(): void {
    const goal = this.goals.pop();
    if (goal === undefined) return;
    this.buckets[goal.bucket] = goal.older;
    if (this.pending.length === goal.pendingBefore) return;
    this.pending.length = goal.pendingBefore;
    this.partnersAt = 0;
    if (!isUnification(goal.expression, EQUATING)) return;
    for (const side of sidesOf(goal.expression)) this.busy.delete(side);
  }

  unwindTo(depth: number): void {
    while (this.goals.length > depth) this.pop();
  }

  forgetDeferred(): void {
    if (this.deferred.length > 0) this.deferred = [];
    if (this.attempted.length > 0) this.attempted = [];
  }

  /** Evaluates `body` with a goal open for it, without a check for a loop. */
  within<T>(expression: List, depth: 'counted' | 'uncounted', body: () => T): T {
    this.push(expression, 'allow-repeat');
    if (depth === 'uncounted') this.deepen(-1);
    const result = body();
    this.pop();
    return result;
  }

  equatesFrames(expression: List): boolean {
    return isUnification(expression, EQUATING) && isFrame(expression.items[0]) && isFrame(expression.items[2]);
  }

  /** The instance for whose sake the goal must wait, if it must. */
  blockerOf(expression: List): Term | undefined {
    if (this.busy.size === 0 || !this.equatesFrames(expression)) return undefined;
    return [expression.items[0], expression.items[2]].find((side) => this.busy.has(side));
  }

  /** True if an open goal is about to unify the two. */
  isPending(a: Term, b: Term): boolean {
    return this.hasPending && this.partnersOf(a).includes(this.store.resolve(b));
  }

  partnersOf(term: Term): readonly Term[] {
    if (this.partnersAt !== this.store.caches.bindings) {
      this.partners = new Map();
      this.partnersAt = this.store.caches.bindings;
      for (const unification of this.pending) {
        const sides = sidesOf(unification);
        if (sides[0] instanceof List || sides[1] instanceof List) continue;
        const [left, right] = this.store.resolveAll(sides);
        this.partners.set(left, [...(this.partners.get(left) ?? NONE), right]);
        this.partners.set(right, [...(this.partners.get(right) ?? NONE), left]);
      }
    }
    return this.partners.get(this.store.resolve(term)) ?? NONE;
  }

  /** To be called when a name has been unified: goals that mention it now stand for other ones. */
  rekey(name: Sym): void {
    const bit = nameBit(name);
    const first = this.goals.findIndex((goal) => hasTrait(goal.key, bit) && this.store.resolve(goal.key) !== goal.key);
    if (first >= 0) this.rehash(first, ({ key }) => (hasTrait(key, bit) ? (this.store.resolve(key) as List) : key));
  }

  /** To be called when unifications have been taken back. */
  restoreKeys(): void {
    this.rehash(0, (goal) => this.keyOf(goal.expression));
  }

  private rehash(first: number, keyFor: (goal: OpenGoal) => List): void {
    for (let i = this.goals.length - 1; i >= first; i--) this.buckets[this.goals[i].bucket] = this.goals[i].older;
    for (let i = first; i < this.goals.length; i++) {
      const goal = this.goals[i];
      goal.key = keyFor(goal);
      goal.bucket = this.bucketOf(goal.key, goal.situation);
      goal.older = this.buckets[goal.bucket];
      this.buckets[goal.bucket] = goal;
    }
  }

  /** The open goals that were written somewhere, innermost first. */
  *located(): Generator<{ expression: List; span: Span }> {
    for (let i = this.goals.length - 1; i >= 0; i--) {
      const { expression } = this.goals[i];
      const span = expression.span ?? expression.note?.rule?.span;
      if (span) yield { expression, span };
    }
  }
}
