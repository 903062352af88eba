import type { CheckCode } from '../../../common/codes.ts';
import { withArticle } from '../../../common/text.ts';
import { type SlotTypes, summarize } from '../../../index/index.ts';
import { isConstraint, isLimit, printTerm, type Rule, type Sym, type Term, W } from '../../../km/index.ts';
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

export function faultFinding(fault: Fault, sighting: Sighting, types: SlotTypes): Finding {
  const { subject, slot, isAlways, isInstance, script } = sighting;
  const code = codeOf(fault, sighting, types);
  const problem = problemAt(code, fault.at, {
    // KM might have gone on to an answer.
    severity: isLimit(fault.error) ? 'warning' : 'error',
    message: `${headline(code, fault, sighting)} ${detail(fault)}`,
    fix: fixFor(fault),
    related: relatedTo(fault, types),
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

function headline(code: CheckCode, { kind, error }: Fault, { subject, slot, isInstance, isAction, isAlways }: Sighting): string {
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

function detail({ error, division, kind }: Fault): string {
  if (division) return `KM answers 999999 for ${quote(division)}.`;
  return kind === 'clash' ? `Its rules disagree. ${error?.message}` : (error?.message ?? '');
}

function fixFor({ kind, slot, error }: Fault): string | undefined {
  if (kind === 'zero') return 'Test the divisor first, or constrain the inputs so that it cannot be 0.';
  if (kind === 'breach') return 'Mend the value, or the constraint.';
  if (kind === 'other' || slot === undefined) return error?.fix;
  const declaration = `(${printTerm(slot)} has (inherit-with-overrides (t)))`;
  return `KM applies every rule that an instance inherits. Keep them apart by a test, or let the lowest class's win: ${declaration}.`;
}

/** The other rules, the constraints that had a part, and where KM noticed. */
function relatedTo(
  { kind, rules, slot, classes, division, error, at }: Fault,
  types: SlotTypes,
): ReturnType<typeof notesOn> {
  const constraintsOn = (name: Sym, among: readonly Sym[]): Rule[] =>
    types.limitingRules(among, name).filter(({ expression }) => isConstraint(expression));
  if (division) {
    const { reads } = summarize({ slot: W.nil, expression: division.items[2] });
    const slots = new Set(reads.flatMap((path) => path.slots.slice(-1)));
    const constraints = [...slots].flatMap((name) => types.usage.rulesFor(name));
    return notesOn(constraints.filter(({ expression }) => isConstraint(expression)).slice(0, 3));
  }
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
    ...(isElsewhere ? [{ file, line, column, note: 'KM gives the error here' }] : []),
    ...(isLimit(error) ? [] : (error?.related ?? [])),
  ];
}
