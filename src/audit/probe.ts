import { list, type Sym, sym, type Term } from '../km/index.ts';

export const SUPERCLASSES = sym('superclasses');
export const INSTANCE_OF = sym('instance-of');

/** One question: a slot of a frame or, `onInstance`, of a new instance of that class. */
export interface Probe {
  readonly frame: Sym;
  readonly slot: Sym;
  readonly onInstance: boolean;
  /** Goes on into the answer: each step takes its instances of a class, and reads a slot of them. */
  readonly inner?: readonly { readonly className: Sym; readonly slot: Sym }[];
}

export function newInstanceOf(className: Sym): Term {
  return list([sym('a'), className]);
}

export function queryOf({ frame, slot, onInstance, inner = [] }: Probe): Term {
  const [the, of] = [sym('the'), sym('of')];
  let path = [slot, of, onInstance ? newInstanceOf(frame) : frame];
  for (const step of inner) path = [step.slot, of, list([the, step.className, ...path])];
  return list([the, ...path]);
}
