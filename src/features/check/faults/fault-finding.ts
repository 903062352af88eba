import type { CheckCode } from '../../../common/codes.ts';
import { withArticle } from '../../../common/text.ts';
import { type SlotTypes } from '../../../index/index.ts';
import { isConstraint, isLimit, printTerm, type Rule, type Sym, type Term, W } from '../../../km/index.ts';
import type { CheckedKb } from '../checked-kb.ts';
import { type Finding, notesOn, problemAt, quote } from '../finding.ts';
import type { Fault } from './fault-watch.ts';

/** How a fault was seen. */
export interface Sighting {
  /** The class of the individual that was asked about, or else the KB's own instance. */
  readonly subject: Sym;
  readonly isInstance?: boolean;
  readonly isAction?: boolean;
  /** The slot that was asked. Absent if making the instance, or doing it, was what failed. */
  readonly slot: Sym | undefined;
  /** Each instance of the class fails so. */
  readonly isAlways: boolean;
  /** The forms that show it. */
  readonly script: readonly Term[];
}

export function faultFinding(fault: Fault, sighting: Sighting, kb: CheckedKb): Finding {
  const { types } = kb;
  const { subject, slot, isAlways, isInstance, script } = sighting;
  const code = codeOf(fault, sighting, types);
  const problem = problemAt(code, fault.at, {
    // KM might have gone on to an answer.
    severity: isLimit(fault.error) ? 'warning' : 'error',
    message: `${headline(code, fault, sighting)} ${detail(fault, sighting)}`,
    fix: fixFor(fault, types),
    related: relatedTo(fault, kb),
    script,
  });
  // What is true of the very slot, of a whole class, and of the rule's own or else the highest, says most.
  const depth = isInstance ? Number.MAX_VALUE : types.vocabulary.lineageOf(subject).size;
  const rank = [slot !== fault.slot, !isAlways, subject !== fault.rules.at(0)?.frame, script.length, depth].map(Number);
  return { key: fault.key, rank, subject: isAlways ? subject.name : undefined, problem };
}

function codeOf({ kind, rules, slot }: Fault, sighting: Sighting, types: SlotTypes): CheckCode {
  if (!sighting.isAlways) return 'can-fail';
  if (sighting.isAction) return 'always-fails';
  const isOwn = ({ frame }: Rule): boolean => types.vocabulary.isUnder(sighting.subject, frame);
  const isOfSubject = slot === sighting.slot || sighting.slot === undefined;
  if (kind !== 'other' && isOfSubject && rules.some((rule) => rule.kind === 'definition' && isOwn(rule))) {
    return 'unmeetable-definition';
  }
  const isFixed = rules.every((rule) => types.usage.summaryOf(rule).reads.length === 0);
  return sighting.slot === undefined || (kind === 'breach' && isOfSubject && isFixed) ? 'no-instance' : 'always-fails';
}

function headline(
  code: CheckCode,
  { kind, error }: Fault,
  { subject, slot, isInstance, isAction, isAlways }: Sighting,
): string {
  const name = printTerm(subject);
  if (code === 'no-instance') return `${name} can have no instance.`;
  if (code === 'unmeetable-definition') return `Nothing can meet the definition of ${name}.`;
  const whose = isInstance ? name : isAlways ? `every ${name}` : withArticle(name);
  const what = slot === undefined ? `${isAction ? 'Doing' : 'Making'} ${whose}` : `The ${printTerm(slot)} of ${whose}`;
  const [always, sometimes] =
    kind === 'zero'
      ? ['divides by zero', 'can divide by zero']
      : isLimit(error)
        ? ['runs away', 'can run away']
        : ['fails', 'can fail'];
  return `${what} ${isAlways || isInstance ? always : sometimes}.`;
}

function detail({ error, division, kind, slot, classes }: Fault, sighting: Sighting): string {
  if (division) return `${quote(division.items[2])} is 0, and KM answers 999999.`;
  if (kind !== 'clash' || slot === undefined) return error?.message ?? '';
  const whose =
    slot === sighting.slot
      ? 'Its rules'
      : `The rules for the ${printTerm(slot)} of ${withArticle(classes[0]?.name ?? 'Thing')}`;
  return `${whose} disagree. ${error?.message}`;
}

function fixFor({ kind, slot, rules, error, bound }: Fault, types: SlotTypes): string | undefined {
  if (bound) return 'Keep 0 out here, or test the divisor first.';
  if (kind === 'zero') return 'Test the divisor first, or constrain the inputs so that it cannot be 0.';
  if (kind === 'breach') return 'Mend the value, or the constraint.';
  if (kind === 'other' || slot === undefined) return error?.fix;
  if (!types.isPlain(slot)) return 'KM cannot unify what these rules give. Make their classes and slots agree.';
  const [lowest, ...others] = rules.map(({ frame }) => frame);
  const canOverride = others.every((frame) => frame !== lowest && types.vocabulary.isUnder(lowest, frame));
  if (!canOverride) return 'KM applies them all. Keep them apart by a test, or join them in one rule.';
  const declaration = `(${printTerm(slot)} has (inherit-with-overrides (t)))`;
  return `KM applies every rule that an instance inherits. Keep them apart by a test, or let the lowest class's win: ${declaration}.`;
}

/** The other rules, the constraints that had a part, and where KM noticed. */
function relatedTo(
  { kind, rules, slot, classes, division, bound, error, at }: Fault,
  kb: CheckedKb,
): ReturnType<typeof notesOn> {
  const { types } = kb;
  const constraintsOn = (name: Sym, among: readonly Sym[]): Rule[] =>
    types.limitingRules(among, name).filter(({ expression }) => isConstraint(expression));
  if (division) return bound ? [{ ...division.span?.source.locate(division.span.offset), note: 'the division' }] : [];
  if (kind === 'breach' && slot) {
    const broken = constraintsOn(slot, classes).filter(
      ({ span }) => span?.source.locate(span.offset).line === error?.line,
    );
    return notesOn([...rules.slice(1), ...broken]);
  }
  const { file, line, column } = error ?? {};
  const isElsewhere = file !== undefined && (file !== at.source.file || line !== at.source.locate(at.offset).line);
  return [
    ...notesOn(kind === 'clash' ? rules.slice(1) : []),
    ...(kind === 'clash' ? joiningLink(rules, classes, kb) : []),
    ...(isElsewhere ? [{ file, line, column, note: 'KM gives the error here' }] : []),
    ...(isLimit(error) ? [] : (error?.related ?? [])),
  ];
}

/** Where neither rule's class is under the other: the statement that puts a class under both. */
function joiningLink(
  [first, ...others]: readonly Rule[],
  [className]: readonly Sym[],
  kb: CheckedKb,
): ReturnType<typeof notesOn> {
  const { vocabulary } = kb.types;
  const other = others.find(({ frame }) => !vocabulary.areInLine(frame, first.frame));
  const isUnderBoth = (name: Sym): boolean =>
    [first, other].every((rule) => rule && vocabulary.isUnder(name, rule.frame));
  const joining = [...(className ? vocabulary.lineageOf(className) : [])].findLast(isUnderBoth);
  const link =
    joining &&
    kb.index.statementsWith(joining).findLast(({ frame, slot }) => frame === joining && slot === W.superclasses);
  return link ? [{ ...link.range.source.locate(link.range.offset), note: `${printTerm(joining)} inherits both` }] : [];
}
