import type { Config } from '@react-router/dev/config';

export default {
  // The form needs none of these, but the build warns about each one that is off.
  future: {
    v8_middleware: true,
    v8_passThroughRequests: true,
    v8_splitRouteModules: true,
    v8_trailingSlashAwareDataRequests: true,
    v8_viteEnvironmentApi: true,
  },
} satisfies Config;
