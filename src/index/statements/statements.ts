export { statementsOf } from '../file-index.ts';
export { type Statement, statementsLike } from './statement.ts';
