import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import{Sa as t}from"./engine.js";import{parentPort as s}from"node:worker_threads";function l(n){let e,p=({method:r,args:i,setup:o})=>{try{return o!==void 0&&(e=n(o,e)),{result:e[r](...i)}}catch(u){return{problems:t(u).problems}}};s?.on("message",r=>s?.postMessage(p(r)))}export{l as a};
