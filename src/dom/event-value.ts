import type { Control } from './controls';

/** The value that a change event reports. Anything else is itself the value. */
export function valueOfEvent(given: unknown): unknown {
  const { target, preventDefault } = Object(given) as {
    target?: Control;
    preventDefault?: unknown;
  };
  // Some kits make up an event that has nothing but a target.
  const isEvent =
    preventDefault ||
    (target &&
      Object.keys(given as object).every((key) => /^(target|type)$/.test(key)) &&
      'value' in Object(target) &&
      'name' in target);
  if (!target || !isEvent) return given;
  const { type, files, options, multiple } = target;
  if (type === 'checkbox') return target.checked;
  if (type === 'file') return multiple ? [...(files ?? [])] : (files?.[0] ?? null);
  if (options && multiple)
    return [...options].flatMap((option) => (option.selected ? option.value : []));
  return target.value;
}
