import { list, type Sym, sym, type Term } from '../km/index.ts';

export const SUPERCLASSES = sym('superclasses');
export const INSTANCE_OF = sym('instance-of');

/** One question: a slot of a frame or, `onInstance`, of a new instance of that class. */
export interface Probe {
  readonly frame: Sym;
  readonly slot: Sym;
  readonly onInstance: boolean;
}

export function newInstanceOf(className: Sym): Term {
  return list([sym('a'), className]);
}

export function queryOf({ frame, slot, onInstance }: Probe): Term {
  return list([sym('the'), slot, sym('of'), onInstance ? newInstanceOf(frame) : frame]);
}
