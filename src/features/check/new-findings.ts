import { isCheckCode } from '../../common/codes.ts';
import { unmatched } from '../../common/collections.ts';
import { findEdits, KbIndex, namesOf, type Statement } from '../../index/index.ts';
import { openFiles } from '../../kb/files/open-files.ts';
import type { Version, Versions } from '../../kb/versions/version.ts';
import { type Location, type Problem, SLOTS, type Sym } from '../../km/index.ts';
import { type CheckOptions, checkVersion } from './check-kb.ts';

/** What a check finds in the edited statements of the new version, and does not find in the base. */
export async function newFindings({ base, head }: Versions, cwd: string, options: CheckOptions): Promise<Problem[]> {
  const [older, newer] = [base, head].map(({ origin, paths }) => new KbIndex(openFiles(origin, cwd), paths));
  const edits = findEdits([...older.sources.values()], [...newer.sources.values()]);
  const edited = edits.flatMap((edit) => (edit.kind === 'removed' ? [] : edit.after));
  const only = namesToCheck(edited, newer);
  const findingsIn = async (version: Version, shard?: CheckOptions['shard']): Promise<Problem[]> => {
    const found = await checkVersion({ version, cwd, only, shard, maxSteps: options.maxSteps }, { isLenient: true });
    return found.filter(({ code }) => isCheckCode(code));
  };
  const found = edited.length === 0 ? [] : await findingsIn(head, options.shard);
  const isEdited = (place: Partial<Location>): boolean => edited.some((statement) => holds(statement, place));
  const inEdits = found.filter((problem) => [problem, ...(problem.related ?? [])].some(isEdited));
  if (inEdits.length === 0) return [];
  // An edit moves the lines, and may change the witness and the values in the message.
  const keyIn = (kb: KbIndex) => (problem: Problem) => {
    const statements = kb.files.flatMap((file) => (file.source.file === problem.file ? file.statements : []));
    return `${problem.code} ${problem.severity} ${statements.find((each) => holds(each, problem))?.subject}`;
  };
  const [olderKey, newerKey] = [older, newer].map(keyIn);
  const old = (await findingsIn(base)).map((problem) => ({ problem, key: olderKey(problem) }));
  const now = inEdits.map((problem) => ({ problem, key: newerKey(problem) }));
  return unmatched(now, old, ({ key }) => key).map(({ problem }) => problem);
}

/** The edited slots and those whose rules read them. For a link, a definition or a fact, the frames. */
function namesToCheck(statements: readonly Statement[], kb: KbIndex): string[] {
  const names = statements.flatMap((statement) => {
    const { kind, frame, slot } = statement;
    if (kind === 'form') return namesOf(statement);
    const readers = (name: Sym): (Sym | undefined)[] =>
      kb.statementsWith(name).map((each) => (each.kind === 'rule' ? each.slot : undefined));
    if (kind === 'rule' && slot) return [slot, ...(SLOTS.builtIn.has(slot) ? [] : readers(slot))];
    return [frame, ...(slot && SLOTS.declaresClass.has(slot) && kind === 'fact' ? [] : [slot])];
  });
  return [...new Set(names.flatMap((name) => name?.name ?? []))];
}

function holds(
  { range: { source, offset, end } }: Statement,
  { file, line = 0, column = 1 }: Partial<Location>,
): boolean {
  const [first, last] = [source.locate(offset), source.locate(end)];
  const isAfterStart = line > first.line || (line === first.line && column >= first.column);
  return source.file === file && isAfterStart && (line < last.line || (line === last.line && column < last.column));
}
