import {
  allowanceFor,
  isNothing,
  isNumber,
  type Problem,
  placeAt,
  printTerm,
  type Rule,
  type Span,
  type Sym,
  toDouble,
  W,
} from '../../km/index.ts';
import { kindOfMembers, kindOfValue, type ValueKind } from './evidence.ts';
import type { SlotTypes } from './slot-types.ts';

/** That the slot's values are of one kind, and what says so. */
interface Claim {
  readonly kind: ValueKind;
  readonly words: string;
  readonly rule?: Rule;
}

const FIX = 'Mend the one that is wrong. Until then, cases follow the constraint, or else the declaration.';

/** A warning for each of the plain slots that can have no value of which all that the KB says is true. */
export function contradictionsIn(slots: Iterable<Sym>, types: SlotTypes): Problem[] {
  return [...slots].flatMap((slot): Problem[] => {
    if (!types.isPlain(slot)) return [];
    const found = clashOfKinds(slot, types) ?? clashOfLimits(slot, types);
    if (found === undefined || isAllowed(found.rule?.span)) return [];
    const message = `The types of ${printTerm(slot)} contradict each other: ${found.words}.`;
    return [{ severity: 'warning', code: 'type-conflict', message, fix: FIX, ...placeAt(found.rule?.span) }];
  });
}

function isAllowed(span: Span | undefined): boolean {
  return span !== undefined && !!allowanceFor(span.source, span.source.locate(span.offset).line, 'type-conflict');
}

function clashOfKinds(slot: Sym, types: SlotTypes): Omit<Claim, 'kind'> | undefined {
  const { range, uses, asked } = types.evidenceOf(slot);
  const classes = types.usage.rulesFor(slot).flatMap((rule) => (rule.kind === 'every' ? [rule.frame] : []));
  const claims: Claim[] = [
    ...range.map((name) => ({ kind: kindOfMembers(name), words: `its range is ${printTerm(name)}` })),
    ...uses.flatMap(({ rule, ...use }): Claim[] => {
      const whose = `a rule of ${printTerm(rule.frame)}`;
      if (use.as === 'number') return [{ kind: 'number', words: `${whose} calculates with it`, rule }];
      if (use.as === 'member' && rule.slot === slot && use.className !== W.Thing) {
        return [{ kind: kindOfMembers(use.className), words: `${whose} makes it a ${printTerm(use.className)}`, rule }];
      }
      if (use.as !== 'values' || isNothing(use.constant)) return [];
      return [{ kind: kindOfValue(use.constant), words: `${whose} has ${printTerm(use.constant)} for it`, rule }];
    }),
    ...asked.map(({ slot: other, rule }): Claim => {
      return { kind: 'name', words: `a rule of ${printTerm(rule.frame)} asks for its ${printTerm(other)}`, rule };
    }),
  ];
  // With no range, a slot may hold one kind of value for one class, and another for another.
  const areAboutOne = (a: Claim, b: Claim): boolean =>
    !a.rule || !b.rule || types.vocabulary.areInLine(a.rule.frame, b.rule.frame);
  const isComputed = classes.some((name) => types.of([name], slot).isComputed);
  for (const first of range.length > 0 ? claims.slice(0, 1) : isComputed ? [] : claims) {
    if (range.some((name) => kindOfMembers(name) !== first.kind)) break;
    const other = claims.find((each) => each.kind !== first.kind && areAboutOne(first, each));
    if (other) return { words: `${first.words}, but ${other.words}`, rule: other.rule ?? first.rule };
  }
  return undefined;
}

function clashOfLimits(slot: Sym, types: SlotTypes): Omit<Claim, 'kind'> | undefined {
  const { range } = types.evidenceOf(slot);
  for (const rule of types.usage.rulesFor(slot).filter(({ kind }) => kind === 'every')) {
    const { least, most, excluded, possible, classes } = types.limitsOf([rule.frame], slot);
    const whose = `for a ${printTerm(rule.frame)}`;
    const isShut = least === most && excluded.some((each) => isNumber(each) && toDouble(each) === least);
    if (least > most || isShut) return { words: `${whose}, no number lies between ${least} and ${most}`, rule };
    if (possible?.length === 0) return { words: `${whose}, no value is among all of its possible-values`, rule };
    const isApart = (name: Sym, other: Sym): boolean => types.vocabulary.areDisjoint(name, other);
    const outside = classes.find((name) => range.length > 0 && range.every((other) => isApart(name, other)));
    if (outside)
      return { words: `its range is ${printTerm(range[0])}, but ${whose} it is a ${printTerm(outside)}`, rule };
  }
  return undefined;
}
