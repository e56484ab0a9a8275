import { isBeyond } from './bounds';
import {
  type Control,
  isCheckable,
  isConcealed,
  isCustom,
  isDisabled,
  isExempt,
  isNativelyInvalid,
  isText,
} from './controls';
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

/** The input types that ask more of a text than that it is one. */
const FORMATTED = /email|url|number|date|time|month|week/;

function matches(pattern: string | RegExp, text: string): boolean {
  const { source = pattern, flags = 'v' } = pattern as Partial<RegExp>;
  // The attribute's syntax refuses common patterns such as `[\w-]`, and would pass anything.
  for (const mode of [flags.replace(/[gmy]/g, ''), 'u', '']) {
    try {
      return new RegExp(`^(?:${source})$`, mode).test(text);
    } catch (error) {
      if (!mode) console.error(error);
    }
  }
  return true;
}

function scratchInput(type: string, value: string, multiple?: boolean): HTMLInputElement {
  return Object.assign(document.createElement('input'), { type, multiple, value });
}

/** A text as a rule judges it: an email address or a URL has no line breaks or outer spaces. */
export function asJudged(text: string, rule?: Constraints): string {
  const type = rule?.type;
  // Other types would lose what was typed: a colour turns black, and a bad date blank.
  return type === 'email' || type === 'url' ? scratchInput(type, text).value : text;
}

/** Notes a violation, unless one of its kind is known. */
type Report = (code: Violation['code'], limit?: Violation['limit']) => void;

function reportTo(found: Violation[], element?: Control): Report {
  return (code, limit) => {
    const message = code === 'custom' ? element?.validationMessage : undefined;
    if (!found.some((other) => other.code === code)) found.push({ code, element, limit, message });
  };
}

function checkLength(
  { length }: string,
  { minLength, maxLength }: Constraints,
  report: Report,
): void {
  if (length && length < (minLength as number)) report('minLength', minLength);
  if (/^\d/.test(`${maxLength}`) && length > (maxLength as number)) report('maxLength', maxLength);
}

function checkRule(texts: string[], rule: Constraints, report: Report, element?: Control): void {
  const { type = '', pattern, min, max } = rule;
  for (const given of texts) {
    const text = asJudged(given, rule);
    if (!text) continue;
    if (FORMATTED.test(type)) {
      const { value, validity } = scratchInput(type, text, element?.multiple);
      if (!value || validity.typeMismatch) report('type', type);
    }
    checkLength(text, rule, report);
    const parts = element?.type === 'email' && element.multiple ? text.split(',') : [text];
    if (pattern && parts.some((part) => part && !matches(pattern, part)))
      report('pattern', (pattern as RegExp).source ?? pattern);
    const isUnder = isBeyond(text, min, -1);
    const isOver = isBeyond(text, max, 1);
    // A range of times that ends before it starts runs through midnight.
    if (isUnder !== isOver && /^..:/.test(`${min}`) && isBeyond(`${min}`, max, 1)) continue;
    if (isUnder) report('min', min);
    if (isOver) report('max', max);
  }
}

function setsLimits(rule: Constraints = {}): boolean {
  return (
    (rule.type ?? rule.pattern ?? rule.minLength ?? rule.maxLength ?? rule.min ?? rule.max) != null
  );
}

/** What texts with no element fail of a rule's type, lengths, pattern and bounds. */
export function ruleViolations(texts: string[], rule: Constraints): Violation[] {
  const found: Violation[] = [];
  if (setsLimits(rule)) checkRule(texts, rule, reportTo(found));
  return found;
}

/** A widget's carrier is read-only to keep people out of it, not because its value is fixed. */
function obeysRules(element: Control): boolean {
  return !isExempt(element) || (isConcealed(element) && !isDisabled(element));
}

/** Whether a control has to be filled in. The attribute means nothing on a hidden input. */
export function isRequired(element: Control, rule?: Constraints): boolean {
  return rule?.required
    ? obeysRules(element)
    : element.required && element.type !== 'hidden' && !isExempt(element);
}

/** Whether a text control passes with little asked of it, which shows without a `ValidityState`. */
export function passesFreely(element: Control, rule?: Constraints): boolean {
  return (
    !(rule && (rule.required || setsLimits(rule))) &&
    !element.required &&
    element.minLength < 1 &&
    element.maxLength < 0 &&
    !element.validationMessage
  );
}

/** Each constraint that a field's controls fail, by attribute or by rule. The first one shows. */
export function findViolations(
  elements: Control[],
  rule: Constraints = {},
  isControlled?: (element: Control) => boolean,
): Violation[] {
  const found: Violation[] = [];
  const hasLimits = setsLimits(rule);
  let allBlank: boolean | undefined;
  for (const element of elements) {
    if (!obeysRules(element)) continue;
    const report = reportTo(found, element);
    const { type, value } = element;
    if (element.validity?.badInput) return [{ code: 'badInput', element, limit: type }];
    if (element.validity?.customError && isNativelyInvalid(element)) {
      report('custom');
    }
    // React copies a controlled input's value to its attribute, from which the steps are counted.
    const judged =
      FORMATTED.test(type) && !isCustom(element) && isControlled?.(element)
        ? Object.assign(element.cloneNode() as Control, { defaultValue: '', value })
        : element;
    const invalid = isNativelyInvalid(judged);
    const validity: Partial<ValidityState> = (invalid && judged.validity) || {};
    if (isRequired(element, rule)) allBlank ??= elements.every(isBlank);
    if (
      validity.valueMissing ||
      allBlank ||
      (isRequired(element) && !isCheckable(element) && isBlank(element))
    ) {
      report('required');
    }
    if (validity.typeMismatch) report('type', type);
    // The browser checks lengths only after typing, not for a value set by a script.
    if (isText(element) && !element.readOnly) checkLength(value, element, report);
    if (validity.patternMismatch) report('pattern', element.pattern);
    if (validity.rangeUnderflow) report('min', element.min);
    if (validity.rangeOverflow) report('max', element.max);
    if (validity.stepMismatch) report('step', element.step || (/time/.test(type) ? 60 : 1));
    if (invalid && !found[0]) report('custom');
    if (hasLimits) checkRule(readTexts(element), rule, report, element);
  }
  return found;
}

/** Whether a control's markup gives it any way to fail. */
export function isConstrained(element: Control): boolean {
  return (
    element.required ||
    FORMATTED.test(element.type) ||
    element.matches('[pattern],[minlength],[maxlength],[min],[max],[step]')
  );
}
