import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  isLispFile
} from "./chunk-UJW3WINH.js";
import {
  List,
  Sym,
  readForms
} from "./chunk-ZNX6LSGB.js";

// src/kb/statements/file-calls.ts
var LOADS = /^((re|fast)?load-kb|load-newest-kb|load-triples)$/;
var SAVES = /^((fast|fasl)?save-kb|showme)$/;
function fileCalls(form, calls = []) {
  if (!(form instanceof List)) return calls;
  const [head, file] = form.items;
  const command = head instanceof Sym && file !== void 0 ? head.name.toLowerCase() : "";
  if (LOADS.test(command)) calls.push({ call: form, action: "load", command, names: namesLoaded(command, file) });
  else if (SAVES.test(command)) {
    const names = form.items.filter((item) => typeof item === "string");
    calls.push({ call: form, action: "save", command, names });
  }
  for (const item of form.items) fileCalls(item, calls);
  return calls;
}
function filesLoadedBy(source) {
  if (!/load-(kb|newest-kb|triples)/i.test(source.text)) return [];
  const forms = [...readForms(source, () => {
  }, { foldCase: isLispFile(source.file) })];
  const calls = forms.flatMap(({ term }) => fileCalls(term));
  return calls.filter(({ action }) => action === "load").map(({ names }) => names);
}
function namesLoaded(command, file) {
  if (typeof file !== "string") return [];
  return command === "load-newest-kb" ? [".km", ".fkm"].map((ending) => file.replace(/(\.\w+)?$/, ending)) : [file];
}

export {
  fileCalls,
  filesLoadedBy
};
