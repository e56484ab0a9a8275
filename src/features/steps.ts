import { isWithin } from '../data/names';
import { valueAt } from '../data/nest';
import { same } from '../data/same';
import { focusFirst } from '../dom/focus';
import { call, focusedIn, query } from '../dom/native';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import type { Contribution } from '../kernel/contract/hooks';
import { visibleOf } from '../kernel/visible';

/** The keys of each step, by its name, in order. */
export type StepKeys = Record<string, string[]>;

export interface Stepper extends Contribution {
  /** The step that is current among these, which need not be in force yet. */
  stepIn(names: string[]): string;
  /** Takes the steps that have been rendered, and the one that is on show. */
  show(steps: StepKeys, step: string): undefined;
  /** Ends the steps. */
  stop(): void;
  next(): Promise<boolean>;
  back(): void;
  goTo(step: string): Promise<boolean>;
}

const HEADING = ':is(h1,h2,h3,h4,h5,h6,legend)[tabindex]:not([hidden] *)';

/** A form in steps. The values of the other steps are kept, whether they are hidden or unmounted. */
export const steps: Feature<Stepper> = (form) => {
  const { fields, settle, hooks, attachment, submit, settings } = form;
  let keysOf: StepKeys = {};
  let order: string[] = [];
  let current = '';
  /** The keys that have been in a step, and now are in none. */
  let dropped: string[] = [];
  const seen = new Set<string>();
  /** The keys that their own step did not show, or had disabled, and so are not to be kept. */
  const absent = new Set<string>();
  /** From a move until its step is on show: what had the focus, and whether an error is to get it. */
  let arrival: [focused: unknown, isForError: unknown] | undefined;
  let walk: Promise<boolean> | undefined;
  /** The run of presses behind the last move. */
  let series: number | undefined;
  /** Whether the click behind it may yet submit, its button having turned into the last step's. */
  let isFresh = false;

  const has = (keys: string[] | undefined, key: string): boolean | undefined =>
    keys?.some((group) => isWithin(key, group));
  const stepOf = (key: string): string | undefined => order.find((step) => has(keysOf[step], key));
  const ownFields = (): Field[] => fields.within(keysOf[current] ?? []).filter((one) => one.source);
  const isOnPage = (field: Field): unknown => field.elements[0] ?? field.handle;

  function stepIn(names: string[]): string {
    const passed = order.slice(0, order.indexOf(current)).filter((step) => names.includes(step));
    return names.includes(current) ? current : ((names[passed.length] ?? names.at(-1)) as string);
  }

  function move(step: string | undefined, isForError?: boolean): void {
    if (!step || step === current) return;
    for (const { key, isLeftOut } of ownFields()) absent[isLeftOut ? 'add' : 'delete'](key);
    current = step;
    arrival = [focusedIn(attachment.element), isForError];
    isFresh = true;
    attachment.events?.later();
    hooks.rekeep?.();
    settle.update(true);
  }

  /** Lets go of the values whose controls have not come back with the rest of their step. */
  function prune(): void {
    const own = ownFields();
    if (!own.some(isOnPage)) return;
    for (const field of own) if (!isOnPage(field)) absent.add(field.key);
    hooks.rekeep?.();
    settle.absorb();
  }

  /** Shows each step on the way, since its attributes can be judged only on the page. */
  async function advance(target: string): Promise<boolean> {
    // React cannot be made to render inside an effect.
    await 0;
    while (order.indexOf(current) < order.indexOf(target)) {
      const from = current;
      settle.commit();
      prune();
      const isValid = await form.methods.validate(keysOf[from], { focus: true });
      if (!isValid || from !== current) return false;
      move(order[order.indexOf(from) + 1]);
    }
    settle.commit();
    return current === target;
  }

  async function goTo(target: string | undefined): Promise<boolean> {
    const index = order.indexOf(target as string);
    if (index < 0 || attachment.events?.repeats(series)) return false;
    series = attachment.events?.series();
    if (index <= order.indexOf(current)) {
      move(target);
      return true;
    }
    walk ??= advance(target as string).finally(() => {
      walk = undefined;
    });
    return walk;
  }

  const goBy = (count: number): Promise<boolean> => goTo(order[order.indexOf(current) + count]);

  function define(given: StepKeys): void {
    const before = Object.values(keysOf).flat();
    const now = Object.values(given).flat();
    const isDropped = (key: string): unknown => has(before, key) && !has(now, key);
    // A record's own rows and values stay, so only the edits go.
    for (const key of hooks.lists?.().filter(isDropped) ?? []) {
      hooks.resize?.(key, (valueAt(hooks.givenDefaults?.(), key) ?? []) as unknown[], true);
    }
    current = stepIn(Object.keys(given));
    keysOf = given;
    order = Object.keys(given);
    dropped = [...dropped, ...before].filter((key) => !has(now, key));
    hooks.rekeep?.();
    settle.absorb();
    for (const field of fields.all()) {
      if (field.source && !isOnPage(field) && isDropped(field.key)) form.baselines.restore(field);
    }
  }

  function showError(): void {
    if (submit.newest?.isQuiet) return;
    const failing = [...form.display.failures.keys()].map(({ key }) => stepOf(key));
    move(
      order.find((step) => failing.includes(step)),
      settings.config.focusOnError !== false,
    );
  }

  function age(): void {
    isFresh = false;
  }

  return {
    stepIn,
    goTo,
    next: () => goBy(1),
    back: () => void goBy(-1),

    stop() {
      order = [];
      dropped = [];
    },

    show(given, step) {
      if (!same(Object.entries(given), Object.entries(keysOf)) || !order[0]) define(given);
      seen.add(step);
      settle.absorb();
      settle.update();
      const { element } = attachment;
      if (!arrival || step !== current || !element) return;
      const [before, isForError] = arrival;
      const now = focusedIn(element);
      arrival = undefined;
      if (isForError && hooks.focusError?.(keysOf[step])) return;
      // The step may have taken the focus by itself.
      if (now !== before && now?.matches(':not(body)')) return;
      if (!focusFirst(query(element, HEADING) as HTMLElement[]))
        ownFields().some((field) => focusFirst(visibleOf(field)));
    },

    hooks: {
      gesture: age,
      idle: age,
      refuse: showError,
      reveal: (key) => move(stepOf(key)),

      keeps(key) {
        if (!stepOf(key)) return has(dropped, key) && !settings.config.record ? false : undefined;
        const field = fields.byKey.get(key);
        // A step may take its time to render, so a value waits for its control, until `prune`.
        const isAway = !has(keysOf[current], key) || !field || !isOnPage(field);
        return (isAway && !absent.has(key)) || undefined;
      },

      leave({ key }) {
        if (has(keysOf[current], key) && hooks.rowDefault?.(key)?.[1] !== 'gone') absent.add(key);
      },

      ignores(button) {
        if (!order[0] || button?.formNoValidate) return;
        if ((button && isFresh) || attachment.events?.repeats(series)) return true;
        // A step that was added behind the person has yet to be judged.
        const due = order[order.indexOf(current) + 1] ?? order.find((step) => !seen.has(step));
        if (due) return !!goTo(due);
        prune();
      },

      fail() {
        if (submit.last) settle.whenRendered(showError);
      },

      undo(attempt) {
        if (form.reset.at < attempt.at) return;
        for (const step of order) seen.add(step);
        move(order.at(-1));
        showError();
      },

      reset() {
        const { element } = attachment;
        const hasFocus = element && call<boolean>(element, 'contains', focusedIn(element) ?? null);
        if (order[0] && current !== order[0]) {
          current = order[0];
          arrival = hasFocus ? [focusedIn(element), false] : undefined;
        }
        absent.clear();
        seen.clear();
        seen.add(current);
        hooks.rekeep?.();
      },
    },
  };
};
