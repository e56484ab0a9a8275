import { isWithin } from '../data/names';
import { isNativelyInvalid } from '../dom/controls';
import type { Assess } from './assess';
import type { FieldState, Fields } from './field';
import type { ResolverRuns } from './resolver-runs';
import type { Verdicts } from './verdicts';

export interface Verifier {
  /**
   * Validates the fields at or beneath these keys, or the whole form. Where that takes an answer
   * that has not come, gives a promise instead: ask again when it resolves.
   */
  verify(keys?: string[], silent?: boolean): boolean | Promise<void>;
  isWaiting(): boolean;
  /** Resolves the promises whose answers have come, or have been called off. */
  wake(): void;
}

/** Whether a key is one of `keys` or beneath one. With no `keys`, every key is. */
export function isInScope(key: string, keys: string[] | undefined): boolean {
  return !keys || keys.some((group) => isWithin(key, group));
}

/** The full validation behind a submit and `validate()`. */
export function createVerifier(
  registry: Fields,
  assess: Assess,
  resolver: ResolverRuns,
  verdicts: Verdicts,
): Verifier {
  const waiters = new Map<FieldState[], () => void>();

  return {
    verify(keys, silent) {
      const run = resolver.ensure();
      const pending: FieldState[] = [];
      // A resolver that threw has passed nothing, and says so under the form's own key.
      const scope = keys && run?.threw ? [...keys, ''] : keys;
      let failed = !keys && registry.unnamed.some(isNativelyInvalid);

      for (const [key, { name }] of run?.errors ?? []) {
        if (!isInScope(key, scope)) continue;
        failed = true;
        if (!silent) registry.ensure(name);
      }
      for (const field of registry.fields.values()) {
        if (!isInScope(field.key, scope)) continue;
        if (!silent) {
          field.validated ||= !field.disabled;
          field.armed = true;
        }
        if (silent ? assess(field, 'now') : verdicts.judge(field, 'now')) failed = true;
        if (field.disabled) continue;
        if (field.run?.threw) failed = true;
        if (field.run?.pending) pending.push(field);
      }
      if (!run?.pending && (failed || !pending.length)) return !failed;
      return new Promise((resolve) => waiters.set(pending, resolve));
    },
    isWaiting: () => waiters.size > 0,
    wake() {
      if (!waiters.size || resolver.current?.pending) return;
      for (const [fields, resolve] of waiters) {
        if (fields.some((field) => field.run?.pending)) continue;
        waiters.delete(fields);
        resolve();
      }
    },
  };
}
