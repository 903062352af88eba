// Numbers that a reviewer would believe: of the size of those that the KB has for the slot.

import type { NumberType } from '../../index/index.ts';
import { parseNumber, type Term } from '../../km/index.ts';
import { Random } from '../random.ts';

/** For a slot of whose size the KB says nothing. */
const USUAL_SIZES = [4, 10, 10, 30, 30, 100, 100, 1000];
const USUAL_SIZE = 20;
const ATTEMPTS = 8;
/** How many times the usual size a number with no bound is taken to. */
const FAR = 4;
const YEARS = { first: 1750, last: 2100, before: 40, after: 55, latest: 2035 };

/** A number as KM reads it, to six figures. */
export function numberTerm(value: number): Term {
  const rounded = Number.isInteger(value) ? value : Number(value.toPrecision(6));
  return Number.isSafeInteger(rounded) ? rounded : (parseNumber(String(rounded)) ?? 0);
}

function isYear(value: number): boolean {
  return Number.isInteger(value) && value >= YEARS.first && value <= YEARS.last;
}

/** As in 20240607. */
function isDate(value: number): boolean {
  return isYear(Math.floor(value / 10_000)) && nearestDate(value) === value;
}

function nearestDate(value: number): number {
  const clamp = (part: number, most: number): number => Math.min(Math.max(part, 1), most);
  const year = Math.floor(value / 10_000);
  const month = clamp(Math.floor(value / 100) % 100, 12);
  return year * 10_000 + month * 100 + clamp(Math.round(value) % 100, new Date(Date.UTC(year, month, 0)).getUTCDate());
}

function calendarOf({ landmarks, magnitudes }: NumberType): 'date' | 'year' | undefined {
  const known = landmarks.length > 0 ? landmarks : magnitudes;
  if (known.some(isDate)) return 'date';
  return known.length > 0 && known.every(isYear) ? 'year' : undefined;
}

/** The nearest number that the slot can have. Undefined if that one is ruled out. */
export function fitted(type: NumberType, value: number, isUnusual = false): number | undefined {
  const least = type.isSigned || isUnusual || type.least > -Infinity || type.most <= 0 ? type.least : 0;
  const [earliest, latest] = calendarOf(type) === 'date' ? yearsOf(type, 10_000) : [-Infinity, Infinity];
  const bounded = Math.min(Math.max(value, least, earliest * 10_000), type.most, latest * 10_000 + 1231);
  const isWhole = type.isInteger || (type.isWhole && !isUnusual);
  const rounded = isWhole || Math.abs(bounded) >= 1e5 ? Math.round(bounded) : Number(bounded.toPrecision(5));
  const fit = calendarOf(type) === 'date' ? nearestDate(rounded) : rounded;
  const isAllowed = fit >= least && fit <= type.most && Math.abs(fit) < 1e12 && !type.excluded.includes(fit);
  return isAllowed ? fit + 0 : undefined;
}

/** The least change that is worth making to the value. */
export function stepOf({ isWhole }: NumberType, value: number): number {
  return isWhole ? 1 : 10 ** Math.floor(Math.log10(Math.abs(value) || 1) - 1);
}

export function drawNumber(type: NumberType, random: Random, isUnusual = false): number {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const value = fitted(type, rawNumber(type, random, isUnusual), isUnusual);
    if (value !== undefined) return value;
  }
  const { least, most } = type;
  return Number.isFinite(least + most) ? (least + most) / 2 : Number.isFinite(most) ? most - 1 : Math.max(least, 0) + 1;
}

/** One that differs from the value by up to some amount that the rules name. */
export function drawNear(type: NumberType, value: number, random: Random): number | undefined {
  const periods = type.magnitudes.filter((each) => each !== type.most && !isDate(each));
  return fitted(type, value + random.pick([...periods, stepOf(type, value)]) * random.between(-1, 1));
}

/** Its bounds, or far values where it has none, and then some of its landmarks. The value itself is left out. */
export function extremesOf(type: NumberType, value: number, random: Random): number[] {
  const far = FAR * Math.max(Math.abs(value), ...type.landmarks.map(Math.abs), 1);
  const inside = (bound: number, sign: number): number | undefined =>
    fitted(type, bound) ?? fitted(type, bound + sign * stepOf(type, bound));
  const marks = type.landmarks.length > 0 ? [random.pick(type.landmarks), random.pick(type.landmarks)] : [];
  const all = [
    inside(Math.max(type.least, -far), 1),
    inside(Math.min(type.most, far), -1),
    ...marks.map((mark) => fitted(type, mark)),
  ];
  return [...new Set(all.flatMap((each) => each ?? []))].filter((each) => each !== value);
}

/** Two that the slot can have, if it can have so many. */
export function sampleNumbers(type: NumberType): Term[] {
  const random = new Random();
  const drawn = Array.from({ length: ATTEMPTS }, () => drawNumber(type, random));
  return [...new Set(drawn)].slice(0, 2).map(numberTerm);
}

function rawNumber(type: NumberType, random: Random, isUnusual: boolean): number {
  const { least, most, landmarks, magnitudes } = type;
  const marks = landmarks.length > 0 && random.chance(0.8) ? landmarks : magnitudes;
  if (marks.length > 0 && random.chance(0.25)) {
    const mark = random.pick(marks);
    const near = mark + random.pick([-1, 0, 1]) * stepOf(type, mark) * (isUnusual ? 0.5 : 1);
    if (near >= least && near <= most) return near;
  }
  const calendar = calendarOf(type);
  if (calendar) return drawTime(type, calendar, random);
  if (Number.isFinite(most - least) && random.chance(0.7)) return round(random.between(least, most), most - least);
  const sizes = [...new Set(marks.map(Math.abs))].filter((size) => size > 0);
  const size = random.pick(sizes.length > 0 && random.chance(marks === landmarks ? 0.9 : 0.6) ? sizes : USUAL_SIZES);
  const isNegative = most <= 0 || ((type.isSigned || isUnusual) && least < 0 && random.chance(0.25));
  const value = size * 2 ** random.between(-2.5, 1.5) * (isNegative ? -1 : 1);
  // What falls short of a lower bound, such as a least salary, is taken as an amount above it.
  const within = value >= least ? value : least + (least > 0 ? least * random.between(0, 8) : Math.abs(value));
  return within > most && Number.isFinite(least) ? random.between(least, most) : round(within, Math.abs(within));
}

/** The first and the last year that are likely. `unit` is what a year counts for in the slot's values. */
function yearsOf({ least, most, magnitudes }: NumberType, unit: number): [number, number] {
  const years = magnitudes.map((each) => Math.floor(each / unit)).filter(isYear);
  const latest = Math.max(Math.min(Math.max(...years) + YEARS.after, YEARS.latest), Math.max(...years) + 1);
  return [
    Math.max(Math.min(...years) - YEARS.before, Math.floor(least / unit)),
    Math.min(latest, Math.floor(most / unit)),
  ];
}

function drawTime(type: NumberType, calendar: 'date' | 'year', random: Random): number {
  const unit = calendar === 'date' ? 10_000 : 1;
  const year = Math.round(random.between(...yearsOf(type, unit)));
  return calendar === 'date' ? year * unit + (1 + random.below(12)) * 100 + 1 + random.below(28) : year;
}

/** To about two figures of `size`. */
function round(value: number, size: number): number {
  const unit = 10 ** Math.floor(Math.log10(size || 1) - 1.3);
  return Math.round(value / unit) * unit;
}

/** Numbers to put in the value's place: one of a more usual size or sign, and then nearby ones with fewer figures. */
export function rounder(type: NumberType, value: number): number[] {
  const withFigures = (figures: number): number[] => {
    const unit = 10 ** (Math.floor(Math.log10(Math.abs(value) || 1)) + 1 - figures);
    const [below, above] = [Math.floor, Math.ceil].map((toWhole) => toWhole(value / unit) * unit);
    return value - below <= above - value ? [below, above] : [above, below];
  };
  const figuresOf = (number: number): number =>
    String(Math.abs(number))
      .replace('.', '')
      .replace(/^0+|0+$/g, '').length;
  const lengths = calendarOf(type) ? [] : [1, 2, 3].filter((figures) => figures < figuresOf(value));
  const sizes = [type.landmarks, type.magnitudes, [USUAL_SIZE]].find(({ length }) => length > 0) ?? [];
  const largest = Math.max(...sizes);
  const usual = largest > 0 && value > 5 * largest && type.most === Infinity ? [largest, 4 * largest] : [];
  const mended = [...(value < 0 ? [-value] : []), ...usual].flatMap((each) => fitted(type, each) ?? []);
  const rounded = lengths.flatMap(withFigures).flatMap((each) => fitted(type, each) ?? []);
  const isPlainer = (each: number): boolean => figuresOf(each) < figuresOf(value) && (each !== 0 || value === 0);
  return [
    ...new Set([
      ...mended.filter((each) => Math.abs(each) <= Math.abs(value) && each !== value),
      ...rounded.filter(isPlainer),
    ]),
  ];
}

/** A tenth and a half of the value, as round numbers, unless that is under all that the KB has for the slot. */
export function smaller(type: NumberType, value: number): number[] {
  const floor = Math.min(USUAL_SIZE / 2, ...type.landmarks.filter((each) => each > 0));
  const parts = calendarOf(type) ? [] : [value / 10, value / 2].map((each) => Number(each.toPrecision(1)));
  return parts.flatMap((each) => fitted(type, each) ?? []).filter((each) => each >= floor && each < value);
}
