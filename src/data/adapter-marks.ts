import type { Expectation, Parents } from './expectation';
import type { Source } from './group-names';
import type { RawValue, ResolverContext } from './resolver';

/** What a form, or `parseSubmission`, tells an adapter beside the values. None of it is public. */
export interface AdapterContext extends Partial<ResolverContext> {
  /**
   * Present when the values were posted, so that no control can be asked what it is. With `json`,
   * a key that is absent is no unticked box, and nothing is made up for it.
   */
  submission?: {
    arraySlots: number;
    json?: boolean;
    /** Whether text that is no plain yes or no can be a ticked box's value. */
    isTicked?: (text: string) => boolean;
    /** Whether a list with this many gaps may be built. If not, the caller reports it. */
    admitsGaps?: (gaps: number, list: Expectation, lastRow: Source[]) => boolean;
    /** Told of each place that the schema is going to judge. It throws where too many are missing. */
    weigh?: (expected: Expectation, parents: Parents, isMissing: boolean) => void;
    /** After the conversion: whether a schema that has `tests` has to stop at its first issue. */
    mustStopEarly?: () => boolean;
  };
  /**
   * The app's own value behind a name: a record's, a widget's or a JSON body's. `text` is what the
   * adapter finds under that name, which a resolver that wraps it may have changed.
   */
  held?: (name: string, text?: RawValue) => [value: unknown] | undefined;
  /**
   * The app's own value for a dotted path that no control speaks for. It is asked of a key with no
   * field at or beneath it wherever a blank would be made up, and, with `isGroup`, of an object or
   * a list before its fields are converted. A group's answer counts only if the schema can do
   * without the group. The form drops the `memo` when an answer would change.
   */
  unsent?: (key: string, isGroup: boolean) => [value: unknown] | undefined;
  /** Whether the name's control takes no free text, so that its numbers are in HTML's format. */
  isCanonical?: (name: string) => boolean;
  /** Given every message of each field, before the adapter returns the first ones. */
  onMessages?: (all: Record<string, string[]>) => void;
}

/** What an adapter tells a form about itself. None of it is public. */
export interface AdapterMarks {
  /** Tells another schema from an adapter that is only new on each render. */
  '~schema'?: unknown;
  /** A text that is equal for two schemas built alike. It holds no function's source. */
  '~print'?: () => string;
  /** Milliseconds ahead of UTC of the zone in which times are read, and so have to be written. */
  '~offset'?: ((instant: number) => number) | undefined;
  /** A fresh tree of the converted, unvalidated data. Text that is refused is `undefined`. */
  '~convert'?: (values: Record<string, RawValue>, context?: AdapterContext) => unknown;
  /** With a `locale`: the text for a text input that reads back as exactly this number. */
  '~number'?: ((value: number | bigint) => string) | undefined;
}
