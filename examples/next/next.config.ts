import type { NextConfig } from 'next';

export default {
  // Next.js would otherwise take the enclosing checkout, with its lock file, for the app's root.
  turbopack: { root: process.cwd() },
  // `next dev` would otherwise write files of its own here, and look for upgrades.
  agentRules: false,
  experimental: { agentUpgrade: false },
} satisfies NextConfig;
