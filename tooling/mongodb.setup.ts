export { provideMongoServer as setup } from '@dogear/shared/testing/harness';
