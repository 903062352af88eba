export { coverageTable } from './coverage-table.ts';
export { lcovText } from './lcov-text.ts';
export { type CoverageTotals, coveragePercent, coverageTotals } from './totals.ts';
