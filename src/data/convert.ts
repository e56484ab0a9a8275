import type { AdapterContext } from './adapter-marks';
import { convertValue, type Posted } from './convert-value';
import type { Expectation } from './expectation';
import { groupNames, type Source } from './group-names';
import { DEFAULT_ARRAY_SLOTS, limitMessage } from './limits';
import { isFieldName, isIndex, toKey } from './names';
import { readPosted } from './read-posted';
import { Refusal, type RefusalCode } from './refusal';
import type { RawValue } from './resolver';

/** Flat values, nested and converted for one schema. */
export interface Conversion {
  /** What the schema is given. A refused field keeps its text. */
  input?: unknown;
  /** Why each refused field was refused, and its text, by name. */
  refused: Map<string, [code: RefusalCode, text: string]>;
  /** The names as the markup spells them, by dotted path. */
  names: Map<string, string>;
  /** Set when the lists would be too long to build. `input` is then incomplete. */
  pastLimit?: string;
}

/** Told of each part of the input that is made in one piece, and how to make it again. */
export type Track = (sources: Source[], update: () => unknown, value: unknown) => void;

type Container = Record<string, unknown>;

function isOnItsWay({ path }: Source): boolean {
  return path !== undefined;
}

/** Nests flat values, and converts each to the type that the schema wants at its place. */
export function convert(
  root: Expectation,
  values: Record<string, RawValue>,
  context: AdapterContext,
  timeZone?: string,
  trackRoot?: Track,
): Conversion {
  const conversion: Conversion = { refused: new Map(), names: new Map() };
  const slotLimit = context.submission?.arraySlots ?? DEFAULT_ARRAY_SLOTS;
  let slots = 0;
  const everyField = Object.keys(values)
    .filter(isFieldName)
    .map((name) => ({ name, path: toKey(name) }));
  for (const { name, path } of everyField) conversion.names.set(path, name);

  function refuse({ name }: Source, code: RefusalCode, entry?: Posted): undefined {
    if (conversion.refused.has(name)) return;
    conversion.refused.set(name, [code, typeof entry === 'string' ? entry.trim() : '']);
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
      while (expected.resolve) expected = expected.resolve(convertAny({}, sources, parent), parent);
      const value =
        convertAny(expected, sources, parent, inParts ? track : undefined) ??
        (expected.nullable && !expected.optional && !expected.hasDefault ? null : undefined);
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
    parent: Container,
    track?: Track,
  ): unknown {
    if (sources === everyField || sources.some(isOnItsWay)) {
      const field = sources.find((source) => !isOnItsWay(source));
      return field ? refuse(field, 'clash') : convertGroup(expected, sources, track);
    }
    const { options, optional, nullable, hasDefault, fields = [] } = expected;
    if (sources.length || (options ?? [expected]).some(({ kind }) => kind !== 'object')) {
      return convertField(expected, sources);
    }
    // A missing row is not made up. Any other group may just be unticked boxes, which post
    // nothing, and a default must not tick them again.
    if (Array.isArray(parent)) return undefined;
    const isAbsent = hasDefault
      ? options || [...fields].some(([, field]) => !/boolean|array/.test(`${field().kind}`))
      : optional || nullable;
    if (isAbsent) return undefined;
    return options ? {} : convertGroup(expected, sources, track);
  }

  function convertField(declared: Expectation, sources: Source[]): unknown {
    const branch = declared.choose?.forValue(read(sources, {}));
    const expected = branch ? { ...branch, optional: declared.optional } : declared;
    const source = sources[0] as Source;
    const entries = read(sources, expected);
    const entry = entries.at(-1);
    const isList = source && source.item === undefined && Array.isArray(values[source.name]);
    if (expected.kind === 'array' || (!expected.kind && (isList || entries.length > 1))) {
      const items = entries.length === 1 && !entry ? [] : entries;
      return fillList(expected, items.length, (index) =>
        index < items.length ? [{ name: source.name, item: items[index] }] : [],
      );
    }
    // Of several entries, a later one may be a box that overrides a hidden input.
    const value =
      entries.length > 1 && expected.kind !== 'boolean'
        ? new Refusal('repeated')
        : convertValue(expected, entry, timeZone, !!context.submission || entries.length > 1);
    if (!(value instanceof Refusal)) return value;
    refuse(source, value.code, entry);
    return entry;
  }

  function convertGroup(declared: Expectation, sources: Source[], track?: Track): unknown {
    let groups = groupNames(sources, declared.literalKeys);
    const keys = [...groups.keys()];
    const expected =
      declared.choose?.forGroup(keys, (key, field) => read(groups.get(key) ?? [], field).at(-1)) ??
      declared;
    if (declared.choose) groups = groupNames(sources, expected.literalKeys);
    // A schema that casts would take `age.0=0x10`, a list of one text, for a number.
    if (sources[0] && !/object|array/.test(expected.kind ?? 'object')) {
      return refuse(sources[0], 'invalid');
    }
    const isList = keys.every(isIndex);
    if (isList && (expected.kind === 'array' || (expected.kind !== 'object' && keys.length))) {
      const length = keys.reduce((most, key) => Math.max(most, Number(key) + 1), 0);
      slots += length;
      if (slots <= slotLimit) {
        return fillList(expected, length, (index) => groups.get(String(index)) ?? [], track);
      }
      conversion.pastLimit = limitMessage('arraySlots', slotLimit);
      return undefined;
    }
    const object: Container = {};
    for (const [key, field] of expected.fields ?? []) {
      const member = field();
      // A required key is there even when absent, so that the field's own message is the one given.
      const needsKey = member.needsKey || !(member.optional || member.hasDefault);
      place(object, key, member, groups.get(key) ?? [], needsKey, track);
    }
    for (const [key, group] of groups) {
      if (expected.fields?.has(key) || expected.ignores?.(key)) continue;
      place(object, key, expected.rest?.() ?? {}, group, false, track);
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
      if (index >= length && (!member || member.optional)) return list;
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
          slots = 0;
          for (const { name } of parts) conversion.refused.delete(name);
          return update();
        },
        value,
      ));
  place(conversion as unknown as Container, 'input', root, everyField, true, track);
  return conversion;
}
