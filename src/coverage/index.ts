export { coverageTable } from './coverage-table.ts';
export { type CoverageTotals, coveragePercent, coverageTotals } from './coverage-totals.ts';
export { lcovText } from './lcov-text.ts';
