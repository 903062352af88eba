import { serve } from '../../threads/serve.ts';
import type { MutationPlan } from './execution/messages.ts';
import { MutantExecutor } from './execution/mutant-executor.ts';

serve((plan: MutationPlan) => new MutantExecutor(plan));
