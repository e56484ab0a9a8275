import type { AnyMethods } from '../../types/untyped';
import type { Contribution, Hooks } from './hooks';
import type { Host } from './host';
import type {
  Attachment,
  Baselines,
  Display,
  Fields,
  Input,
  Payload,
  Reset,
  Resolver,
  Rules,
  Settings,
  Settle,
  Sources,
  Store,
  Submit,
  Values,
} from './parts';

/** One concern of a form. It keeps its own state, and may show more of it than a contribution. */
export type Feature<Result extends Contribution = Contribution> = (form: Form) => Result;

/** The parts of one form. It holds no state of its own. */
export interface Form {
  readonly host: Host;
  readonly store: Store;
  readonly settings: Settings;
  readonly fields: Fields;
  readonly sources: Sources;
  readonly values: Values;
  readonly baselines: Baselines;
  readonly payload: Payload;
  readonly rules: Rules;
  readonly resolver: Resolver;
  readonly display: Display;
  readonly input: Input;
  readonly settle: Settle;
  readonly submit: Submit;
  readonly reset: Reset;
  readonly attachment: Attachment;
  /** Each calls every feature that has it. */
  readonly hooks: Hooks;
  readonly methods: AnyMethods;
  /** Adds a feature, unless the form has it, and returns what it gave. */
  use<Result extends Contribution>(feature: Feature<Result>): Result;
}

/** A part as its own file sees it. */
export type Owned<Part> = { -readonly [Key in keyof Part]: Part[Key] };
