import { cached, containerOf, type Expectation, literalsOf } from '../../src/data/expectation';
import { unionOf } from '../../src/data/union';

/** What Joi's `describe()` gives. Its JSON Schema would not tell a date from a string. */
export interface JoiDescription {
  type?: string;
  flags?: { presence?: string; only?: boolean; default?: unknown; format?: unknown };
  allow?: unknown[];
  keys?: Record<string, JoiDescription>;
  patterns?: { rule?: JoiDescription }[];
  items?: JoiDescription[];
  ordered?: JoiDescription[];
  matches?: JoiCase[];
  whens?: JoiCase[];
}

interface JoiCase {
  schema?: JoiDescription;
  then?: JoiDescription;
  otherwise?: JoiDescription;
  switch?: JoiCase[];
}

/** Joi stops at the first issue, and rejects unknown keys such as the submitter's, unless told. */
export const joiOptions = { abortEarly: false, stripUnknown: true };

function outcomesOf(cases: JoiCase[] = []): JoiDescription[] {
  return cases
    .flatMap((one) => [one.schema, one.then, one.otherwise, ...outcomesOf(one.switch)])
    .filter((outcome) => outcome !== undefined);
}

function anyOf(descriptions: JoiDescription[]): Expectation {
  const typed = descriptions.map(inspectJoi).filter(({ kind, options }) => kind || options);
  return typed.length ? unionOf(typed) : {};
}

function inspectType(description: JoiDescription): Expectation {
  const { type, flags, keys, patterns, items = [], ordered, matches, whens } = description;
  // References and the like are described as objects.
  const allowed = (description.allow ?? []).filter((value) => !value || typeof value !== 'object');
  if (flags?.only && allowed.length && allowed.length === description.allow?.length) {
    return literalsOf(allowed);
  }
  switch (type) {
    case 'string':
      return { kind: type };
    case 'number':
    case 'boolean':
    case 'date':
      // A timestamp, or a format of the app's own, is for Joi to read.
      if (flags?.format && flags.format !== 'iso') return {};
      return unionOf([{ kind: type }, literalsOf(allowed)]);
    case 'object':
      return containerOf(type, inspectJoi, keys, patterns?.[0]?.rule);
    case 'array':
      return { ...containerOf(type, inspectJoi, ordered), rest: () => inspectItems(items) };
  }
  return anyOf(outcomesOf(matches ?? whens));
}

// Joi's lists take no `undefined`, whether or not their items are optional.
const inspectItems = cached((items: JoiDescription[]) => ({ ...anyOf(items), optional: false }));

/** What a Joi schema wants as its input. */
export const inspectJoi: (description: JoiDescription) => Expectation = cached((description) => {
  const { type, flags, allow } = description;
  // Joi's strings refuse '' unless they allow it, so a blank one is absent wherever it may be.
  const keepsBlank = type === 'string' && !!allow?.includes('');
  return {
    ...inspectType(description),
    optional: flags?.presence !== 'required' && !keepsBlank,
    nullable: allow?.includes(null),
    hasDefault: type === 'object' && flags?.default !== undefined,
  };
});
