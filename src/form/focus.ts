import { isNativelyInvalid } from '../dom/controls';
import { focusedIn } from '../dom/native';
import { focusFirst, visibleControls } from '../dom/visible-control';
import type { Settings } from './config';
import type { Errors } from './errors';
import type { Fields } from './field';
import { groupsOf } from './groups';

export interface ErrorFocus {
  /** What had the focus when the form was submitted, and loses it if the app disables it. */
  origin?: HTMLElement | null | undefined;
  /** Focuses the first invalid field, or after a `refusal`, the first invalid control of any kind. */
  request(refusal?: boolean): void;
  /** Tries again if no field could take the focus: they may have been disabled, or not yet there. */
  retry(): void;
  cancel(): void;
}

/** Moves the focus to what has to be fixed. */
export function createErrorFocus(registry: Fields, settings: Settings, errors: Errors): ErrorFocus {
  let wanted = false;

  function request(refusal?: boolean): void {
    // A widget's visible control has no name either, but its field speaks for it.
    const marked = [...errors.failing].flatMap(visibleControls);
    const unnamed =
      refusal &&
      registry.unnamed.find((control) => isNativelyInvalid(control) && !marked.includes(control));
    wanted = settings.config.focusOnError !== false && errors.failing.size > 0;
    for (const field of wanted ? registry.fields.values() : []) {
      const [first] = field.elements;
      if (!first || !(field.failure || groupsOf(registry, field).some((group) => group.failure)))
        continue;
      if (unnamed && first.compareDocumentPosition(unnamed) & first.DOCUMENT_POSITION_PRECEDING)
        break;
      if (focusFirst(field.elements)) {
        wanted = false;
        return;
      }
    }
    if (wanted && focusedIn(registry.form)?.matches('body') !== false) focus.origin?.focus();
    if (!unnamed) return;
    // It has no name to keep an error under, so the browser says what is wrong.
    wanted = false;
    unnamed.reportValidity?.();
  }

  const focus: ErrorFocus = {
    request,
    retry() {
      if (wanted) request();
    },
    cancel() {
      wanted = false;
      focus.origin = undefined;
    },
  };
  return focus;
}
