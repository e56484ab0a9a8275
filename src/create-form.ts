import { createKernel } from './kernel/create-kernel';
import { full } from './presets/full';
import { withWarnings } from './presets/with-warnings';
import { reactHost } from './react/host';
import type { Config } from './types/config';
import type { FormStore } from './types/store';
import type { AnyConfig } from './types/untyped';

/**
 * Makes a form object with no framework. `attach` it to a `<form>`, then read `getState()` or
 * `subscribe` to it.
 *
 * @example
 * const form = createForm({ validations: { age: { min: 18 } } });
 * form.attach(document.forms[0]);
 * form.subscribe(() => show(form.getState().errors));
 */
export function createForm<Shape = unknown, Message = string, Data = Shape>(
  initial?: Config<Shape, Message, Data>,
): FormStore<Shape, Message, Data> {
  // The type arguments describe the app's form, which nothing here can check.
  return createKernel(withWarnings(full), reactHost, initial as AnyConfig) as FormStore<
    Shape,
    Message,
    Data
  >;
}
