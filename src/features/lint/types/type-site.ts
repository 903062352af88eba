import type { ExpressionTypes, KbTypes } from '../../../index/index.ts';
import type { ConstantUses } from './constant-uses.ts';
import type { MissingSteps } from './missing-steps.ts';

/** What the checks of one form work with. */
export interface TypeSite extends KbTypes {
  readonly types: ExpressionTypes;
  readonly steps: MissingSteps;
  readonly constants: ConstantUses;
  /** The KB gives values to the slot `<` or `>`, by which KM orders instances. */
  readonly ordersInstances: boolean;
}
