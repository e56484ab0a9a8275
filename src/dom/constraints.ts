import { type Control, isCheckable, isExempt, isNativelyInvalid, isText } from './controls';
import { isBlank, readTexts } from './read';

/** Constraints given by a rule. They act like the attributes of the same names, on any control. */
export interface Constraints {
  /** The field must hold more than whitespace. Of several controls, one is enough. */
  required?: boolean;
  /** An input type whose format the text must have, such as `'email'`, `'url'` or `'number'`. */
  type?: string;
  /** What the whole text must match. */
  pattern?: string | RegExp;
  /** The fewest characters in a text that is not empty. */
  minLength?: number;
  /** The most characters. */
  maxLength?: number;
  /** The lowest number, or the earliest ISO date or time. */
  min?: number | string;
  /** The highest number, or the latest ISO date or time. */
  max?: number | string;
}

/** A constraint that a control fails. */
export interface Violation {
  code: keyof Constraints | 'step' | 'badInput' | 'custom';
  element?: Control;
  limit?: string | number;
  /** The text of a custom validity. */
  message?: string;
}

type Breach = [code: Violation['code'], limit?: string | number];

function matches(pattern: string | RegExp, text: string): boolean {
  const source = `^(?:${typeof pattern === 'string' ? pattern : pattern.source})$`;
  try {
    const flags = typeof pattern === 'string' ? 'v' : pattern.flags.replace(/[gmy]/g, '');
    return new RegExp(source, flags).test(text);
  } catch {
    // The attribute's syntax refuses common patterns such as `[\w-]`, and would pass anything.
    return new RegExp(source, /\\p\{/i.test(source) ? 'u' : '').test(text);
  }
}

function fitsType(element: Control, type: string, text: string): boolean {
  const probe = element.ownerDocument.createElement('input');
  probe.setAttribute('type', type);
  probe.value = text;
  return probe.value !== '' && !probe.validity.typeMismatch;
}

/** Below zero if the text comes before the limit, and `NaN` if it is not of the limit's kind. */
function compare(text: string, limit: string | number): number {
  if (!Number.isNaN(+limit))
    return /^\s*-?[\d.]+(e[+-]?\d+)?\s*$/i.test(text) ? +text - +limit : Number.NaN;
  // ISO dates and times sort as text.
  const shape = (iso: string): string => iso.slice(0, 5).replace(/\d/g, '0');
  return shape(text) === shape(`${limit}`) ? +(text > limit) - +(text < limit) : Number.NaN;
}

function findRuleBreach(element: Control, text: string, rule: Constraints): Breach | undefined {
  const { type, minLength, maxLength, pattern, min, max } = rule;
  if (type && !fitsType(element, type, text)) return ['type', type];
  if (minLength != null && text.length < minLength) return ['minLength', minLength];
  if (maxLength != null && text.length > maxLength) return ['maxLength', maxLength];
  if (pattern && !matches(pattern, text)) {
    return ['pattern', typeof pattern === 'string' ? pattern : pattern.source];
  }
  if (min != null && !(compare(text, min) >= 0)) return ['min', min];
  if (max != null && !(compare(text, max) <= 0)) return ['max', max];
}

function findNativeBreach(element: Control, invalid: boolean): Breach | undefined {
  const { validity, minLength, maxLength } = element;
  if (invalid && validity?.typeMismatch) return ['type', element.type];
  // The browser checks lengths only after typing, not for a value set by a script.
  if ((minLength > 0 || maxLength >= 0) && isText(element)) {
    const { length } = element.value;
    if (length && length < minLength) return ['minLength', minLength];
    if (maxLength >= 0 && length > maxLength) return ['maxLength', maxLength];
  }
  if (!invalid) return;
  if (validity?.patternMismatch) return ['pattern', element.pattern];
  if (validity?.rangeUnderflow) return ['min', element.min];
  if (validity?.rangeOverflow) return ['max', element.max];
  return validity?.stepMismatch
    ? ['step', element.step || (/time/.test(element.type) ? 60 : 1)]
    : ['custom'];
}

/** Whether a control has to be filled in. The attribute means nothing on a hidden input. */
export function isRequired(element: Control, rule?: Constraints): boolean {
  return (
    (!!rule?.required || (element.required && element.type !== 'hidden')) && !isExempt(element)
  );
}

/** The first constraint that a field's controls fail, by their attributes or by a rule. */
export function findViolation(elements: Control[], rule?: Constraints): Violation | undefined {
  const hasLimits =
    rule &&
    (rule.type ?? rule.pattern ?? rule.minLength ?? rule.maxLength ?? rule.min ?? rule.max) != null;
  let allBlank: boolean | undefined;
  for (const element of elements) {
    const { required } = element;
    // Most controls are text with nothing asked of it, which shows without a `ValidityState`.
    const isFree =
      !required &&
      !hasLimits &&
      !rule?.required &&
      isText(element) &&
      element.minLength < 1 &&
      element.maxLength < 0;
    if (isFree ? !element.validationMessage : isExempt(element)) continue;
    const { validity } = element;
    const invalid = isNativelyInvalid(element);
    let breach: Breach | undefined;
    if (validity?.badInput) return { code: 'badInput', element, limit: element.type };
    if (invalid && validity?.customError) {
      return { code: 'custom', element, message: element.validationMessage };
    }
    const needsOne = rule?.required || (required && element.type === 'radio');
    if (needsOne) allBlank ??= elements.every(isBlank);
    if (
      (invalid && validity?.valueMissing) ||
      (needsOne && allBlank) ||
      (required && isRequired(element) && !isCheckable(element) && isBlank(element))
    ) {
      breach = ['required'];
    }
    breach ??= findNativeBreach(element, invalid);
    if (hasLimits) {
      for (const text of readTexts(element))
        if (text) breach ??= findRuleBreach(element, text, rule);
    }
    if (breach) {
      const [code, limit] = breach;
      const message = code === 'custom' ? element.validationMessage : undefined;
      return { code, element, limit, message };
    }
  }
}

/** Whether a control's markup gives it any way to fail. */
export function isConstrained(element: Control): boolean {
  return (
    element.required ||
    /email|url|number|date|time|month|week/.test(element.type) ||
    element.matches('[pattern],[minlength],[maxlength],[min],[max],[step]')
  );
}
