import { serve } from '../../threads/serve.ts';
import { type HistorySettings, HistoryWalk } from './history-walk.ts';

serve<HistoryWalk, HistorySettings>((settings) => new HistoryWalk(settings));
