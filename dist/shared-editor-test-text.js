import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
var e=class{constructor(r=new Int32Array(new SharedArrayBuffer(4))){this.cell=r}next(){return Atomics.add(this.cell,0,1)+1}isOver(r){return Atomics.load(this.cell,0)!==r}};export{e as a};
