import type { Untyped } from '../data/shape';
import type { Config } from './config';
import type { FormState } from './state';
import type { FormMethods, FormStore } from './store';

type FullOption = 'defaultValues' | 'record' | 'keepValues' | 'result' | 'focusOnError';

type Handler<Data> = NonNullable<Config<Untyped, Untyped, Data>['onSubmit']>;

/** The options of the lite entry. One that only the full entry has does not compile. */
export interface LiteConfig<in out Shape = Untyped, Message = string, in out Data = Shape>
  extends Omit<Config<Shape, Message, Data>, FullOption | 'onSubmit'>,
    Partial<Record<FullOption, never>> {
  /** Receives the data of a valid submit. Throwing, or returning a failed result, keeps the input. */
  onSubmit?:
    | ((
        data: Parameters<Handler<Data>>[0],
        details: Omit<Parameters<Handler<Untyped>>[1], 'changed'>,
      ) => unknown)
    | undefined;
}

/** A lite form's state. */
export interface LiteState<in out Shape = Untyped, Message = string>
  extends Omit<
    FormState<Shape, Message>,
    'isValid' | 'isDirty' | 'dirtyFields' | 'isSubmitSuccessful'
  > {}

/** A lite form's object, for its `useField`. */
export interface LiteStore<in out Shape = Untyped, in out Message = Untyped>
  extends Pick<FormStore<Shape, Message>, 'subscribe' | 'setErrors'> {}

/** What the lite `useRapidForm` returns. */
export interface LiteForm<in out Shape = Untyped, Message = string, in out Data = Shape>
  extends LiteState<Shape, Message>,
    Pick<FormMethods<Shape, Message>, 'setErrors'> {
  /** The ref for the `<form>`: bare, or inline with a config that is laid over the hook's. */
  refValidation: (form: HTMLFormElement | null, config?: LiteConfig<Shape, Message, Data>) => void;
  /** The form object, for `useField`. */
  store: LiteStore<Shape, Message>;
}
