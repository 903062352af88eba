import type { ExpressionTypes } from '../../../index/index.ts';
import type { KbAround } from '../kb-around.ts';
import type { ConstantUses } from './constant-uses.ts';
import type { MissingSteps } from './missing-steps.ts';

/** What the checks of one form work with. */
export interface TypeSite extends KbAround {
  readonly types: ExpressionTypes;
  readonly steps: MissingSteps;
  readonly constants: ConstantUses;
}
