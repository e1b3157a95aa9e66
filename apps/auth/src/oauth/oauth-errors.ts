import { type ErrorAnswer, Problem } from '@dogear/shared/service';

type OAuthErrorCode =
  | 'invalid_request'
  | 'invalid_client'
  | 'invalid_grant'
  | 'invalid_scope'
  | 'invalid_target'
  | 'invalid_redirect_uri'
  | 'invalid_client_metadata'
  | 'unauthorized_client'
  | 'unsupported_grant_type'
  | 'unsupported_response_type'
  | 'unsupported_token_type';

export class OAuthError extends Problem {
  constructor(code: OAuthErrorCode, description: string, challenge?: string) {
    super(challenge ? 401 : 400, code, description, { headers: challenge ? { 'www-authenticate': challenge } : {} });
  }
}

function errorCodeOf(problem: Problem): string {
  if (problem instanceof OAuthError || problem.code === 'invalid_token') return problem.code;
  if (problem.status === 429 || problem.status === 503) return 'temporarily_unavailable';
  return problem.status >= 500 ? 'server_error' : 'invalid_request';
}

/** RFC 6749 §5.2, which allows a description only printable ASCII without quotes and backslashes. */
export const errorFields = (problem: Problem): Record<string, string> => ({
  error: errorCodeOf(problem),
  error_description: problem.message.replace(/[^ -~]|["\\]/g, ''),
});

export const asOAuthError = (problem: Problem): ErrorAnswer => ({ status: problem.status, body: errorFields(problem) });
