export const VALUE_TYPES = ['text', 'number', 'boolean', 'date', 'datetime', 'duration'] as const;
export type ValueType = (typeof VALUE_TYPES)[number];

/**
 * One cell. Its field's type says what a number means: days since 1970 for a date, wall-clock seconds
 * since 1970 for a datetime, seconds for a duration. `null` is empty.
 *
 * A string in a field that is not text is a status, such as DNF: it prints as written, sorts after all
 * results and counts in no total.
 */
export type Value = string | number | boolean | null;

/** The status of a calculation that has no answer, such as a division by zero. */
export const NO_ANSWER = '–';

export const isQuantity = (type: ValueType): boolean => type === 'number' || type === 'duration';
export const isMoment = (type: ValueType): boolean => type === 'date' || type === 'datetime';
export const isNumber = (value: unknown): value is number => typeof value === 'number';
export const isEmpty = (value: Value): boolean => value === null || value === '';
