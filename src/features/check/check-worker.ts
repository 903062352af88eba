import { serve } from '../../threads/serve.ts';
import { Checker, type CheckSettings } from './checker.ts';

// Thousands of questions may end in an error, and nobody reads their stacks.
Error.stackTraceLimit = 0;

serve<Checker, CheckSettings>((settings) => new Checker(settings));
