import { Authenticator, CallerAddresses, Handovers, HandoversController } from '@dogear/shared/service';
import { type DynamicModule, Module } from '@nestjs/common';
import { AccountsController } from './accounts/accounts.controller.ts';
import { AccountsService, type Login } from './accounts/accounts.service.ts';
import { AccountsStore } from './accounts/accounts.store.ts';
import { OwnAccountService } from './accounts/own-account.service.ts';
import { PasswordHasher } from './accounts/password-hasher.ts';
import { SignupService } from './accounts/signup.service.ts';
import { StandingController } from './accounts/standing.controller.ts';
import { StandingService } from './accounts/standing.service.ts';
import { AdminController } from './admin/admin.controller.ts';
import { AdminService } from './admin/admin.service.ts';
import { IssuedLinksStore } from './admin/issued-links.store.ts';
import { Operator } from './admin/operator.ts';
import { InvitationsController } from './invitations/invitations.controller.ts';
import { InvitationsService } from './invitations/invitations.service.ts';
import { InvitationsStore } from './invitations/invitations.store.ts';
import { ResetsController } from './resets/resets.controller.ts';
import { ResetsService } from './resets/resets.service.ts';
import { AttemptsStore } from './throttle/attempts.store.ts';
import { PasswordThrottle } from './throttle/password-throttle.ts';
import { ApiTokensController } from './api-tokens/api-tokens.controller.ts';
import { ApiTokensService } from './api-tokens/api-tokens.service.ts';
import { ApiTokensStore } from './api-tokens/api-tokens.store.ts';
import { AccountAuthenticator } from './callers/account-authenticator.ts';
import { SystemTokenController } from './callers/system-token.controller.ts';
import { Deletions } from './deletions/deletions.ts';
import { AppsController } from './oauth/apps.controller.ts';
import { AppsService } from './oauth/apps.service.ts';
import { AuthorizationController } from './oauth/authorization.controller.ts';
import { AuthorizationService } from './oauth/authorization.service.ts';
import { ClientAuthenticator } from './oauth/client-authenticator.ts';
import { ClientsStore } from './oauth/clients.store.ts';
import { CodesStore } from './oauth/codes.store.ts';
import { ConsentsStore } from './oauth/consents.store.ts';
import { DiscoveryController } from './oauth/discovery.controller.ts';
import { GrantsService } from './oauth/grants.service.ts';
import { IssuedTokensService } from './oauth/issued-tokens.service.ts';
import { OAuthController } from './oauth/oauth.controller.ts';
import { SecretsStore } from './secrets/secrets.store.ts';
import { SigningKeysController } from './secrets/signing-keys.controller.ts';
import { SigningKeys } from './secrets/signing-keys.ts';
import { AccessTokens } from './sessions/access-tokens.ts';
import { RefreshCookie } from './sessions/refresh-cookie.ts';
import { SessionListController } from './sessions/session-list.controller.ts';
import { SessionListService } from './sessions/session-list.service.ts';
import { SessionSweeper } from './sessions/session-sweeper.ts';
import { SessionsController } from './sessions/sessions.controller.ts';
import { SessionsService } from './sessions/sessions.service.ts';
import { SessionsStore } from './sessions/sessions.store.ts';

export interface AuthOptions {
  /** Made at start in an empty database, with no rule on the password's length. */
  demoAccount?: Login | undefined;
}

@Module({
  controllers: [
    ApiTokensController,
    HandoversController,
    StandingController,
    SystemTokenController,
    AccountsController,
    AdminController,
    InvitationsController,
    ResetsController,
    SessionsController,
    SessionListController,
    SigningKeysController,
    AppsController,
    AuthorizationController,
    DiscoveryController,
    OAuthController,
  ],
  providers: [
    AccountsService,
    AccountsStore,
    PasswordHasher,
    SignupService,
    OwnAccountService,
    StandingService,
    AdminService,
    IssuedLinksStore,
    Operator,
    InvitationsService,
    InvitationsStore,
    ResetsService,
    PasswordThrottle,
    AttemptsStore,
    CallerAddresses,
    AppsService,
    AuthorizationService,
    ClientAuthenticator,
    GrantsService,
    IssuedTokensService,
    SigningKeys,
    ClientsStore,
    CodesStore,
    ConsentsStore,
    SecretsStore,
    AccessTokens,
    RefreshCookie,
    SessionsService,
    SessionListService,
    SessionsStore,
    SessionSweeper,
    ApiTokensService,
    ApiTokensStore,
    Deletions,
    Handovers,
    { provide: Authenticator, useClass: AccountAuthenticator },
  ],
})
export class AuthModule {
  static with({ demoAccount }: AuthOptions): DynamicModule {
    const demo = {
      provide: 'demo account',
      inject: [SignupService],
      useFactory: async (signup: SignupService): Promise<unknown> => demoAccount && signup.signUp(demoAccount),
    };
    return { module: AuthModule, providers: [demo] };
  }
}
