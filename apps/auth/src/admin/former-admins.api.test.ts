import { eventually, newUser, request, storedRows, useDogear } from '@dogear/shared/testing';
import { beforeAll, expect, it } from 'vitest';

const dogear = useDogear();
let owner;

beforeAll(async () => {
  owner = await newUser(dogear);
});

const idOf = async (user) => (await user.client.auth.account()).account_id;
const reset = async ({ token }) =>
  (await request(dogear, 'POST', '/api/auth/password-resets', { token, password: 'a new password' })).status;
const openInvitations = async () => (await owner.client.admin.invitations()).map(({ id }) => id);

async function adminWithLinks() {
  const [admin, member] = await Promise.all([newUser(dogear), newUser(dogear)]);
  const id = await idOf(admin);
  await owner.client.admin.updateAccount(id, { admin: true });
  const { admin: api } = admin.client;
  return { id, invitation: await api.invite(), link: await api.createResetLink(await idOf(member)) };
}

it.each([
  [{ admin: false }, { admin: true }],
  [{ disabled: true }, { disabled: false }],
])("does not bring an admin's links back after %j and %j", async (...changes) => {
  const [former, other] = await Promise.all([adminWithLinks(), adminWithLinks()]);
  for (const change of changes) await owner.client.admin.updateAccount(former.id, change);
  await owner.client.admin.updateAccount(other.id, { admin: true, disabled: false });

  expect([await reset(former.link), await reset(other.link)]).toEqual([403, 200]);
  expect(await openInvitations()).not.toContain(former.invitation.id);
  expect(await openInvitations()).toContain(other.invitation.id);
});

it("keeps none of a deleted admin's links", async () => {
  const { id } = await adminWithLinks();
  await owner.client.admin.deleteAccount(id);
  await eventually(async () => {
    const { auth_accounts, auth_invitations } = await storedRows(dogear.env);
    expect([...auth_accounts, ...auth_invitations].filter((row) => row.includes(id))).toEqual([]);
  });
});
