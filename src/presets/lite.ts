import { action } from '../features/action';
import { constraints } from '../features/constraints';
import { handler } from '../features/handler';
import { liteFormData } from '../features/lite-form-data';
import { liteOptions } from '../features/lite-options';
import { liteWidgets } from '../features/lite-widgets';
import { liteWrites } from '../features/lite-writes';
import { serverErrors } from '../features/server-errors';
import { standIns } from '../features/stand-ins';
import { undo } from '../features/undo';
import type { Feature } from '../kernel/contract/form';

/** What a sign-up or contact form needs, and all that the first two promises rest on. */
export const lite: Feature[] = [
  liteOptions,
  constraints,
  standIns,
  liteWidgets,
  liteWrites,
  liteFormData,
  handler,
  undo,
  serverErrors,
  action,
];
