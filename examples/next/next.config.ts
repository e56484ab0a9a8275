import type { NextConfig } from 'next';

// Next.js would otherwise take the enclosing checkout, with its lock file, for the app's root.
export default { turbopack: { root: process.cwd() } } satisfies NextConfig;
