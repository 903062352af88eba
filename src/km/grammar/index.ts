export { BUILT_IN_CLASSES, BUILT_IN_SUPERCLASS, CARDINALITIES, FLUENT_STATUSES } from './built-in-frames.ts';
export { BUILT_IN_INVERSES, SLOTS } from './built-in-slots.ts';
export { type Form, type FormOf, formOf, type Kind, kindOf, type Part, type Word } from './form.ts';
export type { PartName, Role } from './forms.ts';
export { brief, Item } from './item.ts';
export * from './names.ts';
export { bindingOf, equationOf, type Scope, variableOf } from './scope.ts';
export * from './views.ts';
export { type FillerItems, type Node, type Place, type Visitor, walk, within } from './walk.ts';
