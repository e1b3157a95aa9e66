import { type Dogear, newUser } from '@dogear/shared/testing/harness';
import { outsideFile, python } from './python.ts';

export async function runLinkdingClient(dogear: Dogear): Promise<void> {
  const { client } = await newUser(dogear);
  const { token } = await client.apiTokens.create({ name: 'aiolinkding', scope: 'bookmarks:read bookmarks:write' });
  await python([outsideFile('linkding_client.py')], { LINKDING_URL: `${dogear.url}/linkding`, LINKDING_TOKEN: token });
}
