import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import{a as m}from"./shared-audit-check-mutate-repl-run.js";import{Yb as o,zc as e}from"./engine.js";m(({settings:r,origin:p})=>new o(r,e(p,r.cwd)));
