import * as baseUi from './base-ui';
import * as headlessUi from './headless-ui';
import * as mantine from './mantine';
import * as mui from './mui';
import * as plain from './plain';
import * as radix from './radix';
import * as reactAria from './react-aria';
import * as standalone from './standalone';

/** Every widget, by its id in ../widgets.ts. */
export const widgets = {
  ...baseUi,
  ...headlessUi,
  ...mantine,
  ...mui,
  ...plain,
  ...radix,
  ...reactAria,
  ...standalone,
};
