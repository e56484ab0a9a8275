import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/entries.mjs';

export default defineConfig({
  plugins: [react()],
  // Runs on this checkout's source. An app that installs the package needs no alias.
  resolve: { alias: sourceAliases },
});
