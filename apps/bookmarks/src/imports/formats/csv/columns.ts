/** Each field's usual column names, the likeliest first. */
const NAMES = {
  url: 'url href link uri address webaddress pageurl linkurl bookmarkurl articleurl originalurl sourceurl urls links website webpage permalink hyperlink adresse lien enlace',
  title:
    'title name pagetitle linktitle bookmarktitle articletitle documenttitle headline titel titre titulo titolo nom nombre',
  description: 'description excerpt summary desc extended selection abstract abstractnote beschreibung descripcion',
  notes: 'notes note comment comments annotation annotations memo remarks notizen notiz kommentar notas',
  highlights: 'highlights',
  tags: 'tags tag labels label keywords documenttags manualtags categories schlagworter etiquettes etiquetas',
  folder: 'folder folders folderpath collection category path group list ordner kategorie dossier carpeta',
  rating: 'rating score stars bewertung',
  status: 'status state',
  unread: 'unread toread readlater isunread',
  read: 'read isread',
  archived: 'archived isarchived archive',
  favourite: 'favourite favorite starred isstarred isfavorite isfavourite star fav important pinned',
  created:
    'createdat created timeadded dateadded adddate addedat addedon added datecreated createdon createddate createdtime creationdate savedat saveddate datesaved saved timestamp date datetime time datum erstellt fecha',
  updated: 'updatedat updated lastmodified modified datemodified modifiedat lastupdated',
};

export type Field = keyof typeof NAMES;
/** Where each field is in a row. */
export type Columns = Partial<Record<Field, number>>;

const FIELDS = Object.entries(NAMES).map(([field, names]) => [field as Field, names.split(' ')] as const);
const PASSWORD =
  /^(?:login)?(?:passwords?|pass|passwd|pwd|passwort|kennwort|motdepasse|contrasena|wachtwoord|senha|пароль|密码|パスワード)$/;

/** A heading without its case, accents, spacing or a remark such as "(UTC)". */
export const columnKey = (heading: string): string =>
  heading
    .slice(0, 100)
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036F]/g, '')
    .normalize('NFC')
    .replace(/\(.*\)|[^\p{L}\d]/gu, '');

export const isPasswordColumn = (heading: string): boolean => PASSWORD.test(columnKey(heading));

export function matchColumns(keys: readonly string[]): Columns {
  const columns: Columns = {};
  for (const [field, names] of FIELDS) {
    const name = names.find((each) => keys.includes(each));
    if (name) columns[field] = keys.indexOf(name);
  }
  return columns;
}
