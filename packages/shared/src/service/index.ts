export { StartupError } from '../startup-error.ts';
export {
  Authenticator,
  insufficientScope,
  invalidToken,
  requireScope,
  type ScopedCaller,
} from './access/authenticator.ts';
export { LEASE_MS, LeaseCache, outlastLease } from './access/lease.ts';
export { Admin, CurrentCaller, PasswordSession, Public, Scoped, SignedIn, System } from './access/rules.ts';
export { serviceSecret } from './access/service-secret.ts';
export { PLAIN_PATH } from './addresses.ts';
export { CLOCK_TOLERANCE_MS, type ClockChange, ClockWatch } from './clock.ts';
export { HandoversController } from './deletions/handovers.controller.ts';
export { HANDOVERS, Handovers } from './deletions/handovers.ts';
export { DELETIONS, Purger } from './deletions/purger.ts';
export { type HealthChecks, healthReport } from './health.ts';
export { CallerAddresses } from './http/caller-addresses.ts';
export { publicHome, publicOrigin, publicPath } from './http/forwarded.ts';
export { preferredType } from './http/negotiation.ts';
export { AcceptsForm, type ErrorAnswer, ErrorsAs, Occupies, Produces, RawBody, SignsUp } from './http/route-markers.ts';
export { invalidFields, parseInput } from './http/validation.ts';
export { LOGGER, SETTINGS, STOPPING } from './injection-tokens.ts';
export { createLogger, type Logger } from './logger.ts';
export { Markup, markup } from './markup.ts';
export { Operation, Operations, type SecurityScheme, Undocumented } from './openapi/operation.ts';
export type * from './openapi/types.ts';
export { tooManyAtOnce, userShareOf } from './overload/limits.ts';
export { Problem, PROBLEM_CONTENT_TYPE, unavailable } from './problem.ts';
export { requestIdOf } from './request-id.ts';
export { drain, listen, MAX_HEADER_BYTES, type RunningService } from './server.ts';
export { loadSettings, type ServiceName, type Settings } from './settings.ts';
export { openService, startService } from './start-service.ts';
export { SystemClient } from './system-client.ts';
export { instruments, observe } from './telemetry/instruments.ts';
export { startTelemetry } from './telemetry/start-telemetry.ts';
export { Upstream } from './upstream.ts';
export { VERSION } from './version.ts';
