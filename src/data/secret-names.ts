const SECRET_WORD = /^(pass|pwd|secret|token|otp|pin|card|cvv|cvc)(e?s)?$/i;
// These mark a secret even where a name runs its words together, as `newpassword` does.
const SECRET_PART = /passw(or)?d|passphrase|passcode|cardnum|creditcard|cvv|cvc/i;

/** Whether a field's name has a word that marks its value as one never to echo or store. */
export function looksSecret(name: string): boolean {
  const words = name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  return SECRET_PART.test(name) || words.some((word) => SECRET_WORD.test(word));
}
