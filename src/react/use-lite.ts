import type { FieldName, TextAt } from '../data/shape';
import { lite } from '../presets/lite';
import type { LiteConfig, LiteForm, LiteStore } from '../types/lite';
import type { FieldStatus } from '../types/state';
import type { KnownMessage } from '../types/store';
import type { AnyConfig } from '../types/untyped';
import { useField as useAnyField } from './use-field';
import { useForm } from './use-form';

/**
 * Validates a plain `<form>` through one ref, with what a sign-up or contact form needs. For
 * default values, records, lists, widgets, focus and ARIA, import it from `rapid-form` instead.
 *
 * @example
 * const { refValidation, errors } = useRapidForm({ onSubmit: send });
 * return <form ref={refValidation}>…</form>;
 */
export function useRapidForm<Shape = unknown, Message = string, Data = Shape>(
  config?: LiteConfig<Shape, Message, Data>,
): LiteForm<Shape, Message, Data> {
  return useForm(lite, config as AnyConfig | undefined);
}

/** One field's state. The component renders again only for what it has read of that field. */
export const useField = useAnyField as unknown as <
  Shape = unknown,
  Message = string,
  Name extends FieldName<Shape> = FieldName<Shape>,
>(
  name: Name,
  store: LiteStore<Shape, Message>,
) => Pick<FieldStatus<TextAt<Shape, Name>, KnownMessage<Message>>, 'value' | 'error' | 'isInvalid'>;
