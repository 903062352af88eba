import { resolve } from 'node:path';
import { unmatched } from '../../common/collections.ts';
import { refuseIfAny } from '../../kb/refusal.ts';
import { selfComparison } from '../../kb/versions/distinct-versions.ts';
import { type KbView, type Problem, type Range, type Sym, sym } from '../../km/index.ts';
import { AllowComments } from '../run/index.ts';
import type { AuditEdit } from './causes/audit-edits.ts';
import { type AllowComment, allowComments } from './edits/allow-comments.ts';
import { movedRules } from './edits/moved-rules.ts';
import { typeConflictsIn } from './edits/type-conflicts.ts';
import type { EditNote } from './results.ts';
import type { VersionPair } from './versions/version-pair.ts';

/** What shows without a question being asked. */
export interface Overview {
  /** Load problems that the base does not have, an error if the new version hides its errors, and conflicts of types. */
  readonly problems: readonly Problem[];
  readonly oldErrors: number;
  /** This shard's. */
  readonly edits: readonly ListedEdit[];
  readonly comments: readonly AllowComment[];
  readonly dependencies: readonly string[];
}

interface ListedEdit extends EditNote {
  /** A slot's declaration can be read back, and that shows nothing of what it does. */
  readonly declaresSlot: boolean;
  /** It is about a new name, and can change nothing else. */
  readonly isSelfContained: boolean;
  /** A move, which is an edit only if some answer shows it. */
  readonly isTentative: boolean;
  /** It lies outside what `only` names. */
  readonly isLeftOut: boolean;
}

/** Throws `Refusal` if the base is the KB itself, or `only` has a name that neither version knows. */
export function overviewOf(pair: VersionPair): Overview {
  const { base, head, settings } = pair;
  refuseIfAny([...comparedWithItself(pair), ...unknownNames(pair)]);
  const [older, newer] = pair.allSources();
  const possible = new Set(pair.possibleEdits());
  const only = settings.only?.map(sym);
  const edits = pair.editsOfShard();
  const moves = edits.length > 0 ? movedRules(pair.edits(), pair.vocabulary) : undefined;
  const kb = head.view();
  return {
    problems: [...pair.newProblems, ...errorsOffIn(pair), ...typeConflictsIn(pair)],
    dependencies: [base, head].flatMap(({ lookups, files }, side) =>
      [...lookups, ...pair.unrunLookups()[side]].flatMap(({ tried }) => tried.map((path) => files.placeOf(path))),
    ),
    oldErrors: pair.oldErrors.length,
    edits: edits.map((edit) => ({
      cause: edit.cause,
      declaresSlot: edit.statements.some(({ frame, kind }) => kind === 'fact' && !!frame && kb.isSlot(frame)),
      lines: linesOf(edit.range),
      newName: pair.novelty().newNameIn(edit)?.name,
      move: moves?.get(edit),
      isSelfContained: pair.novelty().isSelfContained(edit),
      isTentative: possible.has(edit),
      isLeftOut: !!only && !possible.has(edit) && !only.some((name) => bearsOn(edit, name, kb)),
    })),
    comments: allowComments(older, newer, edits),
  };
}

function linesOf({ source, offset, end }: Range): [number, number] {
  return [source.locate(offset).line, source.locate(end).line];
}

export function comparedWithItself({ settings, allSources }: VersionPair): readonly Problem[] {
  const [base, head] = [settings.base, settings.head].map(({ origin }, side) => ({
    origin,
    paths: allSources()[side].map(({ file }) => resolve(settings.cwd, file)),
  }));
  return selfComparison(base, head, settings.cwd);
}

function unknownNames(pair: VersionPair): Problem[] {
  return (pair.settings.only ?? []).flatMap((name) => {
    if (pair.vocabulary.mentions(sym(name)) || pair.vocabulary.isSlot(sym(name))) return [];
    const message = `Neither version has a class or a slot called ${name}.`;
    return { severity: 'error', code: 'no-tests', message, fix: 'Check the name after --only.' };
  });
}

/** True for an edit of that slot, or of that class or a class above it. */
function bearsOn({ statements }: AuditEdit, name: Sym, kb: KbView): boolean {
  return statements.some(
    ({ frame, slot, prototype }) =>
      slot === name || [frame, prototype].some((owner) => owner && kb.isSubclass(name, owner)),
  );
}

/** An error if the new version leaves errors switched off, and a warning for each comment that allows that needlessly. */
function errorsOffIn({ head }: VersionPair): Problem[] {
  const comments = new AllowComments();
  comments.expect(head.sources, ['errors-off']);
  const error = comments.errorsOff(head.view());
  const { seen, used } = comments.take();
  return [...(error ? [error] : []), ...unmatched(seen, used, ({ file, line }) => `${file}:${line}`)];
}
