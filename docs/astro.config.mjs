import react from '@astrojs/react';
import starlight from '@astrojs/starlight';
import { defineConfig, passthroughImageService } from 'astro/config';
import { libraryAliases } from './site/build/aliases.mjs';
import { checkLinks } from './site/build/check-links.mjs';
import { pageLinks } from './site/build/page-links.mjs';
import { sidebar } from './site/sidebar.mjs';

export default defineConfig({
  srcDir: './site',
  devToolbar: { enabled: false },
  image: { service: passthroughImageService() },
  // Curled quotes would differ from the messages and values that the pages quote.
  markdown: { remarkPlugins: [pageLinks], smartypants: false },
  integrations: [
    starlight({
      title: 'rapid-form',
      logo: { src: './site/logo.svg' },
      sidebar,
      customCss: ['./site/styles/theme.css'],
      expressiveCode: {
        defaultProps: { wrap: true },
        styleOverrides: { codeFontSize: '0.8125rem' },
      },
      markdown: { processedDirs: ['.'] },
    }),
    react(),
    checkLinks(),
  ],
  vite: {
    // The library's source lies outside this folder, where it would find a second React.
    resolve: { alias: libraryAliases, dedupe: ['react', 'react-dom'] },
    optimizeDeps: { entries: ['examples/*/*.tsx'] },
    server: { fs: { allow: ['..'] } },
  },
});
