import { FLUENT_STATUSES } from '../../grammar/built-in-frames.ts';
import { isa } from '../../reason/frames/classes.ts';
import { restated } from '../../reason/reasoner.ts';
import { enter, makeSituation, setTheoryVisible } from '../../reason/situations/situations.ts';
import { KmError } from '../../syntax/problem.ts';
import { list, UNQUOTE } from '../../syntax/term.ts';
import { withoutConstraints } from '../../terms/chains.ts';
import { pairOf } from '../../terms/descriptions.ts';
import { isFrame, isSlotQuery, quoted, TRUE } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { replaceNames, Trait } from '../../terms/traits.ts';
import { W } from '../../terms/words.ts';
import { type Action, type Handler, on } from '../handler.ts';

const inSituation: Action = (km, [situation, body]) => {
  // KM quirk: a slot that is done *here* is only looked up there.
  if (isSlotQuery(body) && isFrame(situation)) {
    const [, slot, , frame] = body.items;
    if (isFrame(slot) && km.isDone(frame, slot) && isa(km, situation, W.Situation)) {
      return withoutConstraints(km.store.read(frame, slot, km.home(frame, slot, situation)));
    }
  }
  return enter(km, situation, body);
};

/** Stores the form on the class's `assertions`, where `Self` is the situation. So the form's own `Self` is hidden for now. */
const inEverySituation: Action = (km, [className, body], demand) => {
  if (!km.taxonomy.isSubclass(className, W.Situation)) {
    throw new KmError('situation', `${show(className)} is not a kind of Situation.`);
  }
  const assertion = replaceNames(body, Trait.self | Trait.placeholder, (name) => {
    if (name === W.TheSituation) return list([UNQUOTE, W.Self]);
    return name === W.Self ? W.SubSelf : name;
  });
  const rule = list([W.every, className, W.has, pairOf({ slot: W.assertions, values: [quoted(assertion)] })]);
  return km.evaluate(list([W.inSituation, W.Global, rule]), restated(demand));
};

function showTheories({ isVisible }: { isVisible: boolean }): Action {
  return (km, [theories]) => {
    for (const theory of km.evaluate(theories)) setTheoryVisible(km, theory, isVisible);
    return isVisible || km.state.visibleTheories.length > 0 ? km.state.visibleTheories : TRUE;
  };
}

const defaultFluentStatus: Action = (km, [status = km.state.defaultFluentStatus]) => {
  if (!FLUENT_STATUSES.has(status)) {
    throw new KmError('malformed', `${show(status)} is not a fluent status.`, {
      fix: 'Use *Fluent, *Inertial-Fluent or *Non-Fluent.',
    });
  }
  km.store.set('defaultFluentStatus', status);
  km.print(`A slot that declares no fluent-status is a ${show(status)}.\n`);
  return TRUE;
};

export const situationForms: Handler[] = [
  on('new-situation', (km) => enter(km, makeSituation(km))),
  on('in-situation', inSituation),
  on('in-every-situation', inEverySituation),
  on('curr-situation', (km) => [km.state.situation]),
  ...['global-situation', 'end-situation', 'end-theory'].map((word) => on(word, (km) => enter(km, W.Global))),
  // KM quirk: all after the first argument is ignored.
  on('default-fluent-status', defaultFluentStatus),
  on('in-theory', (km, [theory, body]) => enter(km, theory, body, W.Theory)),
  on('see-theory', showTheories({ isVisible: true })),
  on('hide-theory', showTheories({ isVisible: false })),
  on('visible-theories', (km) => km.state.visibleTheories),
];
