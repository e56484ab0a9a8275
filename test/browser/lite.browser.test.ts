import { expect, test } from './rig';

test.for([
  { entry: 'lite', locks: false },
  { entry: 'lite', locks: true },
  { entry: 'full', locks: true },
])('both entries post the same: %o', async (props, { open, page, server }) => {
  await open('./lite.page.tsx', 'Order', { props });
  await page.setInputFiles('[name=photo]', {
    name: 'photo.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('photo'),
  });
  await page.locator('[name=weight]').pressSequentially('1.125');
  await page.keyboard.press('Enter');
  await page.getByText('Received').waitFor();
  const posted = [...server.posts[0].formData].map(([name, one]) => [name, one.name ?? one]);
  // By the resolver's locale, a server would read 1.125 as 1125.
  expect(posted).toEqual([
    ['weight', '1.1250'],
    ['photo', 'photo.txt'],
  ]);
});
