import { findPattern, type Pattern } from '../grammar/patterns.ts';
import { Lisp } from '../lisp/lisp.ts';
import { MAX_DEPTH, MAX_VALUES } from '../reason/budget.ts';
import { CONTROL_FORMS } from '../reason/frames/annotate.ts';
import { recordOrigin, recordReason } from '../reason/frames/reasons.ts';
import type { Repeats } from '../reason/goal-stack.ts';
import { type Demand, OPTIONAL } from '../reason/reasoner.ts';
import { unwrap } from '../syntax/equality.ts';
import { KmError } from '../syntax/problem.ts';
import { List, NIL, Sym, type Term } from '../syntax/term.ts';
import { JOINERS } from '../terms/chains.ts';
import { checkNotReserved } from '../terms/descriptions.ts';
import { plain, readsTags, withoutInnerTags } from '../terms/notes.ts';
import { isConstraint, isExistential, isLiteral, looksLikeAssertion, operatorOf } from '../terms/shapes.ts';
import { NONE, type Values } from '../terms/term-lists.ts';
import { hasTrait, Trait } from '../terms/traits.ts';
import { RESERVED, W } from '../terms/words.ts';
import { isFatal, recover } from './failure.ts';
import { evaluateFormless } from './formless.ts';
import { runForm } from './handlers.ts';
import { SandboxHost } from './lisp-bridge/sandbox-host.ts';
import { answerInLoop, defer, resumeDeferred } from './loops.ts';
import { Machine } from './machine.ts';
import { logIfSpied, traced } from './printing/tracing.ts';

/** Evaluates expressions: opens a goal for each, runs its form, and tidies the values. */
export class Evaluator extends Machine {
  readonly sandbox = new SandboxHost(this);
  private interpreter: Lisp | undefined = undefined;

  get lisp(): Lisp {
    this.interpreter ??= new Lisp(this.sandbox);
    return this.interpreter;
  }

  /** To be called after each file that the host loads. */
  finishFile(): void {
    this.interpreter?.forgetExpansions();
  }

  evaluate(expression: Term, demand: Demand = OPTIONAL, repeats: Repeats = 'refuse-repeat'): Values {
    return expression instanceof List
      ? this.evaluateList(expression, demand, repeats)
      : this.evaluateAtom(expression, demand);
  }

  private evaluateAtom(atom: Term, demand: Demand): Values {
    if (!(atom instanceof Sym)) return [atom];
    if (atom.isAnonymous) return [this.store.resolve(atom)];
    if (atom === W.nil || atom === W.incomplete) return this.nothing(atom, demand);
    if (atom.isVariable || atom === W.It || atom === W.It2) {
      this.complain(new KmError('unbound-variable', `${atom.name} has no value here.`));
      return NONE;
    }
    if (RESERVED.has(atom)) checkNotReserved([atom]);
    return [atom];
  }

  private nothing(expression: Term, { required }: Demand): Values {
    if (required) this.complainOfNoValue(expression);
    return NONE;
  }

  private evaluateList(expression: List, demand: Demand, repeats: Repeats): Values {
    const written = expression.note === undefined ? expression : unwrap(expression);
    if (!(written instanceof List)) {
      // A bare name or number needs no goal, but one with a note does.
      return this.hitsDepthLimit() ? NONE : this.credit(expression, this.evaluateAtom(written, demand), demand);
    }
    const body =
      hasTrait(written, Trait.tagged) && !this.keepsTags(written, demand) ? withoutInnerTags(written) : written;
    const head = body.items[0];
    if (body === NIL || (isConstraint(body) && head !== W.retainExpr)) return this.nothing(body, demand);
    if (written === expression && isLiteral(body) && hasRightLength(body) && this.store.resolve(body) === body) {
      const value = hasTrait(body, Trait.tagged) ? plain(body) : body;
      if (this.observer) this.observeRule(body, [value]);
      return [value];
    }
    this.meter.step();
    if (!this.store.takesShortcuts) this.store.caches.dropAll();
    const pattern = findPattern(body.items);
    if (pattern?.isCommand) return runForm(this, pattern, body, demand);

    const { goals, state } = this;
    if (state.silentSpyPoints.length > 0) logIfSpied(this, body);
    const { depth } = goals;
    if (depth > MAX_DEPTH) throw new KmError('depth-limit', `More than ${MAX_DEPTH} goals are open at once.`);
    if (this.hitsDepthLimit()) return answerInLoop(this, body);
    if (goals.busy.size > 0 && !(repeats === 'refuse-repeat' && goals.has(body))) {
      const standIn = defer(this, body);
      if (standIn) return standIn;
    }
    const isOpened = goals.push(body, repeats);
    if (!isOpened) return answerInLoop(this, body);
    if (this.observer) {
      this.observer.goalEntered?.(body, depth);
      this.observeRule(expression, NONE);
    }
    const isWatched = state.isTracing || state.spyPoints.length > 0 || this.carriesOnAfterErrors;
    let values: Values;
    if (isTaggedFromOutside(expression)) values = answerInLoop(this, body);
    else values = isWatched ? this.runWatched(pattern, body, demand) : this.run(pattern, body, demand);
    if (isExistential(body)) for (const instance of values) recordOrigin(this, instance, body, body.items.slice(1, 2));
    if (this.observer) this.observer.goalLeft?.(body, depth, values);
    if (values.length === 0) this.nothing(body, demand);
    else this.credit(expression, values, demand);
    goals.pop();
    if (goals.deferred.length > 0) resumeDeferred(this, body, demand.target !== undefined);
    return values;
  }

  /** KM quirk: most forms drop the comment tags inside them before they run. `also-has` and `in-theory` are among those. */
  private keepsTags(form: List, { target }: Demand): boolean {
    if (looksLikeAssertion(form) || CONTROL_FORMS.has(form.items[0]) || readsTags(form)) return true;
    return target !== undefined && this.state.recordsReasons !== NIL && JOINERS.has(operatorOf(form));
  }

  private run(pattern: Pattern | undefined, body: List, demand: Demand): Values {
    const found = pattern ? runForm(this, pattern, body, demand) : evaluateFormless(this, body, demand);
    if (found.length > MAX_VALUES) throw new KmError('size-limit', `An answer has more than ${MAX_VALUES} values.`);
    return this.equality.distinct(found.includes(NIL) ? found.filter((value) => value !== NIL) : found);
  }

  /** With a trace, or under an `*ON-ERROR*` that lets a failed goal count as having no value. */
  private runWatched(pattern: Pattern | undefined, body: List, demand: Demand): Values {
    const { depth } = this.goals;
    try {
      return traced(this, body, () => this.run(pattern, body, demand));
    } catch (thrown) {
      if (!(thrown instanceof KmError) || isFatal(thrown) || !this.carriesOnAfterErrors) throw thrown;
      this.complain(recover(this, thrown, depth));
      return NONE;
    }
  }

  /** Records the expression as the reason for its values. A unification leaves that to its operands. */
  private credit(expression: List, values: Values, { target, restated }: Demand): Values {
    if (target !== undefined && !restated && !JOINERS.has(operatorOf(expression))) {
      recordReason(this, target, values, expression);
    }
    if (this.observer) this.observeRule(expression, values);
    return values;
  }

  callLisp(fn: Term, args: Values): Term {
    return this.lisp.call(fn, args);
  }

  format(control: string, args: Values): string {
    return this.lisp.format(control, args);
  }
}

/**
 * KM quirk: `((1 + 2) [Tag])` is the same goal as the `(1 + 2)` inside it, which is therefore taken for a loop.
 * The whole value of a class's rule is spared, as it also has a path.
 */
function isTaggedFromOutside({ note }: List): boolean {
  return note !== undefined && note.wraps && note.path === undefined;
}

function hasRightLength({ items }: List): boolean {
  if (items[0] === W.triple) return items.length === 4;
  return items[0] !== W.pair || items.length === 3;
}
