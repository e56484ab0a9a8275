import { isNativelyInvalid } from '../dom/controls';
import type { Assess } from './assess';
import type { Settings } from './config';
import type { FieldState, Fields } from './field';
import type { Notifier } from './notifier';
import type { ResolverRuns } from './resolver-runs';

export interface Validity {
  /** Whether a submit would pass. Judges only what has changed since it was last asked. */
  isValid(): boolean;
  /** Says that a field's verdict may have changed, or with none, something else that counts. */
  expire(field?: FieldState): void;
}

/** `isValid`, which costs nothing until it is first read. */
export function createValidity(
  registry: Fields,
  settings: Settings,
  assess: Assess,
  resolver: ResolverRuns,
  notifier: Notifier,
): Validity {
  const failing = new Set<FieldState>();
  let stale: Set<FieldState> | undefined;
  let unnamedPass: boolean | undefined;

  return {
    isValid() {
      if (!registry.form) return false;
      const run = resolver.current ?? resolver.ensure(stale && settings.config.debounce);
      stale ??= new Set(registry.fields.values());
      for (const field of stale) {
        stale.delete(field);
        const fails =
          registry.has(field) &&
          (assess(field, 'quiet') || (!field.disabled && (field.run?.pending || field.run?.threw)));
        failing[fails ? 'add' : 'delete'](field);
      }
      unnamedPass ??= !registry.unnamed.some(isNativelyInvalid);
      return unnamedPass && !failing.size && !run?.pending && !run?.errors.size;
    },
    expire(field) {
      if (!stale) return;
      if (field) stale.add(field);
      else unnamedPass = undefined;
      notifier.touch();
    },
  };
}
