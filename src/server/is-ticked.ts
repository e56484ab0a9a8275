const SAYS_NO =
  /^([nf]|n(ull|il|one?|ope|an|ein|\/a)|un(defined|checked|set)|disabled|\[object \w+\]|-1|[-+0.,]+)$/i;

/**
 * Whether posted text that is no plain yes or no can be a ticked box's value. No box is given a
 * value that says "no" or "nothing", but a script may well send one.
 */
export function isTicked(text: string): boolean {
  return !SAYS_NO.test(text);
}
