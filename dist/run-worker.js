import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import{a as m}from"./shared-audit-check-history-mutate-repl-run-test-text.js";import{Od as e,xd as o}from"./engine.js";m(({settings:r,origin:p})=>new o(r,e(p,r.cwd)));
