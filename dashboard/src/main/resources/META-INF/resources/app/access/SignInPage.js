import { html, useState } from '../../lib/html.js';
import { loginMethods, signIn } from '../api.js';
import { useAction } from '../hooks/useAction.js';
import { useResource } from '../hooks/useResource.js';
import { navigate } from '../route.js';
import { Input } from '../../ui/fields.js';
import { PageHeader } from '../ui/PageHeader.js';
import { Failure } from '../ui/states.js';
import { keepAddress } from './returnAddress.js';

/** @param {{refusal?: string, onSignedIn: () => void}} props refusal: why the last login did not let them in */
export function SignInPage({ refusal, onSignedIn }) {
  const methods = useResource(loginMethods, null);
  const [token, setToken] = useState('');
  const { busy, error, run } = useAction();

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    run(async () => {
      await signIn(token.trim());
      if (refusal) navigate('');
      onSignedIn();
    });
  }

  return html`
    <div class="card sign-in">
      <${PageHeader} title="Sign in" />
      ${refusal && html`<p class="notice error" role="alert">${refusal}</p>`}
      ${methods.value?.oidc && html`<a class="button primary" href="auth/login" onClick=${keepAddress}>Sign in with your account</a>`}
      <form onSubmit=${submit}>
        <${Input} label="API token" type="password" autocomplete="current-password" required value=${token} onChange=${setToken} />
        <${Failure} error=${error} />
        <button class=${methods.value?.oidc ? '' : 'primary'} aria-disabled=${busy}>Sign in with a token</button>
        <p class="muted">An admin of the lab can make you one.</p>
      </form>
    </div>
  `;
}
