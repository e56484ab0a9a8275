import type { AdapterContext } from '../data/adapter-marks';
import { toKey } from '../data/names';
import { toFlat } from '../data/nest';
import type { RawValue, ResolverContext } from '../data/resolver';
import { same } from '../data/same';
import type { Named } from './contract/field';
import type { Form, Owned } from './contract/form';
import type { Resolver, ResolverRun } from './contract/parts';
import { flattenErrors } from './flatten-errors';
import { dropRun, signalOf, startRun } from './run';

type Flat = Record<string, RawValue>;

/** The run of the resolver over the whole form. */
export function createResolver(form: Form): Resolver {
  // Kept between keystrokes and patched, so that a run costs no more than the schema's own work.
  let kept: { flat: Flat; button: unknown; memo: { changed: Set<string> } } | undefined;

  function createRun(judged?: Named<RawValue>[]): ResolverRun {
    let messages: Record<string, string[]> | undefined;
    const run: ResolverRun = {
      errors: new Map(),
      judged,
      ask() {
        const { resolver: resolve } = form.settings.config;
        const [button] = form.fields.buttons;
        const gather = (): Flat => toFlat(form.payload.entries({ button }));
        const context: AdapterContext & ResolverContext = {
          ...form.payload.context,
          get signal() {
            return signalOf(run);
          },
          onMessages(all) {
            messages = all;
          },
        };
        let flat: Flat;
        if (judged) {
          context.onData = (data) => {
            run.output = [data];
          };
          flat = toFlat(
            judged.map((entry) =>
              typeof entry[1] === 'string' ? entry : [entry[0], [...entry[1]]],
            ),
          );
        } else if (resolve?.incremental) {
          const signature = button?.name && `${button.name}=${button.value}`;
          if (!kept || kept.button !== signature) {
            kept = { flat: gather(), button: signature, memo: { changed: new Set() } };
          }
          context.memo = kept.memo;
          flat = kept.flat;
        } else flat = gather();
        return resolve?.(flat as Record<string, string>, context);
      },
      take(answer) {
        const { word } = form.settings;
        const found = run.threw ? { '': word('unexpected') } : (answer as object);
        for (const [name, given] of flattenErrors(form.fields, found)) {
          if (given == null || run.errors.has(toKey(name))) continue;
          const message = given || word('schema', name);
          // A resolver that wraps an adapter may have reworded what it said.
          const all =
            messages?.[name]?.[0] === message ? (messages?.[name] as string[]) : [message];
          run.errors.set(toKey(name), { name, code: 'schema', message, messages: all });
        }
      },
      onLate() {
        for (const field of form.display.waiting) form.display.outdate(field);
        form.settle.update(true);
      },
    };
    return run;
  }

  const resolver: Owned<Resolver> = {
    current: undefined,
    ensure(wait) {
      if (!form.settings.config.resolver) return;
      resolver.current ??= createRun();
      const run = resolver.current;
      startRun(run, wait);
      return run;
    },
    ensureFor(attempt) {
      if (!form.settings.config.resolver) return;
      const judged = form.payload.entries(attempt);
      if (resolver.current?.judged && same(judged, resolver.current.judged)) return;
      resolver.cancel();
      resolver.current = createRun(judged);
      startRun(resolver.current);
    },
    cancel(changed) {
      const run = resolver.current;
      resolver.current = undefined;
      dropRun(run);
      if (!kept || !changed?.source || changed.isLeftOut) return;
      if (changed.name === form.fields.buttons[0]?.name) return resolver.reshape();
      kept.flat[changed.name] = form.payload.textOf(changed);
      kept.memo.changed.add(changed.name);
    },
    reshape() {
      kept = undefined;
    },
  };
  return resolver;
}
