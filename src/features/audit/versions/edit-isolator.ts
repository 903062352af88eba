import { resolve } from 'node:path';
import type { Version } from '../../../kb/versions/version.ts';
import { type Range, textIn, textWith } from '../../../km/index.ts';
import type { Sides } from '../../../search/pair-runner.ts';
import type { AuditEdit } from '../causes/audit-edits.ts';
import type { Settings } from '../messages.ts';
import { LoadedVersion } from './loaded-version.ts';

/** Gives two versions that differ in just one of an audit's edits. One of them is a third, kept warm for the next edit. */
export class EditIsolator {
  private third: LoadedVersion | undefined;

  constructor(
    private readonly base: LoadedVersion,
    private readonly head: LoadedVersion,
  ) {}

  /** The older first. Undefined for a statement that was only moved. */
  sidesFor({ before, after, cause }: AuditEdit, settings: Settings): Sides | undefined {
    if (cause.kind === 'moved') return undefined;
    if (after)
      return [this.loadWith(settings.head, after.range, before ? textIn(before.range) : '', settings), this.head];
    return before && [this.base, this.loadWith(settings.base, before.range, '', settings)];
  }

  private loadWith(version: Version, range: Range, replacement: string, { cwd, maxSteps }: Settings): LoadedVersion {
    const texts = new Map([[resolve(cwd, range.source.file), textWith(range, replacement)]]);
    const edited: Version = { ...version, origin: { kind: 'texts', texts, over: version.origin } };
    if (this.third) this.third.followVersion(edited);
    else this.third = new LoadedVersion(edited, cwd, { maxSteps, staysWarm: true, like: this.head });
    return this.third;
  }
}
