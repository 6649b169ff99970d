// Gives each element with data-copy a button that copies its text. Without this script, a click selects the text.
'use strict';

for (const source of document.querySelectorAll('[data-copy]')) {
  const button = Object.assign(document.createElement('button'), { type: 'button', className: 'button small copy' });
  const show = (word) => {
    button.dataset.word = word;
    button.setAttribute('aria-label', `${word} ${source.dataset.copy}`);
  };
  button.addEventListener('click', async () => {
    getSelection().selectAllChildren(source);
    // Only a secure context has a clipboard.
    const copied = await navigator.clipboard?.writeText(source.textContent).then(() => true, () => false) || document.execCommand('copy');
    show(copied ? 'Copied' : 'Selected');
    setTimeout(show, 2000, 'Copy');
  });
  show('Copy');
  source.after(button);
}
