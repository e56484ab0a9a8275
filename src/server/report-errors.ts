import { wordRefusal } from '../data/refusal';
import type { ResolverErrors } from '../data/resolver';

const MOST_ERRORS = 1000;
/** The bytes of JSON that errors may take whatever was sent, and for each character that was. */
const FREE_BYTES = 85_000;
const BYTES_PER_CHARACTER = 4;

/** A resolver's errors as text, and no more of them than befits a submission of this size. */
export function reportErrors(
  found: ResolverErrors<unknown>,
  size: number,
): { errors: Record<string, string>; formError?: string } {
  const textFor = (name: string): string =>
    (typeof found[name] === 'string' && found[name]) || wordRefusal('invalid', '', name);
  const encoder = new TextEncoder();
  const errors: [name: string, message: string][] = [];
  // One long name can start the name of every error.
  let room = FREE_BYTES + size * BYTES_PER_CHARACTER;
  for (const name of Object.keys(found)) {
    if (!name || found[name] == null) continue;
    const error: [string, string] = [name, textFor(name)];
    room -= encoder.encode(JSON.stringify(error)).length;
    if (errors.length && room < 0) break;
    if (errors.push(error) === MOST_ERRORS) break;
  }
  return {
    errors: Object.fromEntries(errors),
    ...(found[''] != null && { formError: textFor('') }),
  };
}
