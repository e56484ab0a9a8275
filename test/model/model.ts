// What must be true after the steps so far. It is told what the person and the app did, and never
// looks at the library's state.
import { type Field, titlesOf } from './oracle';
import type { Options } from './steps';

/** The fields whose verdict rests on this one. */
function dependentsOf({ id, row }: Field): string[] {
  if (row) return ['jobs'];
  return id === 'password' ? ['confirm'] : [];
}

/** Every collection here is by a field's id. */
export class Model {
  /** What the person, or `setValue`, has put in since the last reset. */
  entered = new Map<string, string>();
  /** The fields that may show an error. */
  validated = new Set<string>();
  /** The fields that must show an error if they fail. */
  owed = new Set<string>();
  serverErrors = new Set<string>();
  /** A submit that has been neither delivered nor refused yet. */
  isSubmitOpen = false;
  enabledInSubmit = new Set<string>();
  /** While the app's handler runs: what has been edited since it was called. */
  handling: { edited: Set<string>; wasReset?: boolean } | undefined;
  /** A check has thrown, so the form may count as invalid although its values pass. */
  hasCrashed = false;
  /** Whether the rows must be exactly those of the defaults. */
  hasPristineRows = true;
  resets = 0;

  constructor(public options: Options) {}

  /** An event on a field, or several at once, as a click on a checkbox is. */
  event(field: Field, types: string[], fields: Field[]) {
    const { mode, eventType, userEventType, showErrors } = this.options;
    const override = field.id === 'user' && mode !== 'resolver' ? userEventType : undefined;
    if (!types.includes(override ?? eventType)) {
      if (!types.includes('input')) return;
      for (const id of [field.id, ...dependentsOf(field)]) this.owed.delete(id);
      return;
    }
    this.validated.add(field.id);
    this.owed.add(field.id);
    if (field.row && mode === 'rules') this.owed.add('jobs');
    else if (field.row) this.owed.delete('jobs');
    if (mode !== 'rules' && showErrors === 'all') this.validateAll(fields);
  }

  edit({ id, row }: Field, value: string) {
    this.entered.set(id, value);
    this.serverErrors.delete(id);
    this.handling?.edited.add(id);
    if (row) this.editRows();
  }

  editRows() {
    this.hasPristineRows = false;
    this.handling?.edited.add('jobs');
  }

  /** A field, or each field of a row, was taken off the page on purpose. */
  forget(...ids: string[]) {
    for (const id of ids) {
      for (const known of [this.entered, this.validated, this.owed, this.serverErrors]) {
        known.delete(id);
      }
      this.handling?.edited.delete(id);
    }
  }

  validateAll(fields: Field[]) {
    for (const { id } of fields) this.validated.add(id);
  }

  noteEnabled(fields: Field[]) {
    for (const { id, disabled } of fields) if (!disabled) this.enabledInSubmit.add(id);
  }

  /** A field that was disabled after the submit began is still judged and sent. */
  asSubmitted(fields: Field[]) {
    return fields.map((one) =>
      this.enabledInSubmit.has(one.id) ? { ...one, disabled: false } : one,
    );
  }

  openSubmit(fields: Field[]) {
    this.enabledInSubmit.clear();
    this.noteEnabled(fields);
    this.isSubmitOpen = true;
    this.hasCrashed = false;
    this.serverErrors.clear();
  }

  closeSubmit(fields: Field[]) {
    this.isSubmitOpen = false;
    this.validateAll(fields);
    for (const { id, disabled } of fields) if (!disabled) this.owed.add(id);
    if (this.options.mode === 'rules' || titlesOf(fields).length > 3) this.owed.add('jobs');
  }

  reset(spared = new Set<string>()) {
    for (const id of this.entered.keys()) if (!spared.has(id)) this.entered.delete(id);
    for (const id of this.validated) if (!spared.has(id)) this.validated.delete(id);
    this.resets++;
    this.owed.clear();
    this.serverErrors.clear();
    this.isSubmitOpen = false;
    if (!spared.size) this.hasCrashed = false;
    if (!spared.has('jobs')) this.hasPristineRows = true;
    if (this.handling) this.handling.wasReset = true;
  }
}
