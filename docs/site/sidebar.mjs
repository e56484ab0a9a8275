/** The pages in reading order. A test checks that none is left out. */
export const sidebar = [
  { label: 'Start', items: ['getting-started', 'migrating'] },
  { label: 'Validation', items: ['custom-validation', 'schema-validation', 'typed-data'] },
  { label: 'Values', items: ['default-values', 'values', 'dynamic-fields'] },
  { label: 'Sending', items: ['submitting', 'server', 'nextjs'] },
  { label: 'Widgets', items: ['ui-kits', 'shadcn', 'dates-and-masks'] },
  { label: 'Long forms', items: ['steps', 'drafts', 'leaving', 'error-summary'] },
  {
    label: 'More guides',
    items: ['accessibility', 'typescript', 'translation', 'testing', 'lite', 'without-react'],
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
      'examples/checkout',
      'examples/note',
      'examples/dialog',
      'examples/live-record',
      'examples/account-settings',
    ],
  },
  { label: 'Reference', items: ['api', 'troubleshooting', 'performance'] },
];
