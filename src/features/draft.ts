import {
  createRecoder,
  fromStoredList,
  MOST_NAMES,
  type StoredDraft,
  type StoredList,
  toStoredList,
  VERSION,
} from '../data/draft-format';
import { ancestorsOf, columnOf, isFieldName, isWithin, toKey } from '../data/names';
import { valueAt } from '../data/nest';
import { idOf } from '../data/record-id';
import { isPlain, same } from '../data/same';
import { looksSecret } from '../data/secret-names';
import { isFile, objectsIn } from '../data/text';
import { withValues } from '../data/tree';
import { get, query } from '../dom/native';
import { onHidden } from '../dom/page-hide';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import type { Contribution } from '../kernel/contract/hooks';
import { visibleOf } from '../kernel/visible';

/** What `useDraft` takes. */
export interface DraftOptions<Name extends string = string> {
  /** The key in the storage. Give each form its own, and each record that it edits. */
  key: string;
  /** `localStorage` by default. Its methods have to answer at once. */
  storage?: Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> | undefined;
  /** Fields or groups never to store. A name in one row stands for the same in every row. */
  omit?: readonly Name[] | undefined;
  /** The age in milliseconds past which a draft is ignored. 30 days by default. */
  maxAge?: number | undefined;
}

export interface Drafter extends Contribution {
  isRestored(): boolean;
  /** Takes the newest options, all but the key. */
  configure(options: DraftOptions): undefined;
  /** Restores the draft under this key, and keeps it up to date. Returns the way to stop. */
  start(key: string): () => void;
  discard(): void;
}

const DELAY = 300;
const THIRTY_DAYS = 2_592_000_000;

/** Whether a value would come back hollow, as a range of two `CalendarDate`s would, or one that holds itself. */
function hasInstance(value: unknown, depth = 0): unknown {
  return isPlain(value)
    ? depth > 32 || Object.values(value).some((part) => hasInstance(part, depth + 1))
    : objectsIn(value) && !isFile(value);
}

/** Keeps a form's edits in a storage, and brings them back. */
export const draft: Feature<Drafter> = (form) => {
  const { fields, values, submit, settings, attachment, hooks } = form;
  let options: DraftOptions;
  let key = '';
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** When the storage was last in step with the form, by the form's clock. */
  let syncedAt = 0;
  let startedAt = 0;
  let isOn = false;
  let isRestored = false;
  /** Set while one record takes another's place, whose reset is to remove nothing. */
  let isSwitching = false;
  /** What has been read and has found no place in the form yet. It stays in the draft. */
  let waiting: Partial<StoredDraft> = {};
  /** The names, less their row numbers, that have ever had a control whose value is not to be stored. */
  const secrets = new Set<string>();

  const awaitsRecord = (): boolean => waiting.record !== undefined && !settings.config.record;

  const isBarred = (name: string): unknown =>
    name &&
    (!isFieldName(name) ||
      name.length > 200 ||
      looksSecret(name) ||
      [...secrets, ...(options.omit ?? []).map((one) => columnOf(toKey(one)))].some((group) =>
        isWithin(columnOf(name), group),
      ));

  function inspect(field: Field): void {
    for (const part of [...field.elements, ...visibleOf(field)]) {
      // A file input inside a widget may only serve it, as in an editor's toolbar.
      for (const one of [part, ...query(part, 'input:not([type=file])')] as HTMLInputElement[]) {
        if (
          /password|file|cc-|one-time-code/i.test(
            `${one.type} ${one.getAttribute?.('autocomplete')}`,
          )
        )
          secrets.add(columnOf(field.key));
      }
    }
  }

  /** Runs work on the storage and the draft in it, unless that is of a newer version. */
  function open(
    work: (storage: NonNullable<DraftOptions['storage']>, found?: StoredDraft) => void,
    at = key,
  ): void {
    try {
      const storage = options.storage ?? localStorage;
      let found: StoredDraft | undefined;
      try {
        found = JSON.parse(storage.getItem(at) as string);
      } catch {
        // Damaged text is as good as none.
      }
      if (!((found?.version as number) > VERSION)) work(storage, found);
    } catch {
      // The storage is full or forbidden, or the draft makes no sense. The form works without it.
    }
  }

  /** Takes a draft's values into JSON's terms, or out of them. */
  function recode(given: Partial<StoredDraft>): Pick<StoredDraft, 'fields' | 'lists'> {
    if (Object.keys({ ...given.fields, ...given.lists }).length > MOST_NAMES) throw MOST_NAMES;
    const recodeAt = createRecoder(isBarred);
    const lists = Object.entries(given.lists ?? {})
      .filter(([name]) => !isBarred(name))
      .map(([name, { ids, rows }]) => [
        name,
        {
          ids: [...ids],
          rows: rows.map((row) => {
            const value = recodeAt((row as { value?: unknown }).value, `${name}.0`);
            return typeof row === 'number' ? row : { value };
          }),
        },
      ]);
    return {
      fields: recodeAt({ ...given.fields }, '') as StoredDraft['fields'],
      lists: Object.fromEntries(lists),
    };
  }

  function gather(): Pick<StoredDraft, 'fields' | 'lists'> {
    const edits = { ...waiting.fields };
    const lists: Record<string, StoredList> = { ...waiting.lists };
    const moved = new Map([...(hooks.writtenLists?.() ?? []), ...(hooks.arrangedLists?.() ?? [])]);
    let tree = hooks.givenDefaults?.();
    for (const field of form.baselines.dirty) {
      if (!hasInstance(values.contentOf(field))) edits[field.key] = values.contentOf(field);
    }
    // A list that was only typed in is stored too, so that each edit finds its row if the record changes.
    const above = new Set(Object.keys(edits).flatMap(ancestorsOf));
    const typedIn = hooks.lists?.().filter((name) => above.has(name) && !lists[name]) ?? [];
    for (const name of [...new Set([...moved.keys(), ...typedIn])].sort()) {
      const given = (valueAt(tree, name) ?? []) as unknown[];
      const items = moved.has(name) ? moved.get(name) : given;
      if (items) lists[name] = toStoredList(given, items);
      else edits[name] = null;
      tree = withValues(tree, [[name, items]]);
    }
    return recode({ fields: edits, lists });
  }

  function remove(at = key): void {
    open((storage) => storage.removeItem(at), at);
    if (at !== key) return;
    waiting = {};
    isRestored = false;
    form.store.touch();
  }

  function settle(): void {
    clearTimeout(timer);
    timer = undefined;
    syncedAt = values.clock;
  }

  /** Whether all that was typed has been submitted, and nothing has been heard against it. */
  function isSubmitted(isAnswered?: boolean): unknown {
    const { last, phase } = submit;
    return (
      last &&
      !last.hasFailed &&
      !last.isUnchecked &&
      values.editedAt < last.at &&
      // An autosave may run on while the form is idle.
      (!last.isQuiet || isAnswered || submit.succeededAt) &&
      (phase === 'idle' || last.isNative)
    );
  }

  function write(): void {
    settle();
    if (isSubmitted() && (submit.last?.at as number) > startedAt) remove();
    else if (attachment.element && !isSwitching) {
      open((storage) => {
        const { record } = settings.config;
        const content = gather();
        if (same(content, { fields: {}, lists: {} })) return storage.removeItem(key);
        const head = { version: VERSION, savedAt: Date.now() };
        const id = record ? (idOf(record) ?? null) : waiting.record;
        storage.setItem(key, JSON.stringify({ ...head, record: id, ...content }));
      });
    }
  }

  /** A form with no new edit writes nothing, since another tab may have. */
  function flush(): void {
    if (isOn && values.editedAt > syncedAt) write();
  }

  function notice(): void {
    if (Math.max(form.reset.at, submit.succeededAt) > syncedAt) write();
    else if (values.editedAt > syncedAt) timer ??= setTimeout(write, DELAY);
  }

  /** Gives the form each waiting list and value that it has a place for by now. */
  function deliver(): void {
    const { fields: edits, lists } = waiting;
    if (!edits || !lists || isSwitching) return;
    const { config } = settings;
    const { clock } = values;
    const wasSynced = values.editedAt <= syncedAt;
    // A group that was set to `null` waits for its record, and so does all that is in it.
    const isHeldUp = (name: string): unknown =>
      hooks.isAhead?.() ||
      ancestorsOf(name).some((above) => Object.hasOwn(lists, above)) ||
      (awaitsRecord() && [name, ...ancestorsOf(name)].some((one) => edits[one] === null));
    const isEdited = (name: string): boolean =>
      (fields.byKey.get(name)?.editedAt ?? 0) > form.reset.at;
    // With no schema to judge it, a name that a record lacks is taken for one that has been renamed.
    const mayKeep = (name: string): unknown =>
      hooks.keeps?.(name) &&
      !/\.\d{4}/.test(name) &&
      (config.resolver || !('record' in config) || hooks.defaultOf?.(name));

    for (const name in edits) {
      if (edits[name] !== null || isHeldUp(name) || fields.byKey.get(name)?.source) continue;
      const given = hooks.defaultOf?.(name);
      if (!config.record || given === undefined) continue;
      delete edits[name];
      if (given) hooks.writeList?.(name, null);
    }
    for (const name in lists) {
      const list = lists[name];
      // Rows that were written, as by an earlier restore, are edits and no defaults.
      const isWritten = hooks.writtenLists?.().some(([one]) => one === name);
      const given =
        (isWritten ? valueAt(hooks.givenDefaults?.(), name) : hooks.defaultOf?.(name)) ?? [];
      if (!list || isHeldUp(name) || !Array.isArray(given)) continue;
      if (!mayKeep(name) && !hooks.lists?.().includes(name)) continue;
      // The rows that it speaks of have yet to arrive.
      if (awaitsRecord() || (list.ids.length && !hooks.defaults?.())) continue;
      const items = fromStoredList(given, list, name, [edits, lists]);
      delete lists[name];
      if (isWritten || isEdited(name) || same(items, given)) continue;
      if (!hooks.resize?.(name, items, true)) hooks.writeList?.(name, items);
    }
    for (const name of Object.keys(edits)) {
      if (isHeldUp(name) || !(name in edits)) continue;
      const standing = fields.byKey.get(name);
      const field = standing?.source ? standing : mayKeep(name) && hooks.seed?.(name);
      if (!field) continue;
      const value = edits[name];
      delete edits[name];
      const isUnfit = (field as Field).elements[0] && objectsIn(value);
      if (!isEdited(name) && !isBarred(name) && !isUnfit)
        values.write(field as Field, value, 'restore');
    }
    if (clock === values.clock) return;
    isRestored = true;
    form.store.touch();
    if (wasSynced) settle();
  }

  function restore(): void {
    if (!isOn || !attachment.element) return;
    const { record } = settings.config;
    waiting = {};
    if (!form.store.live.isDirty) settle();
    syncedAt = Math.max(syncedAt, form.reset.at, submit.succeededAt);
    startedAt = values.clock;
    open((_, found) => {
      const isFresh =
        found?.version === VERSION && Date.now() - found.savedAt <= (options.maxAge ?? THIRTY_DAYS);
      if (isFresh && (!record || `${found.record ?? idOf(record)}` === `${idOf(record)}`))
        waiting = { record: found.record, ...recode(found) };
    });
    form.settle.absorb();
    form.settle.update();
  }

  fields.all().forEach(inspect);
  return {
    isRestored: () => isRestored,

    configure(given) {
      options = given;
    },

    start(given) {
      key = given;
      isOn = true;
      restore();
      const stops = [form.store.subscribe(notice), onHidden(flush)];
      return () => {
        flush();
        settle();
        isOn = false;
        for (const stop of stops) stop();
      };
    },

    discard() {
      remove();
      form.methods.reset();
    },

    hooks: {
      arrive: inspect,
      reconstrain: inspect,
      retarget: inspect,
      attach: restore,
      settled: deliver,
      awaitsRecord,
      holdsScan: () => (timer && !get(attachment.element as Element, 'isConnected')) || undefined,

      // An action that redirects never answers.
      detach() {
        if (isSubmitted() && (submit.last?.at as number) > startedAt) write();
        else flush();
        settle();
      },

      reset() {
        waiting = {};
        isRestored = false;
      },

      reconfigure({ record }) {
        const before = settings.config.record;
        if (!record === !before && same(idOf(record), idOf(before))) return;
        flush();
        isSwitching = true;
      },

      configure() {
        if (!isSwitching) return;
        isSwitching = false;
        restore();
      },

      send(attempt) {
        const at = key;
        flush();
        // The handler may have navigated, and taken the form away.
        if (isOn)
          attempt.outcome.then(
            (isSuccess) => isSuccess && submit.last === attempt && isSubmitted(true) && remove(at),
          );
      },

      fail() {
        if (isOn && attachment.element && submit.last) timer ??= setTimeout(write, DELAY);
      },

      hear({ type }) {
        if (type !== 'pagehide') return;
        // What a native post sent has just been put back, for the sake of the Back button.
        if (submit.last?.isNative && form.input.pressedAt < submit.last.at) settle();
        flush();
      },
    },
  };
};
