import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import{Be as c,Sf as u,Tf as l,Xf as f,jg as p,rb as r,s,ye as m,ze as a}from"./engine.js";import{setFlagsFromString as d}from"node:v8";var x=["--interrupt-budget=100000","--max-inlined-bytecode-size-cumulative=0","--max-inlined-bytecode-size-small=60","--max-inlined-bytecode-size-absolute=300","--no-turbo-loop-peeling","--no-turbo-inline-array-builtins"];function g(){if(d("--max-inlined-bytecode-size-cumulative=100"),process.versions.node.startsWith("20."))for(let e of x)d(e)}async function O(e,i=y){function n(t){f();let o=m(P(t)).join(`
`);i(o),u(o),process.exitCode=2}l(),g(),p(),process.on("uncaughtException",t=>{n(t),process.exit()});try{process.exitCode=await e()}catch(t){n(t)}}function y(e){process.stderr.write(`km-test: ${e}
`)}function P(e){return e instanceof Error?e instanceof r?e.problems.map(b).join(`
`):e instanceof s?b(e.toProblem()):"syscall"in e?e.message:`internal error: ${e.message}
This is a fault in km-test. Please report it.`:String(e)}function b(e){let i=c(e);return e.file===void 0?i:`${a(e)}: ${i}`}export{O as a};
