import type { AdapterContext } from './adapter-marks';
import { convertValue, type Notation, type Posted } from './convert-value';
import type { Expectation } from './expectation';
import { groupMembers, groupNames, type Source } from './group-names';
import { type Held, isPlain, suits } from './held';
import { DEFAULT_ARRAY_SLOTS, limitMessage } from './limits';
import { isFieldName, isIndex, toKey } from './names';
import { readPosted } from './read-posted';
import { Refusal, type RefusalCode } from './refusal';
import type { RawValue } from './resolver';

/** Flat values, nested and converted for one schema. */
export interface Conversion {
  /** What the schema is given. A refused field keeps its text. */
  input?: unknown;
  /** Why each refused field was refused, its text, and the schema's word for that, by name. */
  refused: Map<string, [code: RefusalCode, text: string, ownMessage?: Expectation['ownMessage']]>;
  /** The names as the markup spells them, by dotted path. */
  names: Map<string, string>;
  /** Set when the lists would be too long to build. `input` is then incomplete. */
  pastLimit?: string;
}

/** Told of each part of the input that is made in one piece, and how to make it again. */
export type Track = (sources: Source[], update: () => unknown, value: unknown) => void;

/** How to convert. */
export interface Settings extends Notation {
  /** A refused field is `undefined` in the result, and does not keep its text. */
  dropsRefused?: boolean;
}

type Container = Record<string, unknown>;

function isOnItsWay({ path }: Source): boolean {
  return path !== undefined;
}

/** Nests flat values, and converts each to the type that the schema wants at its place. */
export function convert(
  root: Expectation,
  values: Record<string, RawValue>,
  context: AdapterContext,
  settings: Settings,
  trackRoot?: Track,
): Conversion {
  const conversion: Conversion = { refused: new Map(), names: new Map() };
  const { arraySlots = DEFAULT_ARRAY_SLOTS, json } = context.submission ?? {};
  const machine: Notation = { ...settings, separators: '' };
  const everyField = Object.keys(values)
    .filter(isFieldName)
    .map((name) => ({ name, path: toKey(name) }));
  /** The objects and lists that are being filled, nearest first. */
  const parents: Container[] = [];
  /** The app's own objects that are being read, to stop at one that contains itself. */
  const open = new Set<unknown>();
  let slots = 0;
  let gaps = 0;
  for (const { name, path } of everyField) {
    // What lies inside a value of a JSON body is no part of one field, and has names of its own.
    if (!json || !isPlain(heldAt({ name })?.[0])) conversion.names.set(path, name);
  }

  function refuse(
    name: string,
    code: RefusalCode,
    entry?: Posted,
    expected?: Expectation,
  ): unknown {
    // Where there is more to say than "this is no number", the cause is worth more than the wording.
    const ownMessage = /^(number|date|boolean)$/.test(code) ? expected?.ownMessage : undefined;
    if (!conversion.refused.has(name)) {
      conversion.refused.set(name, [
        code,
        typeof entry === 'string' ? entry.trim() : '',
        ownMessage,
      ]);
    }
    return settings.dropsRefused ? undefined : entry;
  }

  function heldAt({ name, path, item, held }: Source): Held | undefined {
    return (
      held ??
      (path === undefined && item === undefined ? context.held?.(name, values[name]) : undefined)
    );
  }

  function read(sources: Source[], { kind }: Expectation): Posted[] {
    const readOne = ({ name, item }: Source): Posted[] =>
      item !== undefined
        ? [item]
        : // A boolean asks whether a box is ticked, not what the box would post.
          readPosted(values[name], kind === 'boolean' ? undefined : context.posted?.(name));
    return sources.length === 1 ? readOne(sources[0] as Source) : sources.flatMap(readOne);
  }

  function place(
    parent: Container,
    key: string,
    declared: Expectation,
    sources: Source[],
    needsKey: boolean,
    track?: Track,
  ): void {
    const inParts = declared.fields && !declared.exposed && sources.every(isOnItsWay);
    const update = (): unknown => {
      let expected = declared;
      // The conversion holds the root, and is no part of the data.
      const depth = sources === everyField ? 0 : parents.unshift(parent);
      while (expected.resolve) {
        const counts = [slots, gaps] as const;
        expected = expected.resolve(convertAny({}, sources), parents);
        [slots, gaps] = counts;
      }
      let value = convertAny(expected, sources, inParts ? track : undefined);
      if (depth) parents.shift();
      if (value === undefined && expected.nullable && !expected.optional && !expected.hasDefault) {
        value =
          settings.dropsRefused && conversion.refused.has(sources[0]?.name as string)
            ? value
            : null;
      }
      // Left out, a key such as `valueOf` would be found on the prototype.
      if (value !== undefined || needsKey || key in Object.prototype) parent[key] = value;
      else delete parent[key];
      return value;
    };
    const value = update();
    if (!inParts) track?.(sources, update, value);
  }

  function convertAny(expected: Expectation, sources: Source[], track?: Track): unknown {
    const [source] = sources;
    if (sources === everyField || sources.some(isOnItsWay)) {
      const field = sources.find((source) => !isOnItsWay(source));
      return field ? refuse(field.name, 'clash') : convertGroup(expected, sources, track);
    }
    if (source) {
      const held = sources.length === 1 && heldAt(source);
      return held ? convertHeld(expected, source, held[0]) : convertField(expected, sources);
    }
    const { kind, options, optional, nullable, hasDefault, fields } = expected;
    const kinds = (options ?? [expected]).map((option) =>
      option.fields?.size ? 'object' : option.kind,
    );
    // Only boxes and lists post nothing. Any other field that is missing has no control.
    if ((optional || hasDefault) && !/boolean|array|object/.test(`${kinds}`)) return undefined;
    if (kinds.some((one) => one !== 'object')) return convertField(expected, sources);
    // A missing row is not made up. Any other group may just be unticked boxes, which post
    // nothing, and a default must not tick them again.
    if (Array.isArray(parents[0])) return undefined;
    const isAbsent = hasDefault
      ? options || [...(fields ?? [])].some(([, field]) => !/boolean|array/.test(`${field().kind}`))
      : optional || nullable;
    if (isAbsent) return undefined;
    return kind ? convertGroup(expected, sources, track) : {};
  }

  function convertHeld(expected: Expectation, source: Source, value: unknown): unknown {
    if (suits(expected, value) || open.has(value)) return value;
    const { name, held } = source;
    if (isPlain(value)) {
      open.add(value);
      const copy = convertGroup(expected, [source], undefined, value);
      open.delete(value);
      return copy;
    }
    if (value == null && json) return undefined;
    // A name's own text says how its control shows a date, or the lack of a value.
    const shown = held ? '' : values[name];
    const item =
      value instanceof Date
        ? `${shown || value.toJSON()}`
        : typeof (value ?? {}) === 'object'
          ? ((value ?? (held && '')) as Posted | undefined)
          : String(value);
    return convertField(expected, [{ name, item }]);
  }

  function convertField(declared: Expectation, sources: Source[]): unknown {
    const source = sources[0] as Source;
    const name = source?.name;
    const notation =
      source && (json || heldAt({ name }) || context.isCanonical?.(name)) ? machine : settings;
    const branch = declared.choose?.forValue(read(sources, {}), notation);
    const { optional, nullable, hasDefault } = declared;
    const expected = branch ? { ...branch, optional, nullable, hasDefault } : declared;
    const entries = read(sources, expected);
    const entry = entries.at(-1);
    const isList = source && source.item === undefined && Array.isArray(values[name]);
    if (expected.kind === 'array' || (!expected.kind && (isList || entries.length > 1))) {
      const items = entries.length === 1 && !entry ? [] : entries;
      return fillList(expected, items.length, (index) =>
        index < items.length ? [{ name, item: items[index] }] : [],
      );
    }
    // Of several entries, a later one may be a box that overrides a hidden input.
    const value =
      entries.length > 1 && expected.kind !== 'boolean'
        ? new Refusal('repeated')
        : convertValue(
            expected,
            entry,
            notation,
            (context.submission && !json) || entries.length > 1,
          );
    return value instanceof Refusal ? refuse(name, value.code, entry, expected) : value;
  }

  /** Converts the fields beneath a name, or else the members of the app's own list or object. */
  function convertGroup(
    declared: Expectation,
    sources: Source[],
    track?: Track,
    own?: Container,
  ): unknown {
    const name = sources[0]?.name as string;
    const groupsFor = ({ literalKeys }: Expectation): Map<string, Source[]> =>
      own ? groupMembers(own, name, json) : groupNames(sources, literalKeys);
    let groups = groupsFor(declared);
    const keys = [...groups.keys()];
    const expected =
      declared.choose?.forGroup(keys, (key, field) => {
        const members = groups.get(key) ?? [];
        return members.some(isOnItsWay)
          ? [{}]
          : ((members[0] && heldAt(members[0])) ?? read(members, field).at(-1));
      }) ?? declared;
    const { kind, fields, rest } = expected;
    if (declared.choose) groups = groupsFor(expected);
    // A schema that casts would take `age.0=0x10`, a list of one text, for a number.
    if (name && kind && !fields) return refuse(name, 'invalid');
    const isList = own
      ? Array.isArray(own)
      : keys.every(isIndex) && (kind ? kind === 'array' : keys.length > 0);
    if (own && kind !== (isList ? 'array' : 'object')) return own;
    if (isList) {
      const length = keys.reduce((most, key) => Math.max(most, Number(key) + 1), 0);
      slots += length;
      if (slots > arraySlots) {
        conversion.pastLimit = limitMessage('arraySlots', arraySlots);
        return undefined;
      }
      // A gap costs its sender nothing, yet is judged as any row is. Unticked boxes leave many.
      if (length > keys.length) {
        const row = rest?.() ?? {};
        const cost =
          row.options || (row.kind ?? 'boolean') !== 'boolean'
            ? 5 * (1 + ((row.options?.[0] ?? row).fields?.size ?? 0))
            : 1;
        gaps += (length - keys.length) * cost;
        if (gaps > Math.max(arraySlots, DEFAULT_ARRAY_SLOTS) / 20 + 20 * everyField.length) {
          return refuse(groups.get(String(length - 1))?.[0]?.name as string, 'missingRows');
        }
      }
      return fillList(expected, length, (index) => groups.get(String(index)) ?? [], track);
    }
    const object: Container = {};
    for (const [key, field] of fields ?? []) {
      if ((own || json) && !groups.has(key)) continue;
      const member = field();
      // A required key is there even when absent, so that the field's own message is the one given.
      const needsKey = member.needsKey || !(member.optional || member.hasDefault);
      place(object, key, member, groups.get(key) ?? [], needsKey, track);
    }
    for (const [key, group] of groups) {
      if (fields?.has(key) || expected.ignores?.(key)) continue;
      place(object, key, rest?.() ?? {}, group, false, track);
    }
    return object;
  }

  function fillList(
    { fields, rest }: Expectation,
    length: number,
    sourcesAt: (index: number) => Source[],
    track?: Track,
  ): unknown[] {
    const list: unknown[] = [];
    for (let index = 0; ; index++) {
      const member = fields?.get(String(index))?.();
      if (index >= length && (!member || member.optional || json || open.size)) return list;
      const item = member ?? rest?.() ?? {};
      place(list as unknown as Container, String(index), item, sourcesAt(index), true, track);
    }
  }

  const track: Track | undefined =
    trackRoot &&
    ((parts, update, value) =>
      trackRoot(
        parts,
        () => {
          slots = gaps = 0;
          for (const { name } of parts) conversion.refused.delete(name);
          return update();
        },
        value,
      ));
  place(conversion as unknown as Container, 'input', root, everyField, true, track);
  return conversion;
}
