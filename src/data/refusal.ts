const english = {
  number: 'Enter a number',
  ambiguousNumber: (text: string): string => {
    const smaller = text.replace('.000', '').replace(/[,，]/, '.');
    // A dot is refused only where no fraction is wanted, so that reading is not offered.
    return `${text} is ambiguous: write ${text.replace(/[.,．，]/, '')}${smaller === text ? '' : ` or ${smaller}`}`;
  },
  largeNumber: 'This number has too many digits',
  wholeNumber: 'Enter a whole number',
  boolean: 'Choose yes or no',
  date: 'Enter a date as YYYY-MM-DD',
  ambiguousDate: 'The day and month are ambiguous: enter the date as YYYY-MM-DD',
  impossibleDate: 'This date or time does not exist',
  repeated: 'Give only one value',
  clash: 'This name is used for both a value and a group',
  invalid: 'Invalid value',
};

/** Why a conversion refused a field. `invalid` stands in for a schema's empty message. */
export type RefusalCode = keyof typeof english;

/** Your own wording for a conversion's messages: a string, or a function of the refused text. */
export type ConversionMessages = {
  [Code in RefusalCode]?: string | ((text: string, name: string) => string);
};

/** What a conversion gives in place of a value. It is worded later, in the newest language. */
export class Refusal {
  constructor(readonly code: RefusalCode) {}
}

/** The message for a refusal. It is never empty, since an empty one would show nothing. */
export function wordRefusal(
  code: RefusalCode,
  text: string,
  name: string,
  messages?: ConversionMessages,
  ownMessage?: (text: string) => string | undefined,
): string {
  const message = messages?.[code] || ownMessage?.(text) || english[code];
  return (typeof message === 'string' ? message : message(text, name)) || english.invalid;
}
