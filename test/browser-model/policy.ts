// What the app accepts. The app hands these to the library, and the model applies them itself.
import { blankOf, type Field, type Form, type Props, textOf } from './case';

export type Policy = Pick<Props, 'banned' | 'isStrict'>;

/** Why a field's text fails its check, if it does. */
export function problemWith(
  field: Pick<Field, 'kind' | 'check'>,
  text: string,
  { banned, isStrict }: Policy,
): string | undefined {
  const { check } = field;
  if (check === 'none') return undefined;
  if (check === 'requiredAttribute' || check === 'requiredRule') {
    return isStrict && textOf(field, text) === blankOf(field) ? 'is required' : undefined;
  }
  if (field.kind === 'box') return banned === 'q' && text === 'true' ? 'is ticked' : undefined;
  return text.includes(banned) ? `has the letter ${banned}` : undefined;
}

export const isAttribute = ({ check }: Pick<Field, 'check'>) =>
  check === 'requiredAttribute' || check === 'pattern';

/** Whether the field's verdict comes as a promise. */
export const isAsync = (field: Pick<Field, 'check'>, { judge }: Form) =>
  !isAttribute(field) &&
  (judge === 'rules' ? field.check === 'asyncRule' : judge === 'asyncResolver');

/** A row's title, as a field. */
export const titleOf = ({ list }: Form) =>
  ({ kind: 'text', check: list === 'absent' ? 'none' : list }) as const;
