import { type Expectation, instanceOf, literalsOf } from '../../src/data/expectation';
import type { JsonSchema } from './json-schema';

interface Unrepresentable {
  base: JsonSchema;
  domain?: string;
  unit?: unknown;
  proto?: { name: string };
}

function marked(expected: Expectation): JsonSchema {
  return { 'x-expectation': expected };
}

/** Options for ArkType's JSON Schema. Without them it throws on a `Date`, a `File` or a `narrow`. */
export const arkTypeOptions = {
  fallback: {
    default: ({ base }: Unrepresentable): JsonSchema => base,
    date: (): JsonSchema => marked({ kind: 'date' }),
    proto: ({ proto }: Unrepresentable): JsonSchema => marked(instanceOf(proto)),
    domain: ({ domain }: Unrepresentable): JsonSchema =>
      marked(domain === 'bigint' ? { kind: domain } : {}),
    unit: ({ unit }: Unrepresentable): JsonSchema => marked(literalsOf([unit])),
  },
};
