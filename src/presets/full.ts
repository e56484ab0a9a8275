import { action } from '../features/action';
import { aria } from '../features/aria';
import { caret } from '../features/caret';
import { constraints } from '../features/constraints';
import { defaults } from '../features/defaults';
import { dirty } from '../features/dirty';
import { drops } from '../features/drops';
import { firstRender } from '../features/first-render';
import { focus } from '../features/focus';
import { formData } from '../features/form-data';
import { formats } from '../features/formats';
import { groups } from '../features/groups';
import { handler } from '../features/handler';
import { keptTicks } from '../features/kept-ticks';
import { keptValues } from '../features/kept-values';
import { methods } from '../features/methods';
import { record } from '../features/record';
import { result } from '../features/result';
import { reusedControls } from '../features/reused-controls';
import { serverErrors } from '../features/server-errors';
import { snapshots } from '../features/snapshots';
import { standIns } from '../features/stand-ins';
import { submitMethod } from '../features/submit-method';
import { typedData } from '../features/typed-data';
import { undo } from '../features/undo';
import { unseenConstraints } from '../features/unseen-constraints';
import { validity } from '../features/validity';
import { widgetBlur } from '../features/widget-blur';
import { widgetWrites } from '../features/widget-writes';
import { widgets } from '../features/widgets';
import { writes } from '../features/writes';
import type { Feature } from '../kernel/contract/form';

/**
 * Every feature that needs no import of its own. The order counts in three places: the defaults
 * come before an answer that resets to them, an action's end before the result that answers it,
 * and the text that comes back before the errors about it.
 */
export const full: Feature[] = [
  constraints,
  unseenConstraints,
  standIns,
  groups,
  formats,
  defaults,
  firstRender,
  record,
  keptValues,
  reusedControls,
  keptTicks,
  writes,
  widgets,
  widgetWrites,
  widgetBlur,
  drops,
  dirty,
  validity,
  typedData,
  formData,
  handler,
  undo,
  serverErrors,
  action,
  result,
  aria,
  focus,
  caret,
  methods,
  submitMethod,
  snapshots,
];
