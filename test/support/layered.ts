// The KBs of test/data/layered/. LAYERED=all adds the six that are left out for time.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { root } from './sandbox.ts';

export interface Edit {
  readonly name: string;
  readonly old: string;
  readonly new: string;
  /** For a refactoring that holds only under the KB's declarations. */
  readonly needsDeclarations?: true;
}

/** As a spec has it. */
export interface Claim {
  readonly name: string;
  readonly assume?: readonly string[];
  readonly after?: readonly string[];
  readonly holds: string;
  /** Why the search does not refute it. */
  readonly missed?: string;
}

interface Defect extends Edit {
  readonly kind: string;
  readonly line: number;
  /** The line that check names, where that is another which could be mended as well. */
  readonly foundAt?: number;
}

interface Layered {
  readonly text: string;
  /** The slots that rules compute, with spaces between. */
  readonly computed: string;
  readonly edits: readonly Edit[];
  readonly refactorings: readonly Edit[];
  readonly trueClaims: readonly Claim[];
  readonly falseClaims: readonly Claim[];
  readonly defects: readonly Defect[];
  /** The lines at which the KB as it stands has an error that KM 2.5.45 confirms. */
  readonly brokenAt?: readonly number[];
}

export const data = join(root, 'test/data/layered');
export const isWhole = process.env.LAYERED === 'all';
export const names = isWhole
  ? readdirSync(data).flatMap((file) => /^(.*)\.km$/.exec(file)?.[1] ?? [])
  : ['airfare', 'building', 'irrigation', 'library', 'payroll'];

export function read(name: string): Layered {
  return {
    ...parse(readFileSync(join(data, `${name}.yaml`), 'utf8')),
    text: readFileSync(join(data, `${name}.km`), 'utf8'),
  };
}
