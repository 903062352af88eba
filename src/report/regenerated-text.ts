import { counted } from '../common/text.ts';
import type { Regenerated } from '../features/mutate/index.ts';
import { indent } from './terminal.ts';
import { atMost } from './wording.ts';

const DROPPED_NAMED = 10;

/** What became of each generated spec that was brought up to date. */
export function regeneratedLines(specs: readonly Regenerated[]): string[] {
  return specs.flatMap(({ file, changed, added, dropped }) => {
    const parts = [
      changed > 0 && `${counted(changed, 'test')} with new answers`,
      dropped.length > 0 && `${dropped.length} dropped`,
      added > 0 && `${added} added`,
    ];
    const names = atMost(
      dropped.map((name) => `Dropped: ${name}`),
      DROPPED_NAMED,
    );
    return [`Brought ${file} up to date: ${parts.filter(Boolean).join(', ')}. Review the change.`, ...indent(names)];
  });
}
