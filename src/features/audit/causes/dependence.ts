import { indexBy } from '../../../common/collections.ts';
import { definedBy, type Statement } from '../../../index/index.ts';
import { formOf, itemsOf, kindOf, namesIn, type Rule, SLOTS, Sym, subterms, W } from '../../../km/index.ts';
import { shapesLoading } from '../../../search/targets/loading-forms.ts';
import { isLispStatement, isSettingForm, settingsSetBy } from '../../../search/targets/whole-forms.ts';
import { type AuditEdit } from './audit-edits.ts';
import { type Trace, traceKey } from './trace.ts';

/** What a statement is judged against. */
export interface Evidence {
  readonly trace: Trace;
  /** KM's settings that the two versions leave at different values. */
  readonly changedSettings: readonly Sym[];
  inverseOf(slot: Sym): Sym;
  usedLisp(name: Sym): boolean;
  /** A class with a definition is looked at whenever an instance might be one. */
  isDefined(className: Sym): boolean;
}

/** True if the question drew on what the statement says, or would have if this version had it. */
export function dependsOn(statement: Statement, evidence: Evidence): boolean {
  const { kind, frame, slot, prototype } = statement;
  const { trace } = evidence;
  const used = (test: (rule: Rule) => boolean): boolean => [...trace.rules].some(test);
  if (isSettingForm(statement.body)) return settingsSetBy(statement.body, evidence.changedSettings).length > 0;
  if (isLispStatement(statement)) {
    const defined = definedBy(statement.body);
    if (defined.length > 0) return defined.some((name) => evidence.usedLisp(name));
    return used(({ expression }) => subterms([expression]).some((term) => kindOf(term) === 'lisp'));
  }
  if (prototype !== undefined) {
    if (used((rule) => isWrittenIn(rule, statement))) return true;
    const wasCloned = used((rule) => rule.kind === 'prototype');
    return trace.hasReadOnInstance(prototype, wasCloned ? undefined : slot);
  }
  if (slot === undefined) return dependsOnForm(statement, trace);
  if (frame === undefined) return trace.hasRead(slot) || trace.hasRead(evidence.inverseOf(slot));
  if (kind === 'rule') return trace.hasReadOnInstance(frame, slot);
  if (kind === 'definition') {
    const wasMet = used((rule) => rule.kind === 'definition' && rule.frame === frame);
    // A named instance met the definition while the KB loaded.
    const hadBeenMet = trace.hasReadOnNamedInstance(frame) || trace.frames.has(frame);
    return wasMet || hadBeenMet || trace.hasReadOnInstance(frame, slot);
  }
  if (frame.isAnonymous && used((rule) => rule.frame === frame)) return true;
  return dependsOnFact(frame, slot, itemsOf(statement.body).filter(isName), evidence);
}

/** `dependsOn` is true only for a trace that has one of these keys. Undefined if it may be for any. */
function dependenceKeys(statement: Statement, inversesOf: (slot: Sym) => readonly Sym[]): string[] | undefined {
  const { kind, frame, slot, prototype, body } = statement;
  if (prototype !== undefined || frame === undefined || slot === undefined) return undefined;
  if (kind === 'rule') return [traceKey(frame, slot)];
  if (kind === 'definition') return [traceKey(frame)];
  if (frame.isAnonymous || shapesSlot(slot)) return undefined;
  const values = itemsOf(body).filter(isName);
  const keys = [traceKey(frame, slot)];
  for (const value of values) keys.push(...inversesOf(slot).map((inverse) => traceKey(value, inverse)));
  if (slot === W.superclasses || slot === W.instanceOf) keys.push(traceKey(frame));
  if (slot === W.subclasses || slot === W.members || slot === W.instances)
    for (const name of values) keys.push(traceKey(name));
  return keys;
}

/** True for a part of a slot's declaration that says how it behaves, such as `cardinality`. */
function shapesSlot(slot: Sym): boolean {
  return SLOTS.behaviour.has(slot) || SLOTS.holdsSlots.has(slot);
}

function isName(term: unknown): term is Sym {
  return term instanceof Sym;
}

function isWrittenIn({ span }: Rule, { form }: Statement): boolean {
  const { source, offset: start, end } = form.span;
  return span?.source === source && span.offset >= start && span.offset < end;
}

function dependsOnFact(frame: Sym, slot: Sym, values: readonly Sym[], evidence: Evidence): boolean {
  const { trace } = evidence;
  const inverse = evidence.inverseOf(slot);
  if (trace.hasRead(slot, frame) || values.some((value) => trace.hasRead(inverse, value))) return true;
  const isPlaced = (name: Sym): boolean =>
    evidence.isDefined(name) ? trace.hasReadOnInstance(name) : trace.hasMet(name);
  if (slot === W.superclasses) return isPlaced(frame);
  if (slot === W.subclasses || slot === W.members) return values.some(isPlaced);
  if (slot === W.instanceOf) return trace.frames.has(frame);
  if (slot === W.instances) return values.some((value) => trace.frames.has(value));
  return shapesSlot(slot) && [frame, evidence.inverseOf(frame), ...values].some((name) => trace.hasRead(name));
}

/** A command may change anything. Any other form, such as `(a Partition with …)`, acts through the frames that it names. */
function dependsOnForm({ body }: Statement, trace: Trace): boolean {
  const { kind, word } = formOf(body);
  // These bear on no answer, or only through the statements that they load.
  const isRemark = kind === 'annotation' || kind === 'output' || word === 'showme' || word === 'end-prototype';
  if ((isRemark || (kind === 'load' && word !== 'load-triples')) && !shapesLoading(body)) return false;
  if (itemsOf(body).length === 1 && kind !== 'group') return true;
  return [...namesIn([body])].some((name) => trace.frames.has(name) || trace.hasReadOnInstance(name));
}

/** A looser test, for when no edit passes the other: the statement's frame, or one of its values, came up. */
export function mayDependOn({ frame, slot, body }: Statement, { trace }: Evidence): boolean {
  const named = slot === undefined ? [...namesIn([body])] : [frame, ...itemsOf(body)].filter(isName);
  return named.some((name) => trace.mentions(name));
}

/** The key of the edits that any question may depend on. */
const ANY = '';

/** Narrows the edits to those that a question may depend on, so that many edits do not each meet every change. */
export class EditIndex {
  private readonly byKey: ReadonlyMap<string, readonly number[]>;

  constructor(
    private readonly edits: readonly AuditEdit[],
    inversesOf: (slot: Sym) => readonly Sym[],
  ) {
    this.byKey = indexBy(edits.keys(), (position) =>
      edits[position].statements.flatMap((statement) => dependenceKeys(statement, inversesOf) ?? ANY),
    );
  }

  /** In the order of the edits. It holds every edit for which `dependsOn` is true. */
  candidates(traces: readonly Trace[]): AuditEdit[] {
    const keys = [ANY, ...traces.flatMap((trace) => trace.keys())];
    const positions = [...new Set(keys.flatMap((key) => this.byKey.get(key) ?? []))].sort((a, b) => a - b);
    return positions.map((position) => this.edits[position]);
  }
}
