import {
  click,
  demo,
  expect,
  expectAccessible,
  expectErrors,
  expectFocus,
  expectPane,
  expectText,
  field,
  test,
  type,
} from './site';

const REQUIRED = 'This field is required';

test("the landing page's form shows values as they are typed, and submits once valid", async ({
  page,
  visit,
}) => {
  await visit('/');
  await type(field(page, 'Name'), 'Ada');
  await expectPane(page, 'Values').toEqual(['name: "Ada"', 'email: ""']);
  await click(page, 'Subscribe');
  await expectErrors(page, { email: REQUIRED });
  await expectAccessible(page);
  await expectPane(page, 'Submitted data').toEqual([]);

  await type(field(page, 'Email'), 'ada@example.com');
  await click(page, 'Subscribe');
  await expectPane(page, 'Submitted data').toEqual(['name: "Ada"', 'email: "ada@example.com"']);
});

test('login keeps the input after a wrong password, and takes the right one', async ({
  page,
  visit,
  expectProblem,
}) => {
  await visit('/examples/login/');
  await click(page, 'Log in');
  await expectErrors(page, { email: REQUIRED, password: REQUIRED });
  await expectFocus(page).toBe('email');
  await expectAccessible(page);

  expectProblem(/Wrong email or password/);
  await type(field(page, 'Email'), 'ada@example.com');
  await type(field(page, 'Password'), 'guess');
  await page.keyboard.press('Enter');
  await expectText(page, 'alert').toBe('Wrong email or password');
  await expectPane(page, 'Errors').toEqual(['formError: Wrong email or password']);
  expect(await field(page, 'Password').inputValue()).toBe('guess');

  await type(field(page, 'Password'), 'open sesame');
  await click(page, 'Log in');
  await expectText(page, 'status').toBe('Logged in as ada@example.com');
  await expectPane(page, 'Values').toEqual(['email: ""', 'password: ""']);
});

test('sign-up refuses a taken name, and rechecks the confirmation when the password changes', async ({
  page,
  visit,
}) => {
  await visit('/examples/sign-up/');
  await type(field(page, 'Username'), 'admin');
  await demo(page).getByText('Checking…').waitFor();
  await type(field(page, 'Password'), 'correct horse');
  await type(field(page, 'Confirm password'), 'correct horse');
  await click(page, 'Create account');
  await expectErrors(page, { username: 'That username is taken' });
  await expectPane(page, 'Submitted data').toEqual([]);

  await type(field(page, 'Password'), 'another horse');
  await expectErrors(page, { username: 'That username is taken', confirm: 'The passwords differ' });
  await expectAccessible(page);

  await type(field(page, 'Confirm password'), 'another horse');
  await type(field(page, 'Username'), 'ada');
  await page.keyboard.press('Enter');
  await expectText(page, 'status').toBe('Welcome, ada');
});

test('the Zod form shows errors of touched fields only, and submits typed data', async ({
  page,
  visit,
}) => {
  await visit('/examples/zod/');
  await type(field(page, 'Guests'), '7');
  await expectErrors(page, { guests: 'A room sleeps up to 6' });

  await type(field(page, 'Guests'), '2');
  await field(page, 'Arrival').fill('2030-05-10');
  await field(page, 'Departure').fill('2030-05-09');
  await click(page, 'Book');
  await expectErrors(page, { name: 'Enter your name', departure: 'Leave after you arrive' });
  await expectAccessible(page);

  await type(field(page, 'Name'), 'Ada');
  await field(page, 'Arrival').fill('2030-05-01');
  await field(page, 'With breakfast').check();
  await click(page, 'Book');
  await expectPane(page, 'Submitted data').toEqual([
    'name: "Ada"',
    'guests: 2',
    'arrival: Date(2030-05-01)',
    'departure: Date(2030-05-09)',
    'breakfast: true',
  ]);
  await expectText(page, 'status').toBe('Booked from 2030-05-01');
});

test('the Yup form refuses hexadecimal, and submits nested data with a list', async ({
  page,
  visit,
}) => {
  await visit('/examples/yup/');
  await type(field(page, 'Years of experience'), '0x10');
  await click(page, 'Apply');
  await expectErrors(page, {
    'contact.name': 'Enter your name',
    'contact.email': 'Enter your email',
    years: 'Enter a number',
    skills: 'Choose at least one',
  });
  await expectAccessible(page);

  await type(field(page, 'Name'), 'Ada');
  await type(field(page, 'Email'), 'ada@example.com');
  await type(field(page, 'Years of experience'), '2,5');
  await field(page, 'Design').check();
  await click(page, 'Apply');
  await expectText(page, 'status').toBe('Thank you, Ada');
  await expectPane(page, 'Submitted data').toEqual(
    expect.arrayContaining([
      'years: 2.5',
      'skills: ["Design"]',
      expect.stringMatching(/^contact: \{.*email: "ada@example.com"/),
    ]),
  );
});

test('a branch that is not chosen keeps its text, but is neither validated nor sent', async ({
  page,
  visit,
}) => {
  await visit('/examples/conditional-fields/');
  const shop = demo(page).getByRole('combobox', { name: 'Shop' });
  await field(page, 'By courier').check();
  await type(field(page, 'Street'), 'Quay 1');
  await click(page, 'Order');
  await expectErrors(page, { postcode: 'Enter five digits' });
  await expectAccessible(page);

  await field(page, 'I will collect it').check();
  await click(page, 'Order');
  await expectErrors(page, { shop: 'Choose a shop' });
  await field(page, 'By courier').check();
  expect(await field(page, 'Street').inputValue()).toBe('Quay 1');

  await field(page, 'I will collect it').check();
  await shop.selectOption('Harbour');
  await click(page, 'Order');
  await expectPane(page, 'Submitted data').toEqual(['method: "pickup"', 'shop: "Harbour"']);
});

test("an invoice's text and errors follow their lines as they are added, moved and removed", async ({
  page,
  visit,
}) => {
  await visit('/examples/invoice/');
  const line = (number: number) => demo(page).getByRole('group', { name: `Line ${number}` });
  await demo(page).getByText('Total: 914.00').waitFor();
  await click(page, 'Add a line');
  await type(line(3).getByLabel('Price'), '15');
  await click(page, 'Send invoice');
  await expectErrors(page, { customer: 'Name the customer', 'lines.2.item': 'Name the item' });
  await expectAccessible(page);

  await line(3).getByRole('button', { name: 'Move up' }).click();
  await expectErrors(page, { customer: 'Name the customer', 'lines.1.item': 'Name the item' });
  await line(1).getByRole('button', { name: 'Remove' }).click();
  await expectErrors(page, { customer: 'Name the customer', 'lines.0.item': 'Name the item' });
  await demo(page).getByText('Total: 129.00').waitFor();

  await type(line(1).getByLabel('Item'), 'Domain');
  await type(field(page, 'Customer'), 'Acme');
  await click(page, 'Send invoice');
  await expectPane(page, 'Submitted data').toEqual([
    'customer: "Acme"',
    'lines: [{item: "Domain",quantity: 1,price: 15},{item: "Hosting",quantity: 12,price: 9.5}]',
  ]);
  await demo(page).getByText('Total: 914.00').waitFor();
});

test('an invoice with no lines is refused', async ({ page, visit }) => {
  await visit('/examples/invoice/');
  await type(field(page, 'Customer'), 'Acme');
  await demo(page).getByRole('button', { name: 'Remove' }).last().click();
  await click(page, 'Remove');
  await click(page, 'Send invoice');
  await expectErrors(page, { lines: 'Add at least one line' });
  await click(page, 'Add a line');
  await expect.poll(() => demo(page).locator('[data-error-for="lines"]').textContent()).toBe('');
});

test('an upload is checked for type, size and number, and submits the files', async ({
  page,
  visit,
}) => {
  await visit('/examples/file-upload/');
  const file = (name: string, mimeType: string, size = 10) => ({
    name,
    mimeType,
    buffer: Buffer.alloc(size),
  });
  const png = file('taxi.png', 'image/png');
  await click(page, 'Claim');
  await expectErrors(page, { purpose: 'Say what it was for', receipts: 'Attach a receipt' });
  await expectAccessible(page);

  await type(field(page, 'Purpose'), 'Travel');
  for (const [files, receipts] of [
    [[png, file('notes.txt', 'text/plain')], 'Use PNG, JPEG or PDF files'],
    [[file('scan.pdf', 'application/pdf', 1_000_001)], 'Keep each file under 1 MB'],
    [[png, png, png, png], 'Attach at most 3 files'],
  ] as const) {
    await field(page, 'Receipts').setInputFiles(files);
    await expectErrors(page, { receipts });
  }

  await field(page, 'Receipts').setInputFiles(png);
  await click(page, 'Claim');
  await expectText(page, 'status').toBe('Uploaded taxi.png');
  await expectPane(page, 'Submitted data').toEqual([
    'purpose: "Travel"',
    'receipts: [File(taxi.png, 10 bytes)]',
  ]);
});

// test/flows drives these two in full, in both browsers.
test('the checkout comes back after a reload, and each step is accessible', async ({
  page,
  visit,
}) => {
  page.on('dialog', (dialog) => dialog.accept());
  await visit('/examples/checkout/');
  await type(field(page, 'Name'), 'Ada');
  await click(page, 'Next');
  await expectErrors(page, { email: 'Enter a valid email' });
  await expectAccessible(page);
  await page.keyboard.type('ada@example.com\n');
  await type(field(page, 'Title 1'), 'Emma');
  await visit('/examples/checkout/');
  await expectText(page, 'status').toBe('Your draft is back.');
  await click(page, 'Next');
  await type(field(page, 'Street'), 'Quay 1');
  await expectAccessible(page);
  await type(field(page, 'City'), 'Leith\n');
  await field(page, 'I accept the terms').check();
  await expectAccessible(page);
  await click(page, 'Order');
  await expectPane(page, 'Submitted data').toContain('name: "Ada"');
  await expectText(page, 'status').toBe('Your order is on its way.');
});

test('the note saves itself', async ({ page, visit }) => {
  await visit('/examples/note/');
  await type(field(page, 'Text'), 'Milk');
  await expectPane(page, 'Submitted data').toEqual(['title: "Groceries"', 'text: "Milk"']);
  await expectText(page, 'status').toBe('Saved');
});

test('the dialog edits a member, then opens empty to create one', async ({ page, visit }) => {
  await visit('/examples/dialog/');
  const members = () => demo(page).locator('li > span').allTextContents();
  await click(page, 'Edit Support');
  await expectPane(page, 'Values').toEqual([
    'name: "Support"',
    'email: "help@example.com"',
    'role: "Editor"',
    'digest: "true"',
  ]);
  await demo(page).getByRole('radio', { name: 'Admin' }).click();
  await demo(page).getByRole('switch').click();
  await click(page, 'Save');
  await expectPane(page, 'Submitted data').toEqual([
    'name: "Support"',
    'email: "help@example.com"',
    'role: "Admin"',
    'digest: false',
  ]);

  await click(page, 'Add a member');
  await click(page, 'Create');
  await expectErrors(page, {
    name: 'Enter a name',
    email: 'Enter a valid email',
    role: 'Choose a role',
  });
  await expectAccessible(page);
  await type(field(page, 'Name'), 'Sales');
  await type(field(page, 'Email'), 'sales@example.com');
  await page.mouse.click(2, 300);
  await demo(page).getByRole('radio', { name: 'Viewer' }).click();
  await click(page, 'Create');
  await expect
    .poll(members)
    .toEqual([
      'Support Admin, help@example.com',
      'Billing Viewer, pay@example.com',
      'Sales Viewer, sales@example.com',
    ]);
});

test('a change to the live record updates untouched fields and spares the edited one', async ({
  page,
  visit,
}) => {
  // A row of TanStack DB also has members of its own, such as `$synced`.
  const expectValues = (lines: string[]) => expectPane(page, 'Values', /^\$/).toEqual(lines);
  await visit('/examples/live-record/');
  await expectValues(['title: "Plan the launch"', 'status: "To do"', 'hours: "4"', 'id: "launch"']);
  await type(field(page, 'Title'), 'Mine');
  await click(page, 'Change it from elsewhere');
  await expectValues(['title: "Mine"', 'status: "Doing"', 'hours: "5"', 'id: "launch"']);

  await click(page, 'Save');
  await expectPane(page, 'Submitted data').toContain('id: "launch"');
  await expectText(page, 'status').toBe('Up to date');
  await demo(page).getByText('Sent {"title":"Mine"}').waitFor();
  await demo(page).getByText('Mine · Doing · 5 h').waitFor();
  expect(await field(page, 'Title').inputValue()).toBe('Mine');

  await type(field(page, 'Hours'), 'x');
  await click(page, 'Change it from elsewhere');
  await expectValues(['title: "Plan the launch"', 'status: "Done"', 'hours: "x"', 'id: "launch"']);
  await expectErrors(page, { hours: 'Enter the hours' });
  await expectAccessible(page);
  await click(page, 'Discard edits');
  await expectPane(page, 'Values').toContain('hours: "6"');
});

test('a rejected write rolls the record back, shows a form error and keeps the input', async ({
  page,
  visit,
  expectProblem,
}) => {
  await visit('/examples/live-record/');
  await expectPane(page, 'Values').toContain('hours: "4"');
  expectProblem(/The server rejected the change/);
  await field(page, 'Reject writes').check();
  await type(field(page, 'Title'), 'Mine');
  await click(page, 'Save');
  await expectText(page, 'alert').toBe('The server rejected the change');
  await demo(page).getByText('Plan the launch · To do · 4 h').waitFor();
  expect(await field(page, 'Title').inputValue()).toBe('Mine');
  await expectText(page, 'status').toBe('Unsaved changes');

  await field(page, 'Reject writes').uncheck();
  await click(page, 'Save');
  await expectText(page, 'status').toBe('Up to date');
  await demo(page).getByText('Mine · To do · 4 h').waitFor();
  await expectText(page, 'alert').toBe('');
});
