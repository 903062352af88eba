import { classesInName, type KbView, list, printTerm, type Sym, type Term } from '../km/index.ts';

/** An answer as KM's prompt prints it: in KM's order, under KM's names, with a comment where a name says too little. */
export function printAnswer(values: readonly Term[], kb: KbView): string {
  const name = (each: Sym): string | undefined => {
    const remark = each.isAnonymous && kb.commentsNames() && remarkOn(each, kb);
    return remark ? `${printTerm(each)} #|${remark}|#` : undefined;
  };
  return printTerm(list(values), { name });
}

function remarkOn(instance: Sym, kb: KbView): string | undefined {
  const tags = kb.tagsOf(instance);
  if (tags.length > 0) return tags.map((tag) => printTerm(tag)).join(' ');
  const classes = kb
    .classesOf(instance)
    .map(({ name }) => name)
    .join('&');
  return classesInName(instance).includes(classes) ? undefined : `"a ${classes}"`;
}
