import type { Control } from './controls';

/** Points a developer to a control that has no name, without giving away what it holds. */
export function describe(control: Control): string {
  const [label] = control.labels ?? [];
  // The text of a textarea or a select inside its label is no part of the label.
  const parts = [...(label?.childNodes ?? [])].filter((node) => !node.contains(control));
  const words =
    control.getAttribute('aria-label') ||
    parts
      .map((node) => node.textContent)
      .join('')
      .trim() ||
    control.placeholder ||
    control.id;
  const tag = control.localName;
  if (words) return `the ${tag} "${words}"`;
  return `an unlabelled ${tag}${tag === 'input' ? ` of type ${control.type}` : ''}`;
}
