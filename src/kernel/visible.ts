import { visibleControls } from '../dom/visible-control';
import type { Field } from './contract/field';

/** The elements that stand for a field on screen. */
export function visibleOf(field: Field): HTMLElement[] {
  const target = field.handle?.target;
  return field.source?.visible?.(field) ?? (target ? [target] : visibleControls(field));
}
