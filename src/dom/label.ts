import { query } from './native';

/** The words of a label, less those of any control or message inside it. */
function textOf(label: Element | null | undefined): string {
  const copy = label?.cloneNode(true) as Element | undefined;
  const others = 'select,textarea,button,[data-error-for],[aria-hidden=true]';
  for (const part of copy ? query(copy, others) : []) part.remove();
  return copy?.textContent?.replace(/\s+/g, ' ').trim() ?? '';
}

/** What an element is called. It may have just left the page, where `labels` no longer finds all. */
function nameOf(element: Element): string {
  const root = element.getRootNode();
  const find = (attribute: string, id: string): Element | undefined =>
    query(root, `[${attribute}="${id.replace(/["\\]/g, '\\$&')}"]`)[0];
  const ids = element.getAttribute('aria-labelledby')?.match(/\S+/g);
  return (
    ids
      ?.map((id) => textOf(find('id', id)))
      .join(' ')
      .trim() ||
    element.getAttribute('aria-label') ||
    textOf(
      element.localName === 'fieldset'
        ? element.querySelector(':scope>legend')
        : (element.id && find('for', element.id)) || element.closest('label'),
    )
  );
}

/** What a person knows these controls by: one by its label, a group by what is around them all. */
export function labelOf(elements: Element[], isGroup?: boolean): string {
  const [first] = elements;
  if (!first) return '';
  if (!isGroup && !elements[1]) return nameOf(first);
  const GROUP = 'fieldset,[role$=group]';
  let group = first.closest(GROUP);
  while (group && !group.contains(elements.at(-1) as Element))
    group = group.parentElement?.closest(GROUP) ?? null;
  return group ? nameOf(group) : '';
}
