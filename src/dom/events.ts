import { type Control, isCheckable, isChoice, isConcealed } from './controls';
import { isOwnEvent } from './write';

/**
 * What happened to a control. `composing` is an edit that an input method has not finished, and
 * `signal` is a bare scripted event, by which a widget or a mask reports on its control.
 */
export type FieldEvent = 'input' | 'change' | 'blur' | 'composing' | 'signal';

export interface EventHandlers {
  /** Runs before the page's listeners and must notify nobody. What it returns runs after them. */
  onField(control: Control, type: FieldEvent, isSafe: boolean): (() => void) | undefined;
  /** Runs before the page's listeners, for an event that is about a form or the page as a whole. */
  onForm(event: Event): void;
  /** Whether a render would undo an edit to this control. */
  isControlled(control: Control): boolean;
  /** The person pressed a key or a button, dropped something, or moved the focus. */
  onGesture(event: Event): void;
  /** The queued work has run. */
  onDrained(isSafe: boolean): void;
  /** A task has passed since the last event. `sweep` says that a silent control may have changed. */
  onIdle(sweep: boolean): void;
}

export interface Events {
  /** Whether a render now would undo an edit on its way to React, or move a button being pressed. */
  mustWait(): boolean;
  /** Whether the changes that happen now follow from something that the person did. */
  inGesture(): boolean;
  /** Whether a click or a key is being handled now, or a reset button has just been pressed. */
  isAsked(): boolean;
  /** Stands for the newest press, together with its repeats: a double click, or Enter held down. */
  series(): number;
  /** Whether a repeat of that press is being handled now. */
  repeats(series: number | undefined): boolean;
  /** Runs work when an event has passed all listeners, or failing that in a later task. */
  after(event: Event, work: () => void): void;
  /** Runs the queued work now, unless an edit is being dispatched. */
  flush(): void;
  /** Asks for `onIdle`, with a sweep. */
  later(): void;
  stop(): void;
}

type Method = 'add' | 'remove';

const QUEUEING = 'input change click blur focusout compositionend submit reset';
const WATCHING =
  'compositionstart focusin keydown keyup mousedown mouseup pointerdown pointerup dragend drop formdata pagehide pageshow';

// Shared by all forms, since the first click of two may swap one form for another.
let series = 0;

/**
 * Whether the page can be scanned during an event. When React moves a focused element, Chromium
 * fires these in the middle of the commit, while two rows share a name.
 */
function isSafe(event: Event | undefined): boolean {
  return !event?.isTrusted || !/blur|focusout|change/.test(event.type);
}

/**
 * Listens at the top of the event path, on the way down and on the way back up. Notifying React in
 * between makes it restore a controlled input's old value and skip its `onChange`.
 */
export function listen(root: Node, handlers: EventHandlers): Events {
  const top: EventTarget = (root.nodeType === 9 && (root as Document).defaultView) || root;
  const queue: (() => void)[] = [];
  const tails = new Map<Event, () => void>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let typing: Event | undefined;
  let lastBlur: Event | undefined;
  let lastPress: Event | undefined;
  let composing = false;
  let gesture = false;
  let sweep = false;
  let pressed = false;
  let repeat: string | undefined;

  function drain(event?: Event): void {
    if (!queue.length) return;
    while (queue.length) queue.shift()?.();
    handlers.onDrained(isSafe(event));
  }

  function finish(event: Event): void {
    const work = tails.get(event);
    tails.delete(event);
    work?.();
  }

  /** Also the way out for an event that a listener stopped before it came back up. */
  function schedule(): void {
    timer ??= setTimeout(() => {
      const swept = sweep;
      timer = typing = lastBlur = lastPress = undefined;
      sweep = false;
      if (repeat === 'click') repeat = undefined;
      if (!pressed) drain();
      for (const event of tails.keys()) finish(event);
      handlers.onIdle(swept);
      gesture = false;
    });
  }

  function scheduleLeftovers(): void {
    if (typing || queue.length) schedule();
  }

  function classify(event: Event, target: Control): FieldEvent | undefined {
    const { type } = event;
    if (type === 'change') return type;
    if (type === 'compositionend') return 'input';
    if (type === 'click') return 'button' in event || !isCheckable(target) ? undefined : 'signal';
    if (type !== 'blur' && type !== 'focusout') return;
    // The two come as a pair in either order, or alone when a test fires one.
    const twin = lastBlur?.target === target && lastBlur.type !== type;
    lastBlur = twin ? undefined : event;
    const next = (event as FocusEvent).relatedTarget as Control | null;
    const withinGroup = isCheckable(target) && next?.name === target.name;
    return twin || withinGroup ? undefined : 'blur';
  }

  function countPress({ type, detail, key, repeat: isHeld }: KeyboardEvent): void {
    // The click that a key makes on a button has no count.
    if (type === 'click' ? !detail : !type.startsWith('key')) return;
    repeat = (type === 'click' ? detail > 1 : isHeld && key === 'Enter') ? type : undefined;
    if (!repeat && type !== 'keyup') series++;
  }

  function enqueue(event: Event, kind: FieldEvent, isScannable: boolean): void {
    const work = handlers.onField(event.target as Control, kind, isScannable);
    if (!work) return;
    queue.push(work);
    if (kind !== 'blur') typing ??= event;
    sweep ||= kind === 'change';
    if (!event.bubbles && !event.isTrusted) onBubble(event);
  }

  function onInput(event: InputEvent): void {
    const { isTrusted } = event;
    if (!typing?.eventPhase) typing = undefined;
    pressed = false;
    // A script's edit has ended by the next microtask, and seldom leaves anything for a later task.
    if (isTrusted) schedule();
    else Promise.resolve().then(scheduleLeftovers);
    const kind = isTrusted || 'data' in event ? 'input' : 'signal';
    enqueue(event, composing || event.isComposing ? 'composing' : kind, true);
  }

  function onCapture(event: Event): void {
    if (isOwnEvent(event)) return;
    const { type } = event;
    if (type === 'input') {
      onInput(event as InputEvent);
      return;
    }
    const target = event.target as Control;
    countPress(event as KeyboardEvent);
    if (type === 'keyup') return;
    if (!typing?.eventPhase) typing = undefined;
    if (type !== 'formdata') schedule();
    if (type === 'formdata' || type.startsWith('page')) {
      // The browser may have put back what the fields held when the page was left.
      sweep ||= type === 'pageshow';
      handlers.onForm(event);
      return;
    }
    if (type === 'submit' || type === 'reset') {
      pressed = false;
      // An `onChange` that submits is owed fresh state, unless a render would undo its edit.
      const edited = typing?.target as Control | undefined;
      if (edited && !handlers.isControlled(edited) && !isConcealed(edited)) typing = undefined;
      handlers.onForm(event);
      return;
    }
    if (/^composition|^focusout/.test(type)) composing = type === 'compositionstart';
    // A message shown on blur could move the button that is being pressed, so it waits.
    if (type === 'mousedown') {
      pressed = event.isTrusted && !(event as MouseEvent).button && !target.options;
    } else if (/up$|^(keydown|dragend)/.test(type)) pressed = false;

    const kind = classify(event, target);
    if (kind !== 'signal' && /^(click|keydown|mousedown|pointer|drop|focus|blur)/.test(type)) {
      gesture = true;
      if (type === 'click' || type === 'keydown') lastPress = event;
      // Typing text never starts a sweep, so that its cost does not grow with the form.
      sweep ||=
        type !== 'keydown' ||
        isChoice(target) ||
        !(target.isContentEditable || 'selectionStart' in target);
      handlers.onGesture(event);
    }
    if (kind) enqueue(event, kind, isSafe(event));
  }

  function onBubble(event: Event): void {
    if (typing === event) {
      // React hears of a select's edit only with the `change` event that follows.
      if (event.type === 'input' && (event.target as Control).options) return;
      typing = undefined;
    }
    if (!typing && !pressed && !isOwnEvent(event)) drain(event);
    finish(event);
  }

  function bind(method: Method, types: string, listener: EventListener, capture?: boolean): void {
    const owner: EventTarget = top === root ? Object.getPrototypeOf(root) : top;
    for (const type of types.split(' '))
      owner[`${method}EventListener`].call(top, type, listener, capture);
  }

  function bindAll(method: Method): void {
    bind(method, `${QUEUEING} ${WATCHING}`, onCapture, true);
    bind(method, QUEUEING, onBubble);
  }

  bindAll('add');
  return {
    mustWait: () => !!typing || (pressed && (!!lastBlur || queue.length > 0)),
    inGesture: () => gesture,
    series: () => series,
    repeats: (given) => !!repeat && given === series,
    isAsked: () =>
      !!lastPress &&
      (!!lastPress.eventPhase || !!(lastPress.target as Element | null)?.closest?.('[type=reset]')),
    after(event, work) {
      tails.set(event, work);
      // Goes to the back of the line, behind listeners such as a router's.
      bind('remove', event.type, onBubble);
      bind('add', event.type, onBubble);
    },
    flush() {
      if (!typing) drain();
    },
    later() {
      sweep = true;
      schedule();
    },
    stop() {
      bindAll('remove');
      clearTimeout(timer);
      queue.length = 0;
      tails.clear();
      typing = lastBlur = lastPress = undefined;
    },
  };
}
