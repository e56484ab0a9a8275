import { convert } from '../../src/data/convert';
import { containerOf } from '../../src/data/expectation';
import { suits } from '../../src/data/held';
import type { RawValue } from '../../src/data/resolver';
import { andThen, type Run } from '../shared/adapter';
import type { Preprocess, ZodDefinition, ZodNode } from './zod-definition';
import { inspectZod } from './zod-inspect';

type Transform = NonNullable<ZodDefinition['transform']>;

function hasDot(value: unknown): boolean {
  return [value].flat().some((text) => typeof text === 'string' && text.includes('.'));
}

/**
 * Starts a parse in which text that a preprocess returns is converted for the schema that follows.
 * Zod has no hook between the two, so the function is swapped for as long as the parse takes to
 * start. One that Zod reaches only after a wait is left to itself.
 */
export function convertingAfter<Result>(
  preprocesses: Preprocess[],
  { values, context, notation }: Run,
  parse: () => Result,
): Result {
  // A preprocess is not told its field's name, so a machine's text is known by the text alone.
  let machineTexts: Set<unknown> | undefined;
  const isMachineText = (input: unknown): boolean => {
    machineTexts ??= new Set(
      Object.entries(values).flatMap(([name, text]) =>
        context.isCanonical?.(name) || context.held?.(name, text) ? text : [],
      ),
    );
    return context.submission?.json || machineTexts.has([input].flat()[0]);
  };

  function thenConvert(preprocess: Transform, output: ZodNode): Transform {
    const expected = inspectZod(output);
    const isList = expected.kind === 'array' && !context.submission?.json;
    return (input, zodContext) => {
      let answer: unknown;
      try {
        answer = preprocess(input, zodContext);
      } catch (error) {
        if (!isList || Array.isArray(input)) throw error;
        // A server cannot tell one ticked box, or none, from a text input. This function wants a list.
        answer = preprocess(input ? [input] : [], zodContext);
      }
      return andThen(answer, (result) => {
        const text = (isList ? (result ?? []) : result) as RawValue;
        if (suits(expected, result) || [text].flat().some((item) => typeof item !== 'string'))
          return result;
        // A dot that the app's function put there is a decimal point in any locale.
        const isCanonical = (): boolean => hasDot(text) && (!hasDot(input) || isMachineText(input));
        const holder = containerOf('object', inspectZod, { text: output });
        const conversion = convert(holder, { text }, { isCanonical }, notation);
        return conversion.refused.size ? result : (conversion.input as { text?: unknown }).text;
      });
    };
  }

  const own = new Map(preprocesses.map(([holder]) => [holder, holder.transform as Transform]));
  for (const [holder, output] of preprocesses) {
    holder.transform = thenConvert(own.get(holder) as Transform, output);
  }
  try {
    return parse();
  } finally {
    for (const [holder, transform] of own) holder.transform = transform;
  }
}
