import { dirname } from 'node:path';
import { firstOfEach } from '../../../common/collections.ts';
import { counted } from '../../../common/text.ts';
import type { Statement } from '../../../index/index.ts';
import { displayPath } from '../../../kb/disk/files.ts';
import { refusal, refuseIfAny } from '../../../kb/refusal.ts';
import { findVersions } from '../../../kb/versions/find-versions.ts';
import { type BaseOptions, readVersion, type Versions } from '../../../kb/versions/version.ts';
import type { Problem } from '../../../km/index.ts';
import { isProjectFile, readProject } from '../../../project/index.ts';
import { versionsOf } from '../../../project/project-versions.ts';
import type { Workspace } from '../../../workspace/workspace.ts';
import { type AuditEdit, editsBetween } from '../../audit/index.ts';
import type { Suite } from '../../run/index.ts';
import { placeKey } from '../operators/mutant.ts';
import type { BaseProject } from './base-project.ts';
import { EditedForms } from './edited-forms.ts';
import type { NamedKb } from './untested-kbs.ts';

/** The specs of the base, and the KBs that they named. */
export interface OlderSpecs {
  readonly project: BaseProject;
  readonly suites: readonly Suite[];
}

type OpenKb = NamedKb & { readonly workspace: Workspace };
type Options = BaseOptions & { readonly kb?: readonly string[] };

export interface Edited {
  includes(statement: Statement): boolean;
  readonly warnings: readonly Problem[];
}

/**
 * What was edited in the KBs since the base. For a file of the project's KB, or of `kb`, the audit of that KB decides. For
 * any other, it is what an audit would find between the two versions of the spec's own KB. Throws `Refusal` or `GitError`.
 */
export function editedSince(
  kbs: readonly OpenKb[],
  older: OlderSpecs | undefined,
  options: Options,
  cwd: string,
): Edited {
  const sources = kbs.flatMap(({ workspace }) => workspace.sources);
  if (sources.length === 0) {
    const fix = 'Name the KB under "kb", in the specs or in km-test.yaml.';
    throw refusal('no-kb', 'The specs name no KB to compare with the base.', fix);
  }
  const project = readProject(cwd);
  const { kb: named = [] } = options;
  const main = named.length > 0 || project.kb ? versionsOf(named, project, options, cwd) : undefined;
  const ofMain = main && editsBetween(main, cwd);
  const audited = new Set(ofMain?.files);
  const isAudited = ({ file }: { file: string }): boolean => audited.has(file);
  const others = kbs.filter(({ workspace }) => !workspace.sources.every(isAudited));
  const versions = others.flatMap((kb) => versionsOfOwn(kb, older, options, cwd));
  const ofOthers = versions.map((each) => editsBetween(each, cwd));
  // A library that git ignores may lie beside a KB that it does not.
  const compared = ofMain ? [ofMain] : ofOthers;
  if (compared.every(({ selfComparison }) => selfComparison.length > 0)) refuseIfAny(compared[0]?.selfComparison ?? []);

  const own = ofOthers.flatMap(({ edits }) => edits.filter(({ range }) => !isAudited(range.source)));
  const edits = firstOfEach(
    [...(ofMain?.edits ?? []), ...own],
    ({ cause, range }) => `${cause.kind} ${placeKey(range)}`,
  );
  const forms = new EditedForms(edits.length === 0 ? [] : firstOfEach(sources, ({ file }) => file));
  const picked = new Map(edits.map((edit) => [edit, forms.of(edit)]));
  const places = new Set([...picked.values()].flat().map(({ range }) => placeKey(range)));
  const files = new Set(sources.map(({ file }) => file));
  const isOfOtherSpecs = ({ after, obstacle }: AuditEdit): boolean =>
    after !== undefined && !obstacle && !files.has(after.range.source.file);
  const idle = edits.filter((edit) => picked.get(edit)?.length === 0 && !isOfOtherSpecs(edit));
  return {
    includes: ({ range }) => places.has(placeKey(range)),
    warnings: [...(main?.warnings ?? []), ...unscoredWarnings(idle)],
  };
}

/** One pair for each list of files that its owners had in the base. For a new owner, its present list stands in. */
function versionsOfOwn(
  { paths, patterns, owners, workspace }: OpenKb,
  older: OlderSpecs | undefined,
  options: Options,
  cwd: string,
): Versions[] {
  const listAt = (owner: string): readonly string[] | undefined =>
    isProjectFile(owner)
      ? older?.project.defaultKb(dirname(owner))
      : older?.suites.find(({ path }) => path === owner)?.kb;
  const lists = owners
    .map(listAt)
    .filter((list) => list !== undefined)
    .filter(({ length }) => length > 0);
  if (older === undefined || lists.length === 0) {
    return [findVersions(patterns.length > 0 ? patterns : paths.map((path) => displayPath(path, cwd)), options, cwd)];
  }
  const head = readVersion(workspace.files, paths);
  const distinct = firstOfEach(lists, (list) => list.join('\0'));
  return distinct.map((list) => ({ base: readVersion(older.project.files, list), head, warnings: [] }));
}

function unscoredWarnings(edits: readonly AuditEdit[]): Problem[] {
  if (edits.length === 0) return [];
  const { subject, kind } = edits[0].cause;
  const which = edits.length === 1 ? '' : 'the first is ';
  const message = `The score says nothing of ${counted(edits.length, 'edit')} with no text to mutate: ${which}${subject}, which was ${kind}.`;
  return [{ severity: 'warning', code: 'base', message, fix: 'km-test audit shows which answers an edit changes.' }];
}
