import { type Control, isConcealed } from '../dom/controls';
import type { FieldEvent } from '../dom/events';
import { isBlank } from '../dom/read';
import type { Field } from './contract/field';
import type { Form, Owned } from './contract/form';
import type { Input } from './contract/parts';

/** What an event on a field means. It is an edit only if the value has changed. */
export function createInput(form: Form): Input {
  /** Fields with an event that has yet to end, and that are read again when it does. */
  const underWay = new Set<Field>();
  /** When each field last had an event. An edit may be seen before the event that tells of it. */
  const heardAt = new WeakMap<Field, number>();
  /** The field that had the focus during a reset, so that leaving it is not the person's doing. */
  let wasReset: Field | undefined;

  /** Reads a field, and says whether it was edited. */
  function readSilent(field: Field): boolean {
    const { editedAt } = field;
    if (!form.values.read(field) || editedAt === field.editedAt) return false;
    field.elements.forEach(form.host.tellOwner);
    return true;
  }

  function notice(field: Field | undefined): void {
    if (!field || underWay.has(field) || !readSilent(field)) return;
    // Widgets change their control without an event. After a click or a key, that is a pick.
    const picked =
      form.attachment.events?.inGesture() &&
      field.elements.find(
        (element) => !isBlank(element) && (isConcealed(element) || element.matches(':focus')),
      );
    if (picked) onEvent(field, 'input', picked)();
  }

  function onEvent(field: Field, type: FieldEvent, control?: Control): () => void {
    const { values, fields } = form;
    // A widget reports our own write with the same events as a pick.
    if (values.settling.has(field) && control && isConcealed(control)) return () => notice(field);
    if (type === 'blur' && form.hooks.holdsBlur?.(field)) return () => notice(field);

    const isSilent = type === 'blur' || type === 'signal';
    const changed = isSilent ? readSilent(field) : values.read(field, 'person');
    const isSpared = wasReset === field && type === 'blur' && !changed;
    if (wasReset === field) wasReset = undefined;
    if (isSpared) return () => {};
    // It was filled in with no event, and so may the others be. A render would wipe controlled ones.
    if (changed && type === 'blur') fields.onPage.forEach(notice);
    const isUnheard =
      !changed && field.editedAt > (heardAt.get(field) ?? 0) && form.baselines.isEdited(field);
    // Half a date has no event but the blur, however early it was seen.
    const isEdit = changed || (isUnheard && (type !== 'blur' || field.unseen === true));

    const show = form.display.hear(field, type, isEdit, control);
    const { at } = form.reset;
    underWay.add(field);
    return () => {
      underWay.delete(field);
      // The page's listeners may have reset the form, removed the field or changed its value.
      if (at !== form.reset.at || !fields.has(field)) return;
      if (isEdit && !isSilent) values.read(field, 'person');
      else notice(field);
      if (type !== 'composing') heardAt.set(field, values.clock);
      show();
    };
  }

  const input: Owned<Input> = {
    onEvent,
    notice,
    pressedAt: 0,

    onPress() {
      const { values, settle, baselines, fields } = form;
      // Whatever widgets and masks had to say about a write, they have said by now.
      if (values.settling.size) {
        settle.absorb();
        fields.onPage.forEach(notice);
        values.stopExpecting();
      }
      baselines.age();
      input.pressedAt = values.clock;
      form.hooks.gesture?.();
    },

    restart(focused) {
      underWay.clear();
      wasReset = focused;
    },
  };
  return input;
}
