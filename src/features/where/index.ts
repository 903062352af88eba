export { findName, type Whereabouts } from './find-name.ts';
export { ROLES, type Role } from './roles.ts';
export { declaresItsSubject, declaresItsValues, kindOfName, subjectsOf } from './subjects.ts';
