// Compiled into every test. The engine takes a third less time under the flags that the command line gives it.
import { tuneCompiler } from '../../src/cli/tune-compiler.ts';

tuneCompiler();
