import { serve } from '../threads/serve.ts';
import type { Setup } from './setup.ts';
import { type EarlyFindings, TestService } from './test-service.ts';

serve<TestService, Setup, EarlyFindings>(
  (setup, previous, tell) => previous?.follow(setup) ?? new TestService(setup, tell),
);
