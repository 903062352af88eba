import { interleaved } from '../../common/collections.ts';
import { counted } from '../../common/text.ts';
import type { AuditResult, Cause, Change, Downstream } from '../../features/audit/index.ts';
import { reasonsIn, type WhyNode } from '../../features/explain/index.ts';
import { type FoldedChange, foldChanges } from '../audit-groups.ts';
import { type AuditReport, apartFromRenames } from '../audit-text.ts';
import { groupsInOrder } from '../edit-table.ts';
import { diffWithNil, witnessNotes } from '../witness-text.ts';
import { drawing } from './drawing.ts';
import { type Content, html, more } from './markup.ts';
import { columns, diffBlock, note, problemBlock, prompts, section, whyTree } from './parts.ts';
import type { SourceLines } from './source-lines.ts';

const MOST_DRAWINGS = 60;
/** Of one edit's witnesses, those that are shown in full. The others are folded away. */
const WITNESSES_IN_FULL = 5;
const DOWNSTREAM_SHOWN = 3;
const LEGEND = { gone: 'gone', new: 'new' };

export function changesToDraw(result: AuditResult): Change[] {
  return witnessesInFull(result).slice(0, MOST_DRAWINGS);
}

/** The first of every edit comes ahead of any second one. */
function witnessesInFull(result: AuditResult): Change[] {
  const byEdit = groupsInOrder(result).map(({ changes }) => foldChanges(changes).slice(0, WITNESSES_IN_FULL));
  return interleaved(byEdit).map(({ change }) => change);
}

export function undrawnNotes(report: AuditReport): string[] {
  const hasUndrawn = witnessesInFull(apartFromRenames(report)).length > MOST_DRAWINGS;
  return hasUndrawn ? [`Only ${MOST_DRAWINGS} witnesses are drawn and explained: --only picks others.`] : [];
}

/** `sources` are those of the new version. */
export function witnesses(changes: readonly Change[], cause: Cause | undefined, sources: SourceLines): Content {
  const inFull = foldChanges(changes).slice(0, WITNESSES_IN_FULL);
  const shown = new Set(inFull.map(({ change }) => change));
  const rest = changes.filter((change) => !shown.has(change));
  const inBrief = (change: Change): Content =>
    html`<div class="part">${columns(prompts([...change.steps, change.query]), html`<div class="column">${answers(change, change.causes)}</div>`)}${alsoChanged(change)}</div>`;
  return [
    inFull.map((folded) => witnessPart(folded, cause, sources)),
    rest.length > 0 && more(counted(rest.length, 'more answer'), rest.map(inBrief)),
  ];
}

function witnessPart(folded: FoldedChange, cause: Cause | undefined, sources: SourceLines): Content {
  const { change } = folded;
  const { graph, why = [], error = change.error } = change.illustration ?? {};
  const notes = witnessNotes({ ...folded, change: { ...change, error: undefined } }, cause, Infinity);
  const witness = [
    prompts([...change.steps, change.query]),
    answers({ ...change, error }, [...reasonsIn(why).toReversed(), ...change.causes]),
    notes.map(note),
  ];
  const lines = sources.excerpts(reasonsIn(why));
  return html`<div class="part">${columns(
    [section('Witness', witness), alsoChanged(change), section('Why the new answer', whyTree(why))],
    section('Instances', drawing(graph, LEGEND)),
  )}${lines && more('The lines that these reasons name', lines)}</div>`;
}

/** An error that no one line raises, as when two rules clash, is placed at the first of the `suspects` that has a line. */
function answers(answer: Downstream, suspects: readonly (WhyNode | Cause)[]): Content {
  const { error } = answer;
  const { file, line } = suspects.find((each) => each.file !== undefined) ?? {};
  return [diffBlock(diffWithNil(answer)), problemBlock(error && { file, line, ...error })];
}

/** Less what has a witness of its own. */
function alsoChanged({ downstream = [], causes }: Change): Content {
  const all = downstream
    .filter(({ isListed }) => !isListed)
    .map((each) => [prompts([each.query]), answers(each, causes)]);
  const rest = all.splice(DOWNSTREAM_SHOWN);
  return section(
    'Also changed in this case',
    all.length > 0 && [all, rest.length > 0 && more(counted(rest.length, 'more slot'), rest)],
  );
}
