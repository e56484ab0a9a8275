/** The pages in reading order. A test checks that none is left out. */
export const sidebar = [
  { label: 'Start', items: ['getting-started', 'migrating'] },
  {
    label: 'Guides',
    items: [
      'custom-validation',
      'schema-validation',
      'typed-data',
      'default-values',
      'dynamic-fields',
      'submitting',
      'server',
      'ui-kits',
      'accessibility',
      'typescript',
      'translation',
      'testing',
      'without-react',
    ],
  },
  {
    label: 'Examples',
    items: [
      'examples/login',
      'examples/sign-up',
      'examples/zod',
      'examples/yup',
      'examples/conditional-fields',
      'examples/invoice',
      'examples/file-upload',
      'examples/multi-step',
      'examples/dialog',
      'examples/live-record',
    ],
  },
  { label: 'Reference', items: ['api', 'performance'] },
];
