import { openFiles } from '../../kb/files/open-files.ts';
import { serve } from '../../threads/serve.ts';
import { Executor } from './executor.ts';
import type { WorkerSetup } from './task.ts';

serve(({ settings, origin }: WorkerSetup) => new Executor(settings, openFiles(origin, settings.cwd)));
