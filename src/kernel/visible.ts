import { visibleControls } from '../dom/visible-control';
import type { Field } from './contract/field';
import type { Host } from './contract/host';

/** The elements that stand for a field on screen. */
export function visibleOf(field: Field): HTMLElement[] {
  const target = field.handle?.target;
  return field.source?.visible?.(field) ?? (target ? [target] : visibleControls(field));
}

/** Whether the visible side of a widget says that it is required, which its concealed control may not. */
export function isMarkedRequired(host: Host, { elements }: Field, face?: Element): boolean {
  return (
    !!face?.matches('[aria-required=true],[required]:is([readonly],[role],[aria-haspopup])') &&
    // A hidden input of the app's own may only happen to lie beside it.
    elements.every((one) => one.type !== 'hidden' || host.isControlled(one))
  );
}
