import { newUser } from '@dogear/shared/testing/harness';
import { button } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { expectSound } from './soundness.ts';
import { expect, signInBrowser, test } from './support/index.ts';

onLaptopAndPhone(() => {
  test('the last user is told that leaving opens the server', async ({ page, context, emptyDogear }) => {
    const admin = await newUser(emptyDogear);
    await signInBrowser(context, emptyDogear, admin);
    const warning = page.getByText('whoever opens this Dogear next');
    await page.goto(`${emptyDogear.url}/settings/account`);
    await button(page, 'Delete account').click();
    await expectSound(page, warning);
    await button(page, 'Cancel').click();

    const invitation = (await admin.client.admin.invite()).token;
    await admin.client.auth.signUp({ username: 'grace', password: 'a moth in the relay', invitation });
    await button(page, 'Delete account').click();
    await expect(page.getByText('You are the only admin')).toBeVisible();
    await expect(warning).toBeHidden();
  });
});
