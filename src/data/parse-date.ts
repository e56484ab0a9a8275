import { Refusal } from './refusal';

const ISO_DATE =
  /^(\d{4}-\d\d)(?:(-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)? ?(Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?)?)?$/i;
const DAY = 86_400_000;
const zones = new Map<string, Intl.DateTimeFormat>();

/** A formatter that tells a zone's offset. Throws a RangeError that names an unknown zone. */
export function zoneFormat(timeZone: string): Intl.DateTimeFormat {
  const format =
    zones.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  zones.set(timeZone, format);
  return format;
}

/** Milliseconds ahead of UTC, from text that ends in an offset such as `+05:30`; else 0. */
function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+−-])(\d\d):?(\d\d)?:?(\d\d)?$/.exec(text) ?? [];
  return (+hours * 3600 + +minutes * 60 + +seconds) * (sign === '+' ? 1000 : -1000);
}

/** Milliseconds that a zone's clocks are ahead of UTC at an instant. */
export function zoneOffset(timeZone: string, instant: number): number {
  return readOffset(zoneFormat(timeZone).format(instant));
}

/** Reads an ISO date, or a date and time, to the same instant on every machine. */
export function parseDate(text: string, timeZone?: string): Date | Refusal {
  const [, month, day = '-01', time, seconds = ':00', fraction = '', zone] =
    ISO_DATE.exec(text) ?? [];
  if (!month)
    return new Refusal(/^((0?[1-9]|1[0-2])[./-]){2}/.test(text) ? 'ambiguousDate' : 'date');
  const iso = `${month}${day}T${time ?? '00:00'}${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}Z`;
  const clock = Date.parse(iso);
  // Engines roll 30 February over into March.
  if (new Date(clock).toJSON() !== iso) return new Refusal('impossibleDate');
  if (zone || !time || !timeZone) return new Date(clock - readOffset(zone ?? ''));

  // When clocks go back, both neighbouring offsets fit and the earlier instant is taken. When they
  // go forward, a skipped time fits neither.
  const offsetAt = (instant: number): number => zoneOffset(timeZone, instant);
  const offset = [clock - DAY, clock + DAY]
    .map(offsetAt)
    .find((candidate) => offsetAt(clock - candidate) === candidate);
  return offset === undefined ? new Refusal('impossibleDate') : new Date(clock - offset);
}
