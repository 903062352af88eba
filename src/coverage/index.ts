export { coverageTable } from './coverage-table.ts';
export { lcovText } from './lcov-text.ts';
export { coveragePercent, coverageTotals } from './totals.ts';
