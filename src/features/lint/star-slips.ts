import type { Declarations } from '../../index/declarations.ts';
import { type Item, type Problem, type ProblemCode, printTerm, sym } from '../../km/index.ts';

/** Finds `Dozen` for `*Dozen`, and `*Car` for `Car`. To KM each is just another frame, about which nothing is known. */
export class StarSlips {
  /** The names that stand where an instance could, and are declared as nothing. */
  private readonly bare: Item[] = [];
  private readonly starred = new Set<string>();
  private readonly usedAsClass = new Set<string>();
  private readonly starredClasses: Item[] = [];

  constructor(private readonly declared: Declarations) {}

  useFrame(item: Item): void {
    if (item.name.startsWith('*')) this.starred.add(item.name);
    else if (/^\p{Lu}/u.test(item.name) || this.declared.frames.has(`*${item.name}`)) {
      if (!this.isDeclared(item.name)) this.bare.push(item);
    }
  }

  useClass(item: Item): void {
    const { name } = item;
    const { classes, described, frames } = this.declared;
    this.usedAsClass.add(name);
    const isKnown = classes.has(name) || frames.has(name);
    const bare = name.slice(1);
    if (name.startsWith('*') && !isKnown && (classes.has(bare) || described.has(bare))) this.starredClasses.push(item);
  }

  problems(): Problem[] {
    const dropped = this.bare.filter(({ name }) => this.starred.has(`*${name}`) && !this.usedAsClass.has(name));
    return [
      ...dropped.map((item) => slip(item, 'undeclared-instance', `*${item.name}`)),
      ...this.starredClasses.map((item) => slip(item, 'undeclared-class', item.name.slice(1))),
    ];
  }

  /** A form of its own is not enough, since that form may be the slip. */
  private isDeclared(name: string): boolean {
    const { classes, described, instances, slots, usedSlots, unclear } = this.declared;
    return [classes, described, instances, slots, usedSlots, unclear].some((names) => names.has(name));
  }
}

function slip(item: Item, code: ProblemCode, meant: string): Problem {
  return item.problem('warning', code, `${item.text} is declared nowhere.`, `Did you mean ${printTerm(sym(meant))}?`);
}
