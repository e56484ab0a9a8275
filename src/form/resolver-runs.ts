import { isFieldName, toKey } from '../data/names';
import type { RawValue, ResolverContext, ResolverErrors } from '../data/resolver';
import { same } from '../data/same';
import type { Control } from '../dom/controls';
import { readPosted } from '../dom/read';
import type { Settings } from './config';
import type { FieldState, Fields } from './field';
import { builtInMessage } from './messages';
import { isThenable } from './rule-runs';
import { copyValue, submittedEntries } from './values';

type Flat = Record<string, RawValue>;

/** One call of the resolver. It stands until a value changes. */
export interface ResolverRun {
  pending?: boolean;
  threw?: boolean;
  /** By key. Empty while the run is pending. */
  errors: Map<string, { name: string; message: unknown }>;
  /** For a submit: the values that were judged, and the schema's output if it gave one. */
  submitted?: [string, RawValue][];
  output?: { data: unknown };
  timer?: ReturnType<typeof setTimeout> | undefined;
  controller?: AbortController;
}

export interface ResolverRuns {
  current: ResolverRun | undefined;
  /** The run that stands, started after `wait` milliseconds if there is none. */
  ensure(wait?: number): ResolverRun | undefined;
  /** Makes sure that the run that stands judged exactly what this button submits. */
  ensureFor(submitter: Control | undefined): void;
  /** Drops the run that stands, because this field's value changed or for no one field's sake. */
  cancel(changed?: FieldState): void;
  /** Fields came, went or were disabled: the values have to be gathered anew. */
  reshape(): void;
}

/** Adds a submit button's name and value, as a native POST does. */
export function withSubmitter(
  entries: [string, RawValue][],
  button: Control | undefined,
): [string, RawValue][] {
  if (!isFieldName(button?.name)) return entries;
  const shared = entries.find(([name]) => name === button.name);
  if (shared) shared[1] = [shared[1], button.value].flat();
  else entries.push([button.name, button.value]);
  return entries;
}

export function createResolverRuns(
  registry: Fields,
  settings: Settings,
  onAnswer: () => void,
): ResolverRuns {
  // Kept between keystrokes and patched, so that a run costs no more than the schema's own work.
  let kept: { values: Flat; button: unknown; memo: { changed: Set<string> } } | undefined;

  function gather(button: Control | undefined): Flat {
    return Object.fromEntries(withSubmitter(submittedEntries(registry.fields.values()), button));
  }

  function invoke(run: ResolverRun): void {
    const { resolver } = settings.config;
    const context: ResolverContext = {
      get signal() {
        run.controller ??= new AbortController();
        if (runs.current !== run) run.controller.abort();
        return run.controller.signal;
      },
      posted(name) {
        const field = registry.fields.get(toKey(name));
        return field && !field.plain ? readPosted(field) : undefined;
      },
    };
    const conclude = (errors: unknown): void => {
      for (const [name, message] of Object.entries((errors ?? {}) as ResolverErrors<unknown>)) {
        if (message == null || run.errors.has(toKey(name))) continue;
        run.errors.set(toKey(name), {
          name,
          message: message || builtInMessage(settings.config, 'schema', name),
        });
      }
    };
    const crash = (error: unknown): void => {
      if (runs.current !== run) return;
      run.threw = true;
      conclude({ '': builtInMessage(settings.config, 'unexpected') });
      console.error(error);
    };

    const [button] = registry.buttons;
    if (run.submitted) {
      context.onData = (data) => {
        run.output = { data };
      };
    } else if (resolver?.incremental) {
      const signature = button?.name && `${button.name}=${button.value}`;
      if (!kept || kept.button !== signature) {
        kept = { values: gather(button), button: signature, memo: { changed: new Set() } };
      }
      context.memo = kept.memo;
    }
    const values = run.submitted
      ? Object.fromEntries(run.submitted.map(([name, value]) => [name, copyValue({ value })]))
      : (context.memo && kept?.values) || gather(button);

    clearTimeout(run.timer);
    run.timer = undefined;
    run.pending = false;
    try {
      const result = resolver?.(values as Record<string, string>, context);
      if (isThenable(result)) {
        run.pending = true;
        Promise.resolve(result)
          .then(conclude)
          .catch(crash)
          .then(() => {
            run.pending = false;
            if (runs.current === run) onAnswer();
          });
      } else conclude(result);
    } catch (error) {
      crash(error);
    }
  }

  const runs: ResolverRuns = {
    current: undefined,
    ensure(wait) {
      if (!settings.config.resolver) return;
      if (runs.current && (wait || !runs.current.timer)) return runs.current;
      const run: ResolverRun = runs.current ?? { errors: new Map() };
      runs.current = run;
      if (wait) {
        run.pending = true;
        run.timer = setTimeout(() => {
          invoke(run);
          if (!run.pending) onAnswer();
        }, wait);
      } else invoke(run);
      return run;
    },
    ensureFor(submitter) {
      if (!settings.config.resolver) return;
      const submitted = withSubmitter(submittedEntries(registry.fields.values()), submitter);
      if (same(submitted, runs.current?.submitted)) return;
      runs.cancel();
      runs.current = { errors: new Map(), submitted };
      invoke(runs.current);
    },
    cancel(changed) {
      const run = runs.current;
      runs.current = undefined;
      if (run?.pending) {
        clearTimeout(run.timer);
        run.controller?.abort();
      }
      if (!kept || !changed?.elements.length || changed.disabled) return;
      if (changed.name === registry.buttons[0]?.name) return runs.reshape();
      kept.values[changed.name] = copyValue(changed);
      kept.memo.changed.add(changed.name);
    },
    reshape() {
      kept = undefined;
    },
  };
  return runs;
}
