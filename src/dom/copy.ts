import { type Control, isCustom, type NamedControls } from './controls';

/** Enabled copies of a field's controls, which are on no page. A custom element is not copied. */
export function copyControls(
  { name, elements }: NamedControls,
  mayRequire?: boolean,
): NamedControls | undefined {
  if (!elements[0] || elements.some(isCustom)) return;
  return {
    name,
    elements: elements.map((element) =>
      Object.assign(element.cloneNode(true) as Control, {
        disabled: false,
        required: mayRequire && element.required,
      }),
    ),
  };
}
