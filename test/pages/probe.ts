// What a test can ask of a page whose fixture uses ./probe.page.tsx.
import type { Locator, Page } from 'playwright-core';

export const REQUIRED = 'This field is required';

/** A form's state: its values and the errors that show, by name. */
export function stateOf(page: Page, id = 'main') {
  return page.evaluate((key) => {
    const { values, errors, isDirty, submitCount, numberOfRequiredFields } =
      window.stores[key].getState();
    const failing = Object.values(errors).filter((error) => error.isInvalid);
    return {
      values: Object.fromEntries(Object.values(values).map(({ name, value }) => [name, value])),
      errors: Object.fromEntries(failing.map(({ name, message }) => [name, message])),
      isDirty,
      submitCount,
      numberOfRequiredFields,
    };
  }, id);
}

export const valuesOf = async (page: Page, id?: string) => (await stateOf(page, id)).values;
export const errorsOf = async (page: Page, id?: string) => (await stateOf(page, id)).errors;

/** Calls a method of the form object. */
export function callMethod(page: Page, method: string, ...args: unknown[]) {
  return page.evaluate(([name, given]) => window.stores.main[name](...given), [method, args]);
}

export const field = (page: Page, name: string) => page.locator(`[name="${name}"]`);

/** Clicks the button with this text. */
export const press = (page: Page, text: string) =>
  page.locator(`button:text-is("${text}")`).click();

export const hasFocus = (control: Locator) =>
  control.evaluate((element) => element.getRootNode().activeElement === element);

/** The name of the control that has the focus, or else its text. */
export const focused = (page: Page) =>
  page.evaluate(
    () => document.activeElement.getAttribute('name') ?? document.activeElement.textContent,
  );

/** The texts of the elements that `aria-describedby` names, in order. */
export const descriptionOf = (control: Locator) =>
  control.evaluate((element) =>
    (element.getAttribute('aria-describedby')?.split(' ') ?? []).map(
      (id) => element.getRootNode().getElementById(id)?.textContent ?? `no #${id}`,
    ),
  );
