import { isAnonymous, type Sym, type Term, W } from '../../km/index.ts';
import { type Past, revisited } from './cached.ts';
import type { Context } from './context.ts';
import { derivationOf, distinctOrigins, isDefault } from './derived-origins.ts';
import { type Fact, type SlotAt } from './goals.ts';
import { heldOrigin, storedOrigin } from './held-origins.ts';
import { absence, eachOf, node } from './nodes.ts';
import { type Origin, originNode } from './origin.ts';
import type { WhyNode } from './results.ts';
import { idleEffects, stepsBack } from './situations.ts';
import type { Computation, Goal } from './trace.ts';

/** Why a slot has each of these values. */
export function whySlotHas(context: Context, goal: Goal, at: SlotAt, values: readonly Term[]): WhyNode[] {
  const count = goal.values?.length ?? 0;
  const computation = context.computationOf(goal, at);
  return eachOf(values, (value) => {
    const claim = `${context.subject(at)} ${count > 1 ? 'includes' : 'is'} ${context.text(value)}`;
    const origins = originsOf(context, { ...at, value }, computation);
    if (origins.length === 0) return [absence(node(`${claim}.`))];
    if (origins.length === 1) return [originNode(claim, origins[0])];
    const each = origins.map(({ how, span, reasons }) =>
      node(`${how[0].toUpperCase()}${how.slice(1)}.`, span, reasons?.()),
    );
    return [node(`${claim}, from ${origins.length} sources that KM has unified.`, origins[0].span, each)];
  });
}

/** What gave the value. A rule such as `(a Driver)` only describes a value that came from elsewhere, and gets no credit. */
function originsOf(context: Context, fact: Fact, latest: Computation | undefined): Origin[] {
  const { givers = [], describers = [] } = latest ? derivationOf(context, fact, latest) : {};
  const held = heldOrigin(context, fact, latest);
  if (held) {
    const { overrides } = context.kb.slotManner(fact.slot);
    return distinctOrigins([held, ...givers.filter((giver) => !overrides && !isDefault(giver))]);
  }
  const isNamed = !isAnonymous(context.resolve(fact.value));
  const partners = isNamed ? [] : describers;
  if (latest && givers.length > 0) {
    const isOld = context.isEarlier(latest);
    const all = partners.length > 0 ? inOrderOf(latest, [...givers, ...partners]) : givers;
    return all.map((origin) => (isOld ? revisited(context, fact, { origin, computation: latest }) : origin));
  }
  const carried = carriedOver(context, fact);
  if (carried) return [carried];
  const past = pastOrigins(context, fact, latest);
  const isStillDescribed = ({ origin }: Past): boolean =>
    partners.some(({ span }) => span?.offset === origin.span?.offset);
  if (partners.length > 0 && past.every(isStillDescribed)) return [...partners];
  if (past.length > 0) return past.map((each) => revisited(context, fact, each, latest));
  const made = context.computationsOf(fact).flatMap((each) => derivationOf(context, fact, each).describers);
  return distinctOrigins(made).map((origin) => ({
    ...origin,
    how: `as KM unified it with an instance that it had ${origin.how}`,
  }));
}

function inOrderOf({ sources }: Computation, origins: readonly Origin[]): Origin[] {
  const all: (Term | undefined)[] = [undefined, ...sources.own, ...sources.inherited];
  return origins.toSorted((a, b) => all.indexOf(a.source) - all.indexOf(b.source));
}

/** A slot keeps what it has computed, so a value may come from an earlier computation, or from one that nobody watched. */
export function pastOrigins(context: Context, fact: Fact, latest: Computation | undefined): Past[] {
  const isNamed = !isAnonymous(context.resolve(fact.value));
  for (const computation of context.computationsOf(fact)) {
    if (latest && computation.order >= latest.order) continue;
    const { givers, describers } = derivationOf(context, fact, computation);
    if (givers.length === 0) continue;
    return inOrderOf(computation, [...givers, ...(isNamed ? [] : describers)]).map((origin) => ({
      origin,
      computation,
    }));
  }
  const origin = storedOrigin(context, fact);
  return origin ? [{ origin, computation: undefined }] : [];
}

/** Goes back to the situation in which the value began, past those that only passed it on. */
function carriedOver(context: Context, fact: Fact): Origin | undefined {
  if (!context.kb.slotManner(fact.slot).isInertial) return undefined;
  let start: Goal | undefined;
  const actions: Sym[] = [];
  for (const { previous, action } of stepsBack(context.kb, fact.situation)) {
    const earlier = { ...fact, situation: previous };
    const before = context.slotBefore(earlier);
    if (before === undefined || !context.has(before.values, fact.value)) break;
    start = before;
    if (action) actions.push(action);
    if (heldOrigin(context, earlier, context.computationOf(before, earlier))) break;
  }
  if (start === undefined) return undefined;
  const spared = actions.length > 0 ? ` and ${context.listed(actions)} did not delete it` : '';
  const how = `carried over from ${context.text(start.situation)}, as ${fact.slot.name} is inertial${spared}`;
  const reasons = (): WhyNode[] => [
    ...actions.flatMap((action) => idleEffects(context, action, 'delete', fact.slot)),
    ...context.why(start, fact.value),
  ];
  return { how, span: context.declaration(fact.slot, W.fluentStatus), reasons };
}
