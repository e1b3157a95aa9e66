import { ApiError, isRefusalForLoad, NetworkError } from '@dogear/shared/client';
import { EXIT, Refusal } from '../../terminal/refusal.ts';
import { codeOf } from '../files/file-errors.ts';
import { Redirected } from './carrier.ts';

const clause = (sentence: string): string => sentence.replace(/\.$/, '');

export const notDogear = (url: string): Refusal =>
  new Refusal(
    `${url} does not answer as a Dogear does: give the address that opens it in a browser.`,
    EXIT.unreachable,
  );

/** What was wrong with the values of a request. */
export const faultsOf = ({ fieldErrors, message }: ApiError): string =>
  fieldErrors.length > 0 ? `${fieldErrors.map(({ field, message }) => `${field} ${message}`).join('; ')}.` : message;

function networkFault(cause: unknown, url: string): string {
  if (cause instanceof Redirected) {
    return `${url} redirects to ${cause.location.replace(/\/api\/.*/, '')}: if that is your Dogear, use that address.`;
  }
  const code = codeOf(cause) ?? 'no reason given';
  if (code === 'ECONNREFUSED') return `Nothing listens at ${url}: start Dogear there, or check the address and port.`;
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN')
    return `The host of ${url} was not found: check its spelling, and your network.`;
  if (code === 'EPROTO' || code.startsWith('ERR_SSL')) return `${url} does not speak https: try http:// in its place.`;
  if (/CERT|SIGNATURE/.test(code)) {
    return `The certificate of ${url} is not trusted (${code}): mend it, or name its authority's file in NODE_EXTRA_CA_CERTS.`;
  }
  return `No whole answer came from ${url} (${code}): check that Dogear runs there, and try again.`;
}

/** Turns a failed call into one sentence with the cause and the cure. Other errors pass through. */
export function explain(error: unknown, url: string, tokenCure: string): unknown {
  if (error instanceof NetworkError) {
    return error.cause instanceof Refusal ? error.cause : new Refusal(networkFault(error.cause, url), EXIT.unreachable);
  }
  if (!(error instanceof ApiError)) return error;
  const { status, code, message } = error;
  if (isRefusalForLoad(error)) return new Refusal(message, EXIT.unreachable);
  if (status >= 500) {
    return new Refusal(
      `Dogear at ${url} is out of order (HTTP ${status}): try again, or see its log.`,
      EXIT.unreachable,
    );
  }
  if (code === 'unexpected_response' && status === 413) {
    return new Refusal(`A proxy in front of ${url} refuses a request of this size: raise its limit.`);
  }
  if (code === 'unexpected_response' || code === 'not_found' || status === 405) return notDogear(url);
  if (status === 401)
    return new Refusal(
      `${url} does not accept the token, which is wrong, expired or revoked: ${tokenCure}.`,
      EXIT.denied,
    );
  if (code === 'insufficient_scope')
    return new Refusal(`${clause(message)}, which this one lacks: ${tokenCure}.`, EXIT.denied);
  if (status === 400) return new Refusal(`Dogear refused this: ${faultsOf(error)}`, EXIT.usage);
  return new Refusal(message, status === 403 || status === 429 ? EXIT.denied : EXIT.failed);
}
