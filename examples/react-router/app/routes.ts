import { index, type RouteConfig } from '@react-router/dev/routes';

export default [index('routes/workshops.tsx')] satisfies RouteConfig;
