import { newUser } from '@dogear/shared/testing/harness';
import { button, field, secret } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { expect, signInBrowser, test } from './support/index.ts';

async function middleOf(control) {
  await control.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await control.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** A double click whose second half comes after `between`, and lands on whatever is there by then. */
async function slowDoubleClick(page, control, between) {
  await page.mouse.move(...(await middleOf(control)));
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    if (clickCount === 1) await between();
  }
}

onLaptopAndPhone(() => {
  test('a double click makes one token, and so do two submits at once', async ({ page, user }) => {
    await page.goto('/settings/tokens');
    await field(page, 'Name').fill('Clicked');
    await button(page, 'Create token').dblclick();
    await button(page, 'Done').click();

    await field(page, 'Name').fill('Submitted');
    await field(page, 'Name').evaluate(({ form }) => [form.requestSubmit(), form.requestSubmit()]);
    await button(page, 'Done').click();
    expect((await user.client.apiTokens.list()).map(({ name }) => name)).toEqual(['Submitted', 'Clicked']);
  });

  test('a double click makes one invitation', async ({ page, context, emptyDogear }) => {
    const admin = await newUser(emptyDogear);
    await signInBrowser(context, emptyDogear, admin);
    await page.goto(`${emptyDogear.url}/settings/people`);
    await button(page, 'Make an invitation').dblclick();
    await button(page, 'Done').click();
    expect(await admin.client.admin.invitations()).toHaveLength(1);
  });

  test('the second click does not reach the dialog that the first one opened', async ({ page, user: _ }) => {
    await page.goto('/settings/account');
    const password = field(page.getByRole('dialog'), 'Current password');
    await slowDoubleClick(page, button(page, 'Delete account'), () => expect(password).toBeFocused());
    await page.keyboard.type('typed');
    await expect(password).toHaveValue('typed');
  });
});

test('Enter, held or pressed again, does not close the dialog that shows a new token', async ({ page, user }) => {
  await page.goto('/settings/tokens');
  await field(page, 'Name').fill('Held');
  await page.keyboard.down('Enter');
  await expect(page.getByRole('dialog').locator(':focus')).toBeVisible();
  await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await expect(button(secret(page, 'Token'), 'Copy')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(button(secret(page, 'Token'), 'Copied')).toBeVisible();
  expect(await user.client.apiTokens.list()).toHaveLength(1);
});

test('a double click still selects a word in a field', async ({ page, user: _ }) => {
  await page.goto('/settings/tokens');
  await field(page, 'Name').fill('first second');
  await field(page, 'Name').dblclick({ position: { x: 24, y: 20 } });
  await page.keyboard.type('the');
  await expect(field(page, 'Name')).toHaveValue('the second');
});

test('a control that is meant for it gets every click', async ({ page, user: _ }) => {
  await page.goto('/settings/account');
  const toggle = button(page, 'Show what is typed').first();
  await toggle.evaluate((element) => {
    let clicks = 0;
    element.dataset.repeats = '';
    element.addEventListener('click', () => (element.dataset.clicks = String(++clicks)));
  });
  await toggle.click({ clickCount: 3 });
  await expect(toggle).toHaveAttribute('data-clicks', '3');
});

test.describe('with a finger', () => {
  test.use({ hasTouch: true });

  test('a double tap acts once, also where the browser does not count taps', async ({ page, user: _ }) => {
    await page.goto('/settings/account');
    const toggle = button(page, 'Show what is typed').first();
    await toggle.evaluate((element) => {
      const tap = { bubbles: true, cancelable: true, pointerType: 'touch', detail: 1, clientX: 5, clientY: 5 };
      let clicks = 0;
      element.addEventListener('click', () => (element.dataset.clicks = String(++clicks)));
      for (const type of ['pointerdown', 'click', 'pointerdown', 'click'])
        element.dispatchEvent(new PointerEvent(type, tap));
    });
    await expect(toggle).toHaveAttribute('data-clicks', '1');
  });
});
