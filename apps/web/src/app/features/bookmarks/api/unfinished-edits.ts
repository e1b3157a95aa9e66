import { session } from '../../../lib/api.ts';
import { createStore } from '../../../lib/store.ts';
import { type Edit, holdsWork } from '../edit.ts';
import { editing } from './actions.ts';

/** By bookmark id. They live outside the panel, which goes when a session ends or another bookmark is opened. */
export const unfinishedEdits = createStore<ReadonlyMap<string, Edit>>(new Map());

export const keepEdit = (edit: Edit): void =>
  unfinishedEdits.set(new Map(unfinishedEdits.get()).set(edit.base.id, edit));

export function dropEdit(id: string): void {
  const rest = new Map(unfinishedEdits.get());
  rest.delete(id);
  unfinishedEdits.set(rest);
}

const withWork = (): Edit | undefined => [...unfinishedEdits.get().values()].findLast(holdsWork);

/** Opens the panel on an edit that was interrupted, if there is one. */
export function resumeEditing(): void {
  const edit = withWork();
  if (edit) editing.set(edit.base);
}

// They wait for the person who typed them, and nobody else sees them.
let author: string | undefined;
function followAuthor(): void {
  const state = session.state.get();
  if (state.status !== 'signed-in' || state.username === author) return;
  author = state.username;
  unfinishedEdits.set(new Map());
}
followAuthor();
session.state.subscribe(followAuthor);

const askFirst = (event: BeforeUnloadEvent): void => event.preventDefault();
unfinishedEdits.subscribe(() => {
  if (withWork()) addEventListener('beforeunload', askFirst);
  else removeEventListener('beforeunload', askFirst);
});
