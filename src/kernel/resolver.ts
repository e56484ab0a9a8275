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

interface Context extends Omit<AdapterContext, 'signal'>, ResolverContext {
  run: ResolverRun;
}

/** One getter for all contexts, since a new one on each keystroke costs more than a small schema. */
const SIGNAL: PropertyDescriptor = {
  enumerable: true,
  get(this: Context): AbortSignal {
    return signalOf(this.run);
  },
};

/** The run of the resolver over the whole form. */
export function createResolver(form: Form): Resolver {
  // Kept between keystrokes and patched, so that a run costs no more than the schema's own work.
  let kept: { flat: Flat; button: unknown; memo: { changed: Set<string> } } | undefined;

  function gather(): Flat {
    return toFlat(form.payload.entries({ button: form.fields.buttons[0] }));
  }

  function ask(run: ResolverRun): unknown {
    const { resolver: resolve } = form.settings.config;
    const { posted, held, isCanonical, unsent } = form.payload.context;
    const onMessages = (all: Record<string, string[]>): void => {
      run.wordings = all;
    };
    const context = { posted, held, isCanonical, unsent, onMessages, run } as Context;
    Object.defineProperty(context, 'signal', SIGNAL);
    let flat: Flat;
    if (run.judged) {
      context.onData = (data) => {
        run.output = [data];
      };
      flat = toFlat(
        run.judged.map((entry) =>
          typeof entry[1] === 'string' ? entry : [entry[0], [...entry[1]]],
        ),
      );
    } else if (resolve?.incremental) {
      const button = form.fields.buttons[0];
      const signature = button?.name && `${button.name}=${button.value}`;
      if (!kept || kept.button !== signature) {
        kept = { flat: gather(), button: signature, memo: { changed: new Set() } };
      }
      context.memo = kept.memo;
      flat = kept.flat;
    } else flat = gather();
    return resolve?.(flat as Record<string, string>, context);
  }

  function take(answer: unknown, { threw, errors, wordings }: ResolverRun): void {
    const { word } = form.settings;
    const found = threw ? { '': word('unexpected') } : (answer as object);
    for (const [name, given] of flattenErrors(form.fields, found)) {
      if (given == null || errors.has(toKey(name))) continue;
      const message = given || word('schema', name);
      // A resolver that wraps an adapter may have reworded what it said.
      const all = wordings?.[name]?.[0] === message ? (wordings?.[name] as string[]) : [message];
      errors.set(toKey(name), { name, code: 'schema', message, messages: all });
    }
  }

  function onLate(): void {
    for (const field of form.display.waiting) form.display.outdate(field);
    form.settle.update(true);
  }

  function createRun(judged?: Named<RawValue>[]): ResolverRun {
    return { errors: new Map(), judged, ask, take, onLate };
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
