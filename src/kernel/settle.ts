import { isWithin } from '../data/names';
import { isChoice, isConcealed } from '../dom/controls';
import { get } from '../dom/native';
import type { Cause, Field } from './contract/field';
import type { Form, Owned } from './contract/form';
import type { Settle } from './contract/parts';
import { verdictOn } from './verdict';

/** The one loop: what has changed is read, judged, shown and published, in that order. */
export function createSettle(form: Form): Settle {
  /** Those who wait for these fields' answers. */
  const waiters = new Map<Field[], () => void>();
  /** The resolver's run that was under way when a field was disabled. */
  const lockedDuring = new WeakMap<Field, object>();
  const afterRender: (() => void)[] = [];
  /** The fields that were disabled while an answer was awaited, and the press that this followed. */
  let locked: [series: number | undefined, Field[]] = [0, []];
  let needsScan = false;
  let isJudging = false;
  let wasWaiting = false;

  function outdate(field: Field, cause?: Cause, keepsRun?: boolean): void {
    if (!keepsRun) form.rules.cancel(field);
    form.hooks.stale?.(field);
    if (cause !== 'person') form.display.outdate(field, true);
  }

  function wake(): void {
    if (form.resolver.current?.isPending) return;
    for (const [fields, resolve] of waiters) {
      if (fields.some((field) => field.ruling?.isPending)) continue;
      waiters.delete(fields);
      resolve();
    }
  }

  const settle: Owned<Settle> = {
    revision: 0,
    outdate,

    spread(field, cause, keepsRun) {
      outdate(field, cause, keepsRun);
      for (const group of form.fields.groupsOf(field)) outdate(group, cause);
      for (const reader of form.rules.readersOf(field.key)) outdate(reader, cause);
      form.resolver.cancel(field);
      if (cause !== 'person') form.display.outdateSchema(true);
    },

    expectScan() {
      needsScan = true;
    },

    absorb(mutations = form.attachment.take()) {
      const { fields, hooks } = form;
      if (mutations?.structure) needsScan = true;
      if (needsScan && !hooks.holdsScan?.()) {
        needsScan = false;
        fields.scan();
      }
      if (mutations?.others) hooks.stale?.();
      for (const [field, deeply] of mutations?.fields ?? []) {
        if (!fields.has(field)) continue;
        if (deeply) settle.reconstrain(field);
        // A render may have taken the text away for a moment, while it was being judged.
        if (field.isPlain) hooks.stale?.(field);
        form.input.notice(field);
        form.baselines.followMarkup(field);
      }
      hooks.settled?.();
      while (afterRender[0] && !hooks.isAhead?.()) afterRender.shift()?.();
      if (mutations) hooks.absorb?.(mutations.links);
    },

    unlock() {
      const { events } = form.attachment;
      for (const field of events?.inGesture() && locked[0] === events.series() ? locked[1] : []) {
        if (form.fields.has(field)) settle.reconstrain(field, true);
      }
      locked = [0, []];
    },

    reconstrain(field, mayCount) {
      const { resolver, display, values } = form;
      if (!field.isOff) settle.revision++;
      if (values.readMarkup(field, mayCount)) {
        settle.revision++;
        const series = form.attachment.events?.series();
        if (field.isLeftOut && wasWaiting && form.attachment.events?.inGesture()) {
          if (locked[0] !== series) locked = [series, []];
          locked[1].push(field);
        }
        resolver.reshape();
        // A form that locks itself while the resolver runs must not start it again by unlocking.
        const run = resolver.current;
        if (field.isLeftOut && run?.isPending) lockedDuring.set(field, run);
        if (!run || lockedDuring.get(field) !== run) {
          resolver.cancel();
          // A whole fieldset is often disabled for a moment, which must not raise anything.
          display.outdateSchema(!field.isLeftOut);
        }
        for (const group of form.fields.groupsOf(field)) outdate(group);
      }
      // A select's options may arrive after its value did, and a disabled widget takes no write.
      if (field.elements.some((one) => isChoice(one) || isConcealed(one))) values.retry(field);
      form.hooks.stale?.(field);
      form.hooks.reconstrain?.(field);
      if (display.failures.has(field)) display.outdate(field);
      if (!field.isLeftOut) display.outdate(field, true);
    },

    catchUp() {
      settle.absorb();
      form.attachment.events?.flush();
    },

    refresh() {
      const { element } = form.attachment;
      settle.catchUp();
      // A custom element joins its form when it is defined, which no mutation shows.
      if (element && get(element, 'elements').length !== form.fields.listed) form.fields.scan();
      form.fields.onPage.forEach(form.input.notice);
    },

    whenRendered(work) {
      if (form.hooks.isAhead?.()) afterRender.push(work);
      else work();
    },

    isWaiting: () => form.display.isWaiting() || waiters.size > 0,

    update(always) {
      const { store, attachment } = form;
      if (always) store.touch();
      if (isJudging || attachment.events?.mustWait()) return;
      isJudging = true;
      try {
        if (attachment.element) form.display.judgeQueued();
      } finally {
        isJudging = false;
      }
      wake();
      if (wasWaiting !== settle.isWaiting()) store.touch();
      wasWaiting = settle.isWaiting();
      store.publish();
    },

    commit() {
      settle.update(true);
      if (!form.attachment.events?.mustWait()) form.host.flush?.();
      settle.absorb();
      settle.update();
    },

    verify(keys, silent) {
      const { fields, hooks } = form;
      const run = form.resolver.ensure();
      const pending: Field[] = [];
      // A resolver that threw has passed nothing, and says so under the form's own key.
      const scope = keys && run?.threw ? [...keys, ''] : keys;
      let failed = !keys && fields.invalidOthers().length > 0;

      for (const [key, { name }] of run?.errors ?? []) {
        if (scope && !scope.some((group) => isWithin(key, group))) continue;
        failed = true;
        if (!silent) fields.ensure(name);
      }
      for (const field of fields.within(scope)) {
        if (silent) hooks.stale?.(field);
        if (silent ? verdictOn(form, field, 'now') : form.display.validate(field)) failed = true;
        const own = field.isLeftOut ? undefined : field.ruling;
        if (own?.threw) failed = true;
        if (own?.isPending) pending.push(field);
      }
      if (!run?.isPending && (failed || !pending.length)) return !failed;
      return new Promise((resolve) => waiters.set(pending, resolve));
    },
  };
  return settle;
}
