import { groupBy } from '../../common/collections.ts';
import {
  anonymousNames,
  type Bindings,
  canonicalValues,
  type DiffLine,
  type Labels,
  namesInText,
} from '../../compare/index.ts';
import { isAnonymous, type Sym, stemOf, type Term } from '../../km/index.ts';

type Terms = readonly Term[];

/** What the diff calls the answer's instances. One that matched has the label that it was expected under. */
export function diffLabels(diff: readonly DiffLine[], labels: Labels, values: Terms, unexpected: Terms): Bindings {
  const bindings = new Map<Sym, Sym>();
  const linesOf = (kind: DiffLine['kind']): string[] =>
    diff.filter((line) => line.kind === kind && line.text.startsWith('_')).map(({ text }) => text);
  const answer = new Set(values);
  const strays = unexpected.filter(isAnonymous).filter((value) => answer.has(value));
  const strayLines = linesOf('unexpected');
  if (strays.length === strayLines.length) {
    for (const [index, stray] of strays.entries()) bindings.set(namesInText(strayLines[index])[0], stray);
  }
  const named = new Set(bindings.values());
  const inOrder = canonicalValues(values, labels).map(({ position }) => values[position]);
  const rest = [...anonymousNames(inOrder)].filter((name) => !named.has(name) && !labels.labelOf(name));
  const free = groupBy(
    linesOf('same').filter((text) => labels.nameOf(namesInText(text)[0]) === undefined),
    classIn,
  );
  const unpaired = canonicalValues(rest, labels, { ordered: true }).flatMap(({ position, text }) => {
    const line = answer.has(rest[position]) ? free.get(classIn(text))?.shift() : undefined;
    if (line !== undefined) bindings.set(namesInText(line)[0], rest[position]);
    return line === undefined ? rest[position] : [];
  });
  for (const { position, text } of canonicalValues(unpaired, labels, { ordered: true, preferred: bindings })) {
    bindings.set(namesInText(text)[0], unpaired[position]);
  }
  return bindings;
}

/** `Wheel`, for `_Wheel2` and for `_Left1 #|"a Wheel"|#`. */
function classIn(text: string): string {
  return /#\|"a (.+)"\|#$/.exec(text)?.[1] ?? stemOf(namesInText(text)[0]);
}
