import { index, type RouteConfig, route } from '@react-router/dev/routes';

export default [
  index('routes/workshops.tsx'),
  route('rooms', 'routes/rooms.tsx'),
] satisfies RouteConfig;
