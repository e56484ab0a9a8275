import { fireEvent } from '@testing-library/dom';

export { default as user } from '@testing-library/user-event';

/** The control with this name, or one of several. */
export function control(name: string, index = 0): HTMLInputElement {
  const found = document.getElementsByName(name)[index];
  if (!found) throw new Error(`No control is named "${name}"`);
  return found as HTMLInputElement;
}

/** Replaces a control's text, with one `input` event. */
export function fill(name: string, value: string): void {
  fireEvent.input(control(name), { target: { value } });
}

export function blur(name: string): void {
  fireEvent.blur(control(name));
  fireEvent.focusOut(control(name));
}

/** Submits the page's form, and says whether the default action was left to happen. */
export function submit(): boolean {
  return fireEvent.submit(document.forms[0] as HTMLFormElement);
}

/** What a form would post now. */
export function posted(form: HTMLFormElement, submitter?: HTMLElement | null) {
  return Object.fromEntries(new FormData(form, submitter));
}

/** The messages of the failing entries of `errors`, by name. */
export function failures(errors: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(errors).flatMap(([name, error]) =>
      error.isInvalid ? [[name, error.message]] : [],
    ),
  );
}

/** The built-in message for an empty required field. */
export const REQUIRED = 'This field is required';
