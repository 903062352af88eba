import { List, list, NIL, Sym, sym, type Term } from '../../syntax/term.ts';
import { asText, keywords } from '../arguments.ts';
import { bindingParts, setterName, variableName } from '../code.ts';
import { checkType } from '../declarations.ts';
import { outsideSubset, wrongArgumentCount, wrongType } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { LambdaList } from '../lambda-list.ts';
import { ANY, type SpecialForm, type Table, takes } from '../operator.ts';
import { checkUnlocked, defineFunction } from '../redefinition.ts';
import type { Scope } from '../scope.ts';
import { LispFunction, LispString, type Result, Structure, truth, type Value } from '../values.ts';
import { PRINT_OBJECT } from '../write-value.ts';
import { failingFunction } from './definitions.ts';

function defineStructure([header, ...slotCodes]: readonly Term[], lisp: Interpreter, scope: Scope): Sym {
  const [nameCode, ...optionCodes] = header instanceof List ? header.items : [header];
  checkUnlocked(variableName(nameCode), 'a type');
  const type = variableName(nameCode).name;
  const options = optionCodes.map((option) => (option instanceof List ? option.items : [option]));
  const option = (key: string): (readonly Term[])[] => options.filter(([head]) => head === sym(key));
  const written = slotCodes.filter((code) => !(code instanceof LispString));
  const parts = written.map(bindingParts);
  const traits = written.map((code) =>
    keywords(code instanceof List ? code.items.slice(2) : [], ['type', 'read-only']),
  );
  const slots = parts.map(([slot]) => slot);
  const lacking = [':INCLUDE', ':TYPE'].find((key) => option(key).length > 0);
  const hasPrinter = [':PRINT-FUNCTION', ':PRINT-OBJECT'].some((key) => option(key).length > 0);

  const provide = (name: Term, count: number | undefined, run: (args: readonly Value[]) => Result): void => {
    if (!(name instanceof Sym)) return;
    const checked = (args: readonly Value[]): Result => {
      if (lacking) throw outsideSubset(`DEFSTRUCT ${lacking}`);
      if (count !== undefined && args.length !== count) throw wrongArgumentCount(name.name, args.length, count, count);
      return run(args);
    };
    defineFunction(name, new LispFunction(name.name, checked, { code: [header, ...slotCodes], scope }), lisp);
  };
  const fitting = (item: Value, index: number): Value => {
    const wanted = traits[index].type;
    if (wanted !== undefined) checkType(item, wanted, slots[index], lisp);
    return item;
  };
  const make = (items: Value[]): Structure => {
    lisp.heap.allocate(2 + items.length);
    return new Structure(type, slots, items.map(fitting));
  };
  const isInstance = (value: Value): value is Structure => value instanceof Structure && value.type === type;
  const itemsIn = (value: Value): Value[] => {
    if (isInstance(value)) return value.items;
    throw wrongType(value, `a ${type}`);
  };

  const byKeyword = list([sym('&KEY'), ...slots]);
  const defaults = new Map(parts.map(([slot, initial]) => [slot, initial]));
  const constructors = option(':CONSTRUCTOR');
  for (const [, name = sym(`MAKE-${type}`), code = byKeyword] of constructors.length > 0 ? constructors : [[]]) {
    const parameters = new LambdaList(code, asText(lisp.heap.fromTerm(name)), defaults);
    const given = parameters.names;
    provide(name, undefined, (args) =>
      lisp.within(scope, (frame) => {
        parameters.bind(args, frame, lisp);
        return make(parts.map(([slot, initial]) => lisp.evaluate(given.includes(slot) ? slot : initial, frame.scope)));
      }),
    );
  }
  provide(option(':PREDICATE')[0]?.[1] ?? sym(`${type}-P`), 1, ([value]) => truth(isInstance(value)));
  provide(option(':COPIER')[0]?.[1] ?? sym(`COPY-${type}`), 1, ([value]) => make([...itemsIn(value)]));
  const [, prefix = NIL] = option(':CONC-NAME')[0] ?? [NIL, `${type}-`];
  slots.forEach((slot, index) => {
    const getter = sym((prefix === NIL ? '' : asText(lisp.heap.fromTerm(prefix))) + slot.name);
    provide(getter, 1, ([value]) => itemsIn(value)[index]);
    if ((traits[index]['read-only'] ?? NIL) !== NIL) return;
    provide(setterName(getter), 2, ([item, value]) => lisp.heap.set(itemsIn(value), index, fitting(item, index)));
  });
  lisp.heap.setEntry(lisp.globals.supertypes, type, 'STRUCTURE-OBJECT');
  if (hasPrinter) lisp.heap.setEntry(lisp.globals.functions, PRINT_OBJECT, failingFunction('PRINT-OBJECT'));
  return sym(type);
}

export const structureForms: Table<SpecialForm> = { DEFSTRUCT: takes(1, ANY, defineStructure) };
