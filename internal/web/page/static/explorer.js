// Starts Swagger UI on this server's OpenAPI document. For a signed-in
// developer it gets a sandbox token for each call, so that nobody handles one.
'use strict';

(async () => {
  const root = document.getElementById('explorer');
  const { base, csrf, app } = root.dataset;
  const server = location.origin + base;

  const spec = await (await fetch(`${base}/openapi.json`)).json();
  // The page may have been opened under another name than the public URL.
  spec.servers = [{ url: server }];

  async function withToken(request) {
    if (csrf && request.url.startsWith(`${server}/v1/`)) {
      const response = await fetch(`${base}/console/sandbox/token`, { method: 'POST', body: new URLSearchParams({ csrf, app }), redirect: 'manual' });
      if (response.status === 404) throw new Error('The app is not active in your sandbox. Activate it in the marketplace there.');
      if (!response.ok) throw new Error('Your sign-in has ended. Reload this page.');
      request.headers.Authorization = `Bearer ${await response.text()}`;
      const key = document.getElementById('key')?.value.trim();
      if (key) request.headers['bb-api-subscription-key'] = key;
    }
    return request;
  }

  // The page has its own heading, one server, and no token to enter.
  const nothing = () => null;
  const plain = () => ({ components: { InfoContainer: nothing, ServersContainer: nothing, AuthorizeBtnContainer: nothing, authorizeOperationBtn: nothing } });

  SwaggerUIBundle({
    spec,
    domNode: root,
    plugins: [plain],
    requestInterceptor: withToken,
    // The curl that is shown has the token.
    showMutatedRequest: true,
    supportedSubmitMethods: csrf ? ['get', 'post', 'put', 'patch', 'delete'] : [],
    tryItOutEnabled: Boolean(csrf),
    syntaxHighlight: false,
    defaultModelsExpandDepth: -1,
    validatorUrl: null,
  });

  // Swagger UI leaves some controls unnamed, and its scrolling boxes out of the keyboard's reach.
  new MutationObserver(() => {
    for (const control of root.querySelectorAll(':is(select, textarea, input, button:empty):not([aria-label])')) {
      control.setAttribute('aria-label', control.closest('[data-param-name]')?.dataset.paramName ?? (control.matches('button') ? 'Copy' : 'Request body'));
    }
    for (const box of root.querySelectorAll('pre:not([tabindex])')) box.tabIndex = 0;
  }).observe(root, { childList: true, subtree: true });
})();
