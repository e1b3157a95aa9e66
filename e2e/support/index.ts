import { type Dogear, newUser, startDogear, type TestUser } from '@dogear/shared/testing/harness';
import { test as base, type BrowserContext, expect } from '@playwright/test';

export { expect };

interface TestFixtures {
  /** A Dogear of this test's own, as after installing: no account yet. Go to its `url`. */
  emptyDogear: Dogear;
  /** A new account on `dogear`. Asking for it also signs `page` in. */
  user: TestUser;
  /** Uncaught errors and content security policy violations. Any that are left at the end fail the test. */
  pageProblems: string[];
}

interface WorkerFixtures {
  /** The Dogear that relative addresses lead to. Tests share it, each under an account of its own. */
  dogear: Dogear;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  dogear: [({}, use): Promise<void> => lend(startDogear(), use), { scope: 'worker' }],

  emptyDogear: ({}, use) => lend(startDogear({ env: { DOGEAR_SIGNUP: 'first' } }), use),

  baseURL: ({ dogear }, use) => use(dogear.url),

  user: async ({ dogear, context }, use) => {
    const user = await newUser(dogear);
    await signInBrowser(context, dogear, user);
    await use(user);
  },

  pageProblems: [
    async ({ context }, use): Promise<void> => {
      const problems: string[] = [];
      context.on('weberror', (event) => problems.push(event.error().stack ?? event.error().message));
      await context.exposeFunction('reportViolation', (violation: string) => problems.push(violation));
      await context.addInitScript(`addEventListener('securitypolicyviolation', (event) =>
        reportViolation(event.violatedDirective + ' blocked ' + event.blockedURI + ' in ' + event.sourceFile))`);
      await use(problems);
      expect(problems, 'page errors and content security policy violations').toEqual([]);
    },
    { auto: true },
  ],
});

/** Gives the browser the cookie that signing in through the form would. */
export async function signInBrowser(
  context: BrowserContext,
  dogear: { url: string },
  { username, password }: Pick<TestUser, 'username' | 'password'>,
): Promise<void> {
  const data = { username, password, cookie: true };
  await expect(await context.request.post(`${dogear.url}/api/auth/token`, { data })).toBeOK();
}

async function lend(starting: Promise<Dogear>, use: (dogear: Dogear) => Promise<void>): Promise<void> {
  const dogear = await starting;
  await use(dogear);
  await dogear.dispose();
}
