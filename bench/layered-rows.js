import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { once } from './once.js';
import { suiteRow } from './suite-rows.js';

// The rows on small KBs whose rules compute through several layers.

const LAYERED = join(import.meta.dirname, '../test/data/layered');
const NAMES = ['airfare', 'building', 'irrigation', 'library', 'payroll'];

/** A `scale` under 1 takes that share of each row's runs. */
export function layeredRows(workspace, scale) {
  const eachKb = (argsOf) =>
    once(() => {
      const all = NAMES.flatMap((name) => {
        const text = readFileSync(join(LAYERED, `${name}.km`), 'utf8');
        const data = parse(readFileSync(join(LAYERED, `${name}.yaml`), 'utf8'));
        return argsOf({ ...data, name, text, kb: workspace.kb(name, text) });
      });
      return all.slice(0, Math.ceil(scale * all.length));
    });
  const audits = eachKb(({ name, text, kb, edits }) =>
    edits.map((edit, index) => {
      const edited = text.replace(edit.old, () => edit.new);
      return ['audit', workspace.kb(`${name}-${index}`, edited), '--base', kb];
    }),
  );
  const claims = eachKb(({ kb, trueClaims }) =>
    trueClaims.map((claim, index) => {
      const spec = join(kb, `${index}.spec.yaml`);
      writeFileSync(spec, stringify({ kb: 'kb.km', tests: [claim] }, { lineWidth: 0 }));
      return [spec];
    }),
  );
  return [
    { name: 'layered-audit', each: audits, statuses: [0, 1], paired: true, megabytes: 500 },
    { name: 'layered-claim', each: claims, atMost: 5, megabytes: 500 },
    suiteRow(
      workspace,
      'layered-suite',
      eachKb(({ kb }) => [kb]),
      { atMost: 30, megabytes: 1024 },
    ),
    { name: 'layered-check', each: eachKb(({ kb }) => [['check', kb]]), atMost: 20, megabytes: 1024 },
  ];
}
