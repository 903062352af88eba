import { serve } from '../../threads/serve.ts';
import { Auditor } from './auditor.ts';
import type { AuditSettings } from './messages.ts';

// Thousands of questions may end in an error, and nobody reads their stacks.
Error.stackTraceLimit = 0;

serve<Auditor, AuditSettings>((settings, warm) =>
  warm && settings.staysWarm ? warm.follow(settings) : new Auditor(settings),
);
