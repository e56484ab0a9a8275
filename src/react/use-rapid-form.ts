import type { Untyped } from '../data/shape';
import { full } from '../presets/full';
import type { Config } from '../types/config';
import type { AnyConfig } from '../types/untyped';
import type { FormView } from './form-view';
import { useForm } from './use-form';

/** What `useRapidForm` returns. */
export interface RapidForm<in out Shape = Untyped, Message = string, in out Data = Shape>
  extends FormView<Shape, Message, Data> {
  /**
   * The ref for the `<form>`: bare, or inline with a config that is laid over the hook's.
   * Destructure it, since React Compiler skips a component that writes `ref={form.refValidation}`.
   */
  refValidation: (form: HTMLFormElement | null, config?: Config<Shape, Message, Data>) => void;
}

/**
 * Validates a plain `<form>` through one ref. The component renders again only when a member that
 * it has read changes.
 *
 * @typeParam Shape - The form's fields, nested. An adapter in `config` supplies it, and `Data` too.
 * @typeParam Message - What a message may be, such as `ReactNode`.
 * @typeParam Data - What `onSubmit` receives, where a schema's output differs from `Shape`.
 * @example
 * const { refValidation, errors } = useRapidForm({ onSubmit: save });
 * return (
 *   <form ref={refValidation}>
 *     <input name="email" type="email" required />
 *     <p data-error-for="email">{errors.email?.message}</p>
 *   </form>
 * );
 */
export function useRapidForm<Shape = unknown, Message = string, Data = Shape>(
  config?: Config<Shape, Message, Data>,
): RapidForm<Shape, Message, Data> {
  return useForm(full, config as AnyConfig | undefined);
}
