import { button, field } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { expect, test } from './support/index.ts';

onLaptopAndPhone(() => {
  test('saving a profile keeps what another device changed meanwhile', async ({ page, user }) => {
    const { profiles } = user.client;
    await profiles.update({ first_name: 'A.', last_name: 'Byron', email: 'old@example.org' });
    await page.goto('/settings/profile');
    await field(page, 'First name').fill('Ada');
    await field(page, 'Last name').fill('a slip');
    await field(page, 'Last name').fill('Byron');

    await profiles.update({ last_name: 'Lovelace', email: 'new@example.org' });
    await button(page, 'Save profile').click();
    await expect(page.getByText('Profile saved')).toBeVisible();
    expect(await profiles.me()).toMatchObject({ first_name: 'Ada', last_name: 'Lovelace', email: 'new@example.org' });
    await expect(field(page, 'Last name')).toHaveValue('Lovelace');

    await profiles.update({ first_name: 'Augusta' });
    await field(page, 'Email').clear();
    await button(page, 'Save profile').click();
    await expect(field(page, 'First name')).toHaveValue('Augusta');
    expect(await profiles.me()).toMatchObject({ first_name: 'Augusta', last_name: 'Lovelace', email: '' });
  });
});
