/** @import {Session, Token} from '../types.js' */
import { html, useState } from '../../lib/html.js';
import { createToken, listTokens, revokeToken, signOut } from '../api.js';
import { useAction } from '../hooks/useAction.js';
import { useResource } from '../hooks/useResource.js';
import { moment } from '../text.js';
import { Checkbox, Input } from '../../ui/fields.js';
import { PageHeader } from '../ui/PageHeader.js';
import { Awaiting, Empty, Failure } from '../ui/states.js';

/** @param {{session: Session, onSignedOut: () => void}} props */
export function AccountPage({ session, onSignedOut }) {
  const tokens = useResource(listTokens, null);
  const { error, run } = useAction();
  /** @param {Token} token */
  const revoke = ({ id, user }) =>
    confirm(`Revoke this token of ${user}? Whatever uses it stops working.`) &&
    run(() => revokeToken(id).finally(tokens.reload));

  return html`
    <${PageHeader} title="API tokens" lead=${`You are signed in as ${session.user}, ${session.admin ? 'an admin' : 'a member'}. Scripts and the trophic command sign in with a token.`}>
      <button onClick=${() => run(() => signOut().then(onSignedOut))}>Sign out</button>
    <//>
    <${Failure} error=${error} />
    <${NewToken} session=${session} onMade=${tokens.reload} />
    ${tokens.value ? html`<${TokenTable} tokens=${tokens.value} onRevoke=${revoke} />` : html`<${Awaiting} resource=${tokens} what="the tokens" />`}
  `;
}

/** @param {{session: Session, onMade: () => void}} props */
function NewToken({ session, onMade }) {
  const [wanted, setWanted] = useState({ label: '', days: '', user: session.admin ? '' : session.user, admin: false });
  const [secret, setSecret] = useState('');
  const { busy, error, run } = useAction();
  /** @param {keyof typeof wanted} key */
  const set = (key) => (/** @type {string | boolean} */ value) => setWanted((last) => ({ ...last, [key]: value }));

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    run(async () => {
      setSecret((await createToken({ ...wanted, days: wanted.days || '0', admin: String(wanted.admin) })).secret);
      onMade();
    });
  }

  return html`
    <form class="card new-token" onSubmit=${submit}>
      ${session.admin && html`<${Input} label="User" required value=${wanted.user} onChange=${set('user')} />`}
      <${Input} label="What it is for" maxlength="100" value=${wanted.label} onChange=${set('label')} />
      <${Input} label="Days until it expires" type="number" min="1" placeholder="never" value=${wanted.days} onChange=${set('days')} />
      ${session.admin && html`<${Checkbox} label="Admin" checked=${wanted.admin} onChange=${set('admin')} />`}
      <button class="primary" aria-disabled=${busy}>Make a token</button>
    </form>
    <${Failure} error=${error} />
    ${secret && html`<p class="notice" role="status">Copy it now; it cannot be shown again: <code class="secret">${secret}</code></p>`}
  `;
}

/** @param {{tokens: Token[], onRevoke: (token: Token) => void}} props */
function TokenTable({ tokens, onRevoke }) {
  if (!tokens.length) return html`<${Empty} title="No tokens yet" />`;
  return html`
    <div class="card list-table">
      <table>
        <thead>
          <tr><th>User</th><th>For</th><th>Role</th><th>Made</th><th>Expires</th><th><span class="visually-hidden">Actions</span></th></tr>
        </thead>
        <tbody>
          ${tokens.map(
            (token) => html`
              <tr key=${token.id}>
                <th scope="row">${token.user}</th>
                <td class=${token.label ? 'name' : 'none'} data-label="For">${token.label}</td>
                <td data-label="Role">${token.admin ? 'admin' : 'member'}</td>
                <td data-label="Made">${moment(token.createdAt)}</td>
                <td data-label="Expires">${token.expiresAt ? moment(token.expiresAt) : 'never'}</td>
                <td><div class="actions"><button onClick=${() => onRevoke(token)}>Revoke</button></div></td>
              </tr>
            `,
          )}
        </tbody>
      </table>
    </div>
  `;
}
