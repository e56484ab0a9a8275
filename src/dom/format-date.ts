import { type Control, isText } from './controls';

/** Milliseconds by which the form's clock is ahead of UTC at an instant. */
export type Offset = (instant: number) => number;

/** A date as the text that a control takes. A date alone is in UTC, as an adapter reads it. */
export function formatDate(date: Date, control: Control | undefined, offset?: Offset): string {
  if (Number.isNaN(+date)) return '';
  const type = control?.type;
  const iso = date.toISOString();
  // A date picker would read midnight in UTC as the day before, west of Greenwich.
  const isDay = control && isText(control) && iso.endsWith('T00:00:00.000Z');
  if (type === 'date' || isDay) return iso.slice(0, 10);
  if (type === 'month') return iso.slice(0, 7);
  if (type !== 'time' && type !== 'datetime-local') return iso;
  // A time finer than the input's step, which is a minute unless it says otherwise, is invalid.
  const step = +(control?.step || 60);
  return new Date(+date + (offset?.(+date) ?? 0))
    .toISOString()
    .slice(type === 'time' ? 11 : 0, step % 60 === 0 ? 16 : step % 1 === 0 ? 19 : 23)
    .replace(/(:\d\d)(:00)?(\.000)?$/, '$1');
}

/** Whether a control's text says all that there is to a date. */
export function isExactIn(date: Date, control: Control): boolean {
  const { type } = control;
  if (type === 'date') return +date % 86_400_000 === 0;
  if (type === 'datetime-local') return +date % 60_000 === 0;
  return type !== 'month' && type !== 'time';
}
