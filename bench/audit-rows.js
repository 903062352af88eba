import { once } from './once.js';

// The rows of the audit. Each is held against the peer's time for the library's sweep, or against the audit of one edit.

/** Some edits change no answer that an audit finds. */
const AUDITED = [0, 1];
/** An audit with Lisp takes so long that only every so many edits are timed. */
const LISP_STRIDE = 12;

export function auditRows(workspace, { name, kb, sweep, edits, manyEdits, renamed }) {
  const against = (copy) => ['audit', copy, '--base', kb()];
  const each = once(() => edits().map((edit) => against(workspace.edited(kb(), [edit]))));
  const one = { name: `${name}-audit`, each, statuses: AUDITED, peer: sweep, faster: 3, megabytes: 1024 };
  const watched = once(() => workspace.copy(kb()));
  const large = (suffix, copy) => ({
    name: `${name}-audit-${suffix}`,
    args: once(() => against(copy())),
    statuses: [1],
    base: one,
    within: 10,
    megabytes: 1536,
  });
  return [
    one,
    {
      name: `${name}-audit-watch`,
      args: () => against(watched()),
      saves: once(() => workspace.saves(`${name}-audit`, watched(), edits())),
      peer: sweep,
      faster: 10,
      megabytes: 1024,
    },
    large('many', () => workspace.edited(kb(), manyEdits())),
    large('rename', () => workspace.renamed(kb(), renamed)),
  ];
}

/** A KB of more than one folder can only be audited against a revision, so each edit is made in a repository. */
export function lispAuditRow(workspace, { name, kb, sweep, edits }, lispFiles) {
  const timed = () => edits().filter((_, index) => index % LISP_STRIDE === 0);
  const audit = (edit) => ['audit', ...lispFiles(), workspace.editedSinceCommit(kb(), [edit]), '--base', 'HEAD'];
  const each = once(() => timed().map(audit));
  return { name: `${name}-audit-lisp`, each, statuses: AUDITED, peer: sweep, faster: 1, megabytes: 1024 };
}
