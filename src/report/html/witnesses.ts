import { interleaved } from '../../common/collections.ts';
import { counted } from '../../common/text.ts';
import type { AuditResult, Cause, Change } from '../../features/audit/index.ts';
import { type FoldedChange, foldChanges } from '../audit-groups.ts';
import { type AuditReport, apartFromRenames } from '../audit-text.ts';
import { groupsInOrder } from '../edit-table.ts';
import { diffWithNil, witnessNotes } from '../witness-text.ts';
import { drawing } from './drawing.ts';
import { type Content, html } from './markup.ts';
import { columns, diffBlock, note, prompts, section, whyTree } from './parts.ts';

const MOST_DRAWINGS = 60;
/** Of one edit's witnesses, those that are shown in full. The others are folded away. */
const WITNESSES_IN_FULL = 5;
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

export function witnesses(changes: readonly Change[], cause: Cause | undefined): Content {
  const inFull = foldChanges(changes).slice(0, WITNESSES_IN_FULL);
  const shown = new Set(inFull.map(({ change }) => change));
  const rest = changes.filter((change) => !shown.has(change));
  const brief = (change: Change): Content =>
    html`<div class="part">${columns(prompts([...change.steps, change.query]), diffBlock(diffWithNil(change)))}</div>`;
  return [
    inFull.map((folded) => witnessPart(folded, cause)),
    rest.length > 0 &&
      html`<details class="more"><summary>${counted(rest.length, 'more answer')}</summary><div class="body">${rest.map(brief)}</div></details>`,
  ];
}

function witnessPart(folded: FoldedChange, cause: Cause | undefined): Content {
  const { change } = folded;
  const witness = [
    prompts([...change.steps, change.query]),
    diffBlock(diffWithNil(change)),
    witnessNotes(folded, cause).map(note),
  ];
  return html`<div class="part">${columns(
    [section('Witness', witness), section('Why the new answer', whyTree(change.why))],
    section('Instances', drawing(change.graph, LEGEND)),
  )}</div>`;
}
