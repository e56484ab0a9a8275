import { cached, type Expectation } from '../../src/data/expectation';
import type { Issue } from '../../src/data/issues';
import { andThen, type Library, type Run, type Verdict } from '../shared/adapter';
import { arkTypeOptions } from './arktype';
import { inspectJoi, type JoiNode, joiOptions } from './joi';
import { inspectJsonSchema, type JsonSchema } from './json-schema';
import { inspectValibot, type ValibotNode } from './valibot';

interface StandardIssue {
  message?: string;
  path?: readonly (PropertyKey | { key: PropertyKey; origin?: string })[];
  /** Valibot's: the kind of issue, and for a union the issues of all its branches. */
  type?: string;
  issues?: StandardIssue[];
  /** ArkType's, to the same end. Its paths start at the root, and Valibot's at the union. */
  code?: string;
  errors?: StandardIssue[];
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
  $_terms?: unknown;
}

const inspect = cached((schema: StandardNode): Expectation => {
  const { vendor, jsonSchema } = schema['~standard'];
  if (vendor === 'valibot' && schema.kind === 'schema') {
    return inspectValibot(schema as unknown as ValibotNode);
  }
  if (vendor === 'joi' && schema.$_terms) return inspectJoi(schema as unknown as JoiNode);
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

function pathOf({ path }: StandardIssue): PropertyKey[] {
  return Array.from(path ?? [], (step) => (typeof step === 'object' ? step.key : step));
}

/**
 * The issues of a union's nearest branch, which name fields where the union's own does not. Valibot
 * and ArkType list those of all branches together. The conversion gave the nearest one every key
 * that it needs, so a missing key or a wrong tag marks another branch's issue.
 */
function nearestBranch(issue: StandardIssue, path: PropertyKey[]): Issue[] {
  if (issue.code === 'union' && Array.isArray(issue.errors)) {
    const inner = issue.errors.filter(({ code }) => code !== 'required' && code !== 'unit');
    return toIssues(inner.filter((one) => pathOf(one).length > path.length));
  }
  const inner = (issue.type === 'union' ? issue.issues : undefined)?.filter((one) => {
    const last = one.path?.at(-1);
    return one.type !== 'literal' && typeof last === 'object' && last.origin === 'value';
  });
  return toIssues(inner ?? [], path);
}

function toIssues(issues: readonly StandardIssue[], base: PropertyKey[] = []): Issue[] {
  // ArkType's lists are subclasses of Array, with constructors of their own.
  return [...issues].flatMap((issue) => {
    const path = [...base, ...pathOf(issue)];
    const nearest = nearestBranch(issue, path);
    return nearest.length ? nearest : { message: issue.message, path };
  });
}

function validate(schema: StandardNode, input: unknown, run: Run): Verdict | Promise<Verdict> {
  const standard = schema['~standard'];
  const options = standard.vendor === 'joi' ? { libraryOptions: joiOptions(run) } : undefined;
  return andThen(standard.validate(input, options), (result) =>
    result.issues ? { issues: toIssues(result.issues) } : { value: result.value },
  );
}

export const standard: Library<StandardNode> = { inspect, validate };
