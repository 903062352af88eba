import { arrayFunctions } from './functions/arrays.ts';
import { characterFunctions } from './functions/characters.ts';
import { complexFunctions } from './functions/complex-numbers.ts';
import { environmentFunctions } from './functions/environment.ts';
import { evaluationFunctions } from './functions/evaluation.ts';
import { hashTableFunctions } from './functions/hash-tables.ts';
import { kmHelperFunctions } from './functions/km-helpers.ts';
import { listFunctions } from './functions/lists.ts';
import { mappingFunctions } from './functions/mapping.ts';
import { numberFunctions } from './functions/numbers.ts';
import { outputFunctions } from './functions/output.ts';
import { packageFunctions } from './functions/packages.ts';
import { predicateFunctions } from './functions/predicates.ts';
import { randomFunctions } from './functions/random.ts';
import { searchFunctions } from './functions/searching.ts';
import { sequenceFunctions } from './functions/sequence.ts';
import { setFunctions } from './functions/sets.ts';
import { sortFunctions } from './functions/sorting.ts';
import { splitFunctions } from './functions/split-re.ts';
import { stringFunctions } from './functions/strings.ts';
import { symbolFunctions } from './functions/symbols.ts';
import { macros } from './macros.ts';
import type { Table } from './operator.ts';
import { templateForms } from './special/backquote.ts';
import { bindingForms } from './special/binding.ts';
import { conditionForms } from './special/conditions.ts';
import { controlForms } from './special/control.ts';
import { definitionForms } from './special/definitions.ts';
import { iterationForms } from './special/iteration.ts';
import { placeForms } from './special/places.ts';
import { structureForms } from './special/structures.ts';

function merged<Operator>(...tables: readonly Table<Operator>[]): ReadonlyMap<string, Operator> {
  return new Map(tables.flatMap((table) => Object.entries(table)));
}

export const SPECIAL_FORMS = merged(
  controlForms,
  bindingForms,
  definitionForms,
  structureForms,
  placeForms,
  iterationForms,
  conditionForms,
  templateForms,
);

export const MACROS = merged(macros);

export const FUNCTIONS = merged(
  predicateFunctions,
  evaluationFunctions,
  symbolFunctions,
  numberFunctions,
  complexFunctions,
  characterFunctions,
  stringFunctions,
  listFunctions,
  setFunctions,
  sequenceFunctions,
  searchFunctions,
  sortFunctions,
  mappingFunctions,
  arrayFunctions,
  hashTableFunctions,
  outputFunctions,
  environmentFunctions,
  packageFunctions,
  randomFunctions,
  splitFunctions,
  kmHelperFunctions,
);
