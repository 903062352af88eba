import { serve } from '../threads/serve.ts';
import { EngineService } from './engine-service.ts';
import type { Setup } from './protocol.ts';

serve((setup: Setup) => new EngineService(setup));
