import type { MessageCode } from '../types/messages';

const KINDS: Record<string, string> = {
  email: 'email address',
  url: 'URL',
  'datetime-local': 'date and time',
};

/** The built-in message for a code. `type` is that of the control that fails. */
export function inEnglish(code: MessageCode, limit: unknown, type = ''): string {
  switch (code) {
    case 'required':
      return 'This field is required';
    case 'type':
    case 'badInput':
      return `Enter a valid ${KINDS[limit as string] ?? limit ?? 'value'}`;
    case 'pattern':
      return 'Match the requested format';
    case 'minLength':
    case 'maxLength':
      return `Use at ${code === 'minLength' ? 'least' : 'most'} ${limit} character${limit === 1 ? '' : 's'}`;
    case 'min':
      return `Must be at least ${limit}`;
    case 'max':
      return `Must be at most ${limit}`;
    case 'step':
      return `Must be in steps of ${limit}${/time/.test(type) ? ' seconds' : ''}`;
    case 'unexpected':
      return 'Something went wrong. Please try again';
    default:
      return 'This value is not valid';
  }
}
