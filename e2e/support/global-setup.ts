import { engine, provideMongoServer } from '@dogear/shared/testing/harness';

export default async function globalSetup(): Promise<(() => Promise<void>) | undefined> {
  return engine === 'mongodb' ? provideMongoServer() : undefined;
}
