import { Problem } from '@dogear/shared/service';

export const usernameTaken = (): Problem =>
  new Problem(409, 'username_taken', 'That username is taken. Choose another.');

export const noSuchAccount = (): Problem => new Problem(404, 'not_found', 'There is no such account.');

export const invalidInvitation = (): Problem =>
  new Problem(403, 'invalid_invitation', 'This invitation was used, withdrawn or has expired. Ask for a new one.');

export const invalidCredentials = (): Problem =>
  new Problem(401, 'invalid_credentials', 'The username or the password is wrong.');

// Not 401, which would tell the caller that its token is bad.
export const wrongPassword = (): Problem => new Problem(403, 'wrong_password', 'The current password is wrong.');
