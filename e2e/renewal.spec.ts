import { newUser, request } from '@dogear/shared/testing/harness';
import { clockAt } from '../apps/cli/src/upgrade/testing/clock.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { expect, signInBrowser, test } from './support/index.ts';

onLaptopAndPhone(() => {
  test('a renewal whose answer was lost a minute ago signs nobody out', async ({ page, context, emptyDogear }) => {
    await signInBrowser(context, emptyDogear, await newUser(emptyDogear));
    // Sent from here, so that the new cookie never reaches the browser.
    const [{ name, value }] = await context.cookies();
    const renewal = { grant_type: 'refresh_token', client_id: 'dogear' };
    const lost = await request(emptyDogear, 'POST', '/api/auth/oauth/token', renewal, { cookie: `${name}=${value}` });
    expect(lost.status).toBe(200);
    await emptyDogear.restart(clockAt(Date.now() + 60_000));

    await page.goto(emptyDogear.url);
    await expect(page.getByText('Your library is empty')).toBeVisible();
    await page.reload();
    await expect(page.getByText('Your library is empty')).toBeVisible();
  });
});
