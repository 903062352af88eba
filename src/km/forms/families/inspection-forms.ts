import { BUILT_IN_FRAMES } from '../../grammar/built-in-frames.ts';
import { contextFrames } from '../../reason/frames/context.ts';
import { REQUIRED } from '../../reason/reasoner.ts';
import { KmError } from '../../syntax/problem.ts';
import { list, type Sym, type Term } from '../../syntax/term.ts';
import { isFrame, TRUE } from '../../terms/shapes.ts';
import { concat, NONE, type Values, without } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { type Action, DONE, effect, type Handler, on } from '../handler.ts';
import type { Machine } from '../machine.ts';
import { frameText, termText, type View, wholeView } from '../printing/frame-text.ts';
import { taxonomyText } from '../printing/taxonomy-text.ts';
import { computedText, inheritedText } from '../printing/whole-frame-text.ts';
import { saveText } from './file-forms.ts';
import { cleanTaxonomy } from './maintenance-forms.ts';
import { printValues } from './text-forms.ts';

/** A report on each value of the expression. `gap` follows the line that says what a unified name stands for. */
function report(expression: Term, values: Values, textOf: (frame: Sym) => string, gap = '\n'): string {
  if (values.length === 0) return `;;; (No frames to show: ${termText(expression)} evaluates to NIL)\n`;
  const isAlias = values.length === 1 && isFrame(expression) && expression !== values[0];
  const texts = values.map((value) => (isFrame(value) ? textOf(value) : `;;; (${termText(value)} is not a frame)\n\n`));
  if (values.length > 1) return texts.map((text) => `${text};;; ----------\n\n`).join('');
  return (isAlias ? `;;; (${termText(expression)} is bound to ${termText(values[0])})\n${gap}` : '') + texts[0];
}

function storedText(km: Machine, frame: Sym, view: View): string {
  const remark = BUILT_IN_FRAMES.has(frame) ? 'built in' : 'not declared anywhere in the KB';
  return frameText(km, frame, view) || `;;; (Concept ${termText(frame)} is ${remark})\n\n`;
}

function currentView({ state }: Machine): View {
  return { situations: [state.situation], theories: state.visibleTheories.filter(isFrame) };
}

function showing(viewOf: (km: Machine) => View): Action {
  return (km, [expression, file]) => {
    const values = km.evaluate(expression);
    const text = report(expression, values, (frame) => storedText(km, frame, viewOf(km)));
    if (file === undefined) km.print(text);
    else if (typeof file === 'string') saveText(km, file, text);
    else {
      throw new KmError('wrong-type', `${termText(file)} is not the name of a file.`, {
        fix: 'Put it in double quotes.',
      });
    }
    return values;
  };
}

function reporting(textOf: (km: Machine, frame: Sym) => string, { gap }: { gap: string }): Action {
  return (km, [expression]) => {
    const values = km.evaluate(expression, REQUIRED);
    km.print(report(expression, values, (frame) => textOf(km, frame), gap));
    return values;
  };
}

function showTaxonomy(km: Machine, parts: Values): void {
  const [root = W.Thing, relation = W.subclasses] = parts.map((part) => km.single(part));
  if (relation === W.subclasses) cleanTaxonomy(km);
  km.print(taxonomyText(km, root, relation));
}

function showContext(km: Machine): void {
  for (const frame of contextFrames(km)) km.print(`   ${termText(frame)}\n`);
}

function setTracing(km: Machine, isOn: boolean): void {
  const change = km.state.isTracing === isOn ? 'is already switched' : 'switched';
  km.store.setSpared('isTracing', isOn);
  km.print(`(Tracing of KM ${change} ${isOn ? 'on' : 'off'})\n`);
}

function spyOn(km: Machine, patterns: Values): void {
  km.store.setSpared('spyPoints', patterns);
  km.print(
    patterns.length === 0
      ? 'There are no spy points.\n'
      : `Tracing starts at a goal that fits one of ${termText(list(patterns))}.\n`,
  );
}

export const inspectionForms: Handler[] = [
  on('showme', showing(wholeView)),
  on('showme-here', showing(currentView)),
  on('showme-all', reporting(inheritedText, { gap: '' })),
  on('evaluate-all', reporting(computedText, { gap: '\n' })),
  effect('taxonomy', TRUE, showTaxonomy),
  effect('show-context', DONE, showContext),
  effect('show-obj-stack', DONE, showContext),
  effect('show-bindings', DONE, (km) => {
    for (const { name, binding } of km.store.allRecords()) {
      if (binding !== undefined) km.print(`${name.name} -> ${termText(binding)}\n`);
    }
  }),
  ...['trace', 'tracekm'].map((word) => effect(word, TRUE, (km) => setTracing(km, true))),
  ...['untrace', 'untracekm'].map((word) => effect(word, TRUE, (km) => setTracing(km, false))),
  effect('spy', TRUE, (km, patterns) => spyOn(km, concat(without(patterns, km.state.spyPoints), km.state.spyPoints))),
  effect('unspy', TRUE, (km) => spyOn(km, NONE)),
  on('profile', (km, [expression]) => {
    const before = km.meter.stepsTaken;
    const values = printValues(km, km.evaluate(expression));
    km.print(`That took ${km.meter.stepsTaken - before} steps.\n`);
    return values;
  }),
  effect('profile-report', TRUE, (km) =>
    km.print('km-test keeps no profile beyond the count of steps that (profile …) prints.\n'),
  ),
];
