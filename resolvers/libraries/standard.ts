import { cached, type Expectation } from '../../src/data/expectation';
import type { Issue } from '../../src/data/issues';
import { andThen, type Library, type Verdict } from '../shared/adapter';
import { arkTypeOptions } from './arktype';
import { inspectJoi, type JoiDescription, joiOptions } from './joi';
import { inspectJsonSchema, type JsonSchema } from './json-schema';
import { inspectValibot, type ValibotNode } from './valibot';

interface StandardIssue {
  message?: string;
  path?: readonly (PropertyKey | { key: PropertyKey; origin?: string })[];
  /** Valibot's: the kind of issue, and for a union the issues of all its branches. */
  type?: string;
  issues?: StandardIssue[];
}

interface StandardResult {
  value?: unknown;
  issues?: readonly StandardIssue[];
}

/** A Standard Schema, with what Valibot and Joi add to it. */
export interface StandardNode {
  '~standard': {
    vendor: string;
    validate: (input: unknown, options?: object) => StandardResult | Promise<StandardResult>;
    jsonSchema?: { input: (options: object) => JsonSchema };
  };
  kind?: string;
  describe?: () => JoiDescription;
}

const inspect = cached((schema: StandardNode): Expectation => {
  const { vendor, jsonSchema } = schema['~standard'];
  if (vendor === 'valibot' && schema.kind === 'schema') {
    return inspectValibot(schema as unknown as ValibotNode);
  }
  if (vendor === 'joi' && schema.describe) return inspectJoi(schema.describe());
  const libraryOptions = vendor === 'arktype' ? arkTypeOptions : undefined;
  for (const target of jsonSchema ? ['draft-2020-12', 'draft-07'] : []) {
    try {
      return inspectJsonSchema(jsonSchema?.input({ target, libraryOptions }) ?? {});
    } catch {
      // The standard has a library throw for a draft, or a type, that it cannot express.
    }
  }
  return {};
});

/**
 * Valibot lists the issues of all a union's branches together. The conversion gave the nearest
 * branch every key that it needs, so a missing key or a wrong tag marks another branch's issue.
 */
function isOfNearestBranch({ type, path }: StandardIssue): boolean {
  const last = path?.at(-1);
  return type !== 'literal' && typeof last === 'object' && last.origin === 'value';
}

function toIssues(issues: readonly StandardIssue[], base: PropertyKey[] = []): Issue[] {
  // ArkType's lists are subclasses of Array whose `map` would not give a plain one.
  return [...issues].flatMap((issue) => {
    const path = [...base];
    for (const step of issue.path ?? []) path.push(typeof step === 'object' ? step.key : step);
    const nearest = issue.type === 'union' ? issue.issues?.filter(isOfNearestBranch) : undefined;
    return nearest?.length ? toIssues(nearest, path) : { message: issue.message, path };
  });
}

function validate(schema: StandardNode, input: unknown): Verdict | Promise<Verdict> {
  const standard = schema['~standard'];
  const options = standard.vendor === 'joi' ? { libraryOptions: joiOptions } : undefined;
  return andThen(standard.validate(input, options), (result) =>
    result.issues ? { issues: toIssues(result.issues) } : { value: result.value },
  );
}

export const standard: Library<StandardNode> = { inspect, validate };
