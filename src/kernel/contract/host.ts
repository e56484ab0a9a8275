import type { Control } from '../../dom/controls';

/** All that the kernel needs to know of the framework that rendered a form. */
export interface Host {
  /** Whether the framework holds a control's value, and so has to hear of a change to it. */
  isControlled(control: Control): boolean;
  /** Whether a control only mirrors a widget's state, and does not listen for changes. */
  isMirror(control: Control): boolean;
  /** The value that a widget's box stands for, where it carries that only while it is ticked. */
  choiceOf(control: Control): string;
  /** Whether a control holds something other than what the framework gave it. */
  hasDrifted(control: Control): boolean;
  /** Passes what such a control holds on to its owner, before a render wipes it. */
  tellOwner(control: Control): void;
  /** What the app wrote for an attribute or a handler, which the DOM may not show. */
  given(element: Element, name: string): unknown;
  /** Whether a submit by this button goes to a function. With no form, the button's own. */
  hasAction(button: Control | undefined, form?: Element): boolean;
  /** Watches a submit event. What it returns says afterwards whether the action was run. */
  watchAction(event: Event): () => boolean;
  /** Renders whatever is pending, at once, where the framework allows it. */
  flush?(): void;
  /** Runs work in which a widget may ask for such a render, at a time when there can be none. */
  quietly?(work: () => void): void;
}
