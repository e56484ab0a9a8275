import type { AdapterContext } from './adapter-marks';
import { convertValue } from './convert-value';
import type { Expectation, Held, Notation, Posted } from './expectation';
import { groupNames, type Source } from './group-names';
import { isPlain, suits } from './held';
import { DEFAULT_ARRAY_SLOTS, limitMessage } from './limits';
import { isFieldName, isIndex, toKey } from './names';
import { readPosted } from './read-posted';
import { Refusal, type RefusalCode } from './refusal';
import type { RawValue } from './resolver';

/** Flat values, nested and converted for one schema. */
export interface Conversion {
  /** What the schema is given. A refused field is absent from it. */
  input?: unknown;
  /** Why each refused field was refused, its text, and the schema's word for that, by name. */
  refused: Map<string, [code: RefusalCode, text: string, ownMessage?: Expectation['ownMessage']]>;
  /** The names as the markup spells them, by dotted path. Only an issue needs them. */
  names: () => Map<string, string>;
  /** The slots of all indexed lists so far. */
  slots: number;
  /** Set when the lists would be too long to build. `input` is then incomplete. */
  pastLimit?: string;
  /** Set while a run that has not answered may still read the input. */
  busy?: boolean;
}

/** Told of each part of the input that is made in one piece, and how to make it again. */
export type Track = (sources: Source[], update: () => unknown, value: unknown) => void;

type Container = Record<string, unknown>;

function isOnItsWay({ path }: Source): boolean {
  return path !== undefined;
}

/** Whether nothing is posted for an empty answer, as for unticked boxes and lists with no rows. */
function mayPostNothing({ kind, options }: Expectation): boolean {
  return options?.some(mayPostNothing) ?? (kind === 'boolean' || kind === 'array');
}

/** Nests flat values, and converts each to the type that the schema wants at its place. */
export function convert(
  root: Expectation,
  values: Record<string, RawValue>,
  context: AdapterContext,
  notation: Notation,
  trackRoot?: Track,
): Conversion {
  const refused: Conversion['refused'] = new Map();
  const {
    arraySlots = DEFAULT_ARRAY_SLOTS,
    json,
    isTicked,
    admitsGaps,
    weigh,
  } = context.submission ?? {};
  const everyField = Object.keys(values)
    .filter(isFieldName)
    .map((name) => ({ name, path: toKey(name) }));
  /** The app's own objects that are being read, to stop at one that contains itself. */
  const open = new Set<unknown>();
  /** The dotted path of the group that is being filled, ready for a key. None above the root. */
  let prefix: string | undefined;
  let names: Map<string, string> | undefined;
  const conversion: Conversion = {
    refused,
    slots: 0,
    names() {
      // A value of a JSON body is no field, so an issue inside it keeps its own path.
      names ??= new Map(
        everyField
          .filter(({ name, path }) => !json || name !== path)
          .map(({ name, path }) => [path, name]),
      );
      return names;
    },
  };

  function refuse(
    { name }: Source,
    code: RefusalCode,
    entry?: Posted,
    ownMessage?: Expectation['ownMessage'],
  ): undefined {
    if (refused.has(name)) return;
    refused.set(name, [code, typeof entry === 'string' ? entry.trim() : '', ownMessage]);
  }

  function heldAt({ name, item, held }: Source): Held | undefined {
    return held ?? (item === undefined ? context.held?.(name, values[name]) : undefined);
  }

  function read(sources: Source[], { kind }: Expectation): Posted[] {
    const readOne = ({ name, item }: Source): Posted[] =>
      item !== undefined
        ? [item]
        : // A boolean asks whether a box is ticked, not what the box would post.
          readPosted(values[name], kind === 'boolean' ? undefined : context.posted?.(name));
    return sources.length === 1 ? readOne(sources[0] as Source) : sources.flatMap(readOne);
  }

  /** The commonest case by far, and the quickest: typed text for a schema that wants text. */
  function plainText({ kind }: Expectation, sources: Source[]): string | undefined {
    if (kind !== 'string' || sources.length !== 1) return;
    const { name, path, item, held } = sources[0] as Source;
    const text = (path ?? item ?? held) === undefined && values[name];
    // A checkbox has 'true' or 'false' for its text, and posts another.
    const isTyped = typeof text === 'string' && text !== 'true' && text !== 'false';
    if (isTyped && !context.held?.(name, text)) return text;
  }

  /** Fills one key of `parents[0]`. The other parents are the objects and lists around that one. */
  function place(
    parents: Container[],
    key: string,
    declared: Expectation,
    sources: Source[],
    needsKey?: boolean,
    track?: Track,
  ): void {
    const parent = parents[0] as Container;
    const inParts = declared.fields && !declared.exposed && sources.every(isOnItsWay);
    const outer = prefix;
    const update = (): unknown => {
      const name = outer === undefined ? '' : outer + key;
      prefix = outer === undefined ? '' : `${name}.`;
      let expected = declared;
      while (expected.resolve) {
        expected = expected.resolve(convertAny({}, sources, parents), parents);
      }
      weigh?.(expected, parents, !sources[0]);
      const text = plainText(expected, sources);
      if (text) {
        prefix = outer;
        parent[key] = text;
        return text;
      }
      const { nullable, optional, hasDefault, fields } = expected;
      let held = name && sources[0] && sources.every(isOnItsWay) && context.unsent?.(name, true);
      let value: unknown;
      if (held && suits(expected, held[0])) value = held[0];
      // A record's `null` and a missing key both say that there is no group.
      else if (!(held && (nullable || optional))) {
        value = convertAny(expected, sources, parents, inParts ? track : undefined);
      }
      const needsNull = nullable && !optional && !hasDefault;
      if (needsNull && !refused.has(sources[0]?.name as string)) value ??= null;
      // The members of a group that was made up have been asked for one by one.
      const isNeeded = value !== undefined || !(optional || hasDefault);
      const isMadeUp = !sources[0] && isNeeded && !(value && fields?.size);
      held = name && isMadeUp && context.unsent?.(name, false);
      if (held) {
        value = convertHeld(expected, { name, held }, parents, held[0]);
        if (needsNull && !refused.has(name)) value ??= null;
      }
      prefix = outer;
      // Left out, a key such as `valueOf` would be found on the prototype.
      if (value !== undefined || needsKey || key in Object.prototype) parent[key] = value;
      else delete parent[key];
      return value;
    };
    const value = update();
    if (!inParts) track?.(sources, update, value);
  }

  function convertAny(
    expected: Expectation,
    sources: Source[],
    parents: Container[],
    track?: Track,
  ): unknown {
    const field = sources.find((source) => !isOnItsWay(source));
    if (sources === everyField || sources.some(isOnItsWay)) {
      return field ? refuse(field, 'clash') : convertGroup(expected, sources, parents, track);
    }
    if (field) {
      const held = sources.length === 1 && heldAt(field);
      if (held) return convertHeld(expected, field, parents, held[0]);
      return convertField(expected, sources, parents);
    }
    const { kind, options, optional, nullable, fields } = expected;
    const hasDefault = expected.hasDefault || expected.hasFallback;
    if (!fields?.size && (options ?? [expected]).some((option) => option.kind !== 'object')) {
      // Any other field that is missing has no control, and so no blank text either.
      if ((optional || hasDefault) && !mayPostNothing(expected)) return undefined;
      return convertField(expected, sources, parents);
    }
    // A missing row is not made up. Any other group may just be unticked boxes, which post
    // nothing, and a default must not tick them again.
    if (Array.isArray(parents[0])) return undefined;
    const isAbsent = hasDefault
      ? !fields || [...fields].some(([, member]) => !mayPostNothing(member()))
      : optional || nullable;
    if (isAbsent) return undefined;
    return kind ? convertGroup(expected, sources, parents, track) : {};
  }

  function convertHeld(
    expected: Expectation,
    source: Source,
    parents: Container[],
    value: unknown,
  ): unknown {
    if (suits(expected, value) || open.has(value)) return value;
    if (isPlain(value)) {
      open.add(value);
      const copy = convertGroup(expected, [source], parents, undefined, value);
      open.delete(value);
      return copy;
    }
    if (value == null && json) return undefined;
    // A name's own text says how its control shows a date, or the lack of a value.
    const { name, held } = source;
    const item =
      value instanceof Date
        ? (!held && values[name]) || value.toJSON()
        : value == null
          ? held && ''
          : typeof value === 'object'
            ? value
            : String(value);
    return convertField(expected, [{ name, held, item: item as Posted }], parents);
  }

  function convertField(declared: Expectation, sources: Source[], parents: Container[]): unknown {
    const source = sources[0] as Source;
    const name = source?.name;
    const isMachineText =
      name && (json || source.held || heldAt({ name }) || context.isCanonical?.(name));
    const written = isMachineText ? { ...notation, separators: '' } : notation;
    const expected = declared.forValue?.(read(sources, {}), written) ?? declared;
    const { kind } = expected;
    const entries = read(sources, expected);
    const entry = entries.at(-1);
    const isMany = entries.length > 1;
    const isList = source?.item === undefined && Array.isArray(values[name]);
    if (kind === 'array' || (!kind && (isList || isMany))) {
      const items = isMany || entry ? entries : [];
      return fillList(expected, items.length, parents, (index) =>
        index < items.length ? [{ name, item: items[index] }] : [],
      );
    }
    // Of several entries, a later one may be a box that overrides a hidden input.
    const value =
      isMany && kind !== 'boolean'
        ? new Refusal('repeated')
        : convertValue(expected, entry, written, isTicked ?? (isMany ? Boolean : undefined));
    if (!(value instanceof Refusal)) return value;
    // Where there is more to say than "this is no number", the cause is worth more than the wording.
    return refuse(source, value.code, entry, value.code === kind ? expected.ownMessage : undefined);
  }

  /** Converts the fields beneath a name, or else the members of the app's own list or object. */
  function convertGroup(
    declared: Expectation,
    sources: Source[],
    parents: Container[],
    track?: Track,
    own?: Container,
  ): unknown {
    const source = sources[0] as Source;
    const split = ({ literalKeys }: Expectation): Map<string, Source[]> =>
      own
        ? new Map(
            Object.keys(own).map((key) => [
              key,
              [{ name: json ? `${source.name}.${key}` : source.name, held: [own[key]] }],
            ]),
          )
        : groupNames(sources, literalKeys);
    let groups = split(declared);
    const keys = [...groups.keys()];
    const expected =
      declared.forGroup?.(keys, (key, field) => {
        const members = groups.get(key) ?? [];
        if (members.some(isOnItsWay)) return [{}];
        return (members[0] && heldAt(members[0])) ?? read(members, field).at(-1);
      }) ?? declared;
    const { kind, fields, rest } = expected;
    if (declared.options) groups = split(expected);
    // A schema that casts would take `age.0=0x10`, a list of one text, for a number.
    if (source && kind && !fields) return refuse(source, 'invalid');
    const isList = keys.every(isIndex) && (kind ? kind === 'array' : keys.length > 0);
    if (own && isList !== Array.isArray(own)) return own;
    if (isList) {
      const length = keys.reduce((most, key) => Math.max(most, Number(key) + 1), 0);
      const sourcesAt = (index: number): Source[] => groups.get(String(index)) ?? [];
      conversion.slots += length;
      if (conversion.slots > arraySlots) {
        conversion.pastLimit = limitMessage('arraySlots', arraySlots);
      } else if (admitsGaps?.(length - keys.length, expected, sourcesAt(length - 1)) ?? true) {
        return fillList(expected, length, parents, sourcesAt, track);
      }
      return undefined;
    }
    const object: Container = {};
    const within = [object, ...parents];
    fields?.forEach((field, key) => {
      const group = groups.get(key);
      const member = field();
      // A required key is there even when absent, so that the field's own message is the one given.
      const needsKey = member.needsKey || !(member.optional || member.hasDefault);
      if ((own || json) && !group) weigh?.(member, within, true);
      else place(within, key, member, group ?? [], needsKey, track);
    });
    groups.forEach((group, key) => {
      if (fields?.has(key) || key === '__proto__' || expected.ignores?.(key)) return;
      place(within, key, rest?.() ?? {}, group, false, track);
    });
    return object;
  }

  function fillList(
    { fields, rest }: Expectation,
    length: number,
    parents: Container[],
    sourcesAt: (index: number) => Source[],
    track?: Track,
  ): unknown[] {
    const list: unknown[] = [];
    const within = [list as unknown as Container, ...parents];
    for (let index = 0; ; index++) {
      const member = fields?.get(String(index))?.();
      if (index >= length && (!member || member.optional || json || open.size)) return list;
      place(within, String(index), member ?? rest?.() ?? {}, sourcesAt(index), true, track);
    }
  }

  place([conversion as unknown as Container], 'input', root, everyField, true, trackRoot);
  return conversion;
}
