import { serve } from '../threads/serve.ts';
import type { Setup } from './setup.ts';
import { TextService } from './text-service.ts';

serve<TextService, Setup, 'disk-changed'>(
  (setup, previous, tell) => previous?.follow(setup) ?? new TextService(setup, () => tell('disk-changed')),
);
