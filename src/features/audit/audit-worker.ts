import { serve } from '../../threads/serve.ts';
import { Auditor } from './auditor.ts';
import type { Settings } from './messages.ts';

// Thousands of questions may end in an error, and nobody reads their stacks.
Error.stackTraceLimit = 0;

serve<Auditor, Settings>((settings, warm) =>
  warm && settings.staysWarm ? warm.follow(settings) : new Auditor(settings),
);
